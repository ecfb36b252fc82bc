import { CompletionItemKind, type CompletionItem, type Hover, type Position } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { START_MARKER } from '../text/markers';
import type { ClientForms } from './client-forms';
import { isOptionName, OPTIONS, type Option, type OptionName } from './keep-sorted/option-table';
import { readStartLine } from './keep-sorted/start-line';

/** The line of a position that stands after a start marker. */
function startLineAt(document: TextDocument, { line, character }: Position): string | undefined {
  const text = document
    .getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } })
    .replace(/[\r\n]+$/, '');
  return text.slice(0, character).includes(`${START_MARKER} `) ? text : undefined;
}

function helpOn(name: OptionName): string {
  const { does, usual } = OPTIONS[name];
  return `**${name}**: ${does}${usual && ` The default is \`${usual}\`.`}`;
}

export function hoverAt(document: TextDocument, position: Position, forms: ClientForms): Hover | null {
  const text = startLineAt(document, position);
  const { line, character } = position;
  const setting = text
    ? readStartLine(text).settings.find(({ start, end }) => start <= character && character <= end)
    : undefined;
  if (!setting || !isOptionName(setting.name)) return null;
  return {
    contents: forms.hover(helpOn(setting.name)),
    range: { start: { line, character: setting.start }, end: { line, character: setting.end } },
  };
}

export function completionsAt(
  document: TextDocument,
  position: Position,
  forms: ClientForms,
): CompletionItem[] {
  const text = startLineAt(document, position);
  const typed = text && / (?:([a-z_]+)=)?(\w*)$/.exec(text.slice(0, position.character));
  if (!text || !typed) return [];
  const [, name, word] = typed;
  const range = { start: { ...position, character: position.character - word.length }, end: position };
  if (name !== undefined) {
    const choices = isOptionName(name) ? ((OPTIONS[name] as Option<unknown>).choices ?? []) : [];
    return choices.map((label) => ({
      label,
      kind: CompletionItemKind.Value,
      textEdit: { range, newText: label },
    }));
  }
  const given = readStartLine(text).settings.map((setting) => setting.name);
  return (Object.keys(OPTIONS) as OptionName[])
    .filter((label) => !given.includes(label))
    .map((label) => ({
      label,
      kind: CompletionItemKind.Property,
      documentation: forms.documentation(helpOn(label)),
      textEdit: { range, newText: `${label}=` },
    }));
}
