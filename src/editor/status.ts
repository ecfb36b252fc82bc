import * as vscode from 'vscode';
import { HEADLINE_LENGTH } from '../sort/report-text';
import { shorten } from '../text/input-error';
import { asPlainText } from './plain-text';

/** A message with links stays long enough to reach them. */
const [SHOWN_MS, SHOWN_WITH_LINKS_MS] = [8000, 20_000];

export interface Link {
  title: string;
  command: string;
  argument?: object;
}

let item: vscode.StatusBarItem | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** VS Code's own escaping leaves addresses, which would become links. */
function asMarkdownText(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\s+/g, ' ');
}

function tooltipOf(details: readonly string[], links: readonly Link[]): vscode.MarkdownString {
  const actions = links
    .map(
      ({ title, command, argument }) =>
        `[${title}](command:${command}${argument ? `?${encodeURIComponent(JSON.stringify([argument]))}` : ''})`,
    )
    .join(' · ');
  const tooltip = new vscode.MarkdownString([...details.map(asMarkdownText), actions].join('\n\n'));
  tooltip.isTrusted = { enabledCommands: links.map(({ command }) => command) };
  return tooltip;
}

/** Shows at most 80 characters. The details, each a paragraph, and the links are in the tooltip. */
export function showStatus(
  text: string,
  details: readonly string[] = [text],
  links: readonly Link[] = [],
): void {
  item ??= vscode.window.createStatusBarItem('result', vscode.StatusBarAlignment.Left, -100);
  item.name = 'Sortsmith Result';
  item.text = asPlainText(shorten(text, HEADLINE_LENGTH));
  item.tooltip = tooltipOf(details, links);
  item.show();
  clearTimeout(timer);
  timer = setTimeout(() => item?.hide(), links.length > 0 ? SHOWN_WITH_LINKS_MS : SHOWN_MS);
}

export function disposeStatus(): void {
  clearTimeout(timer);
  item?.dispose();
  item = undefined;
}
