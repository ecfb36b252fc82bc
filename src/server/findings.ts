import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type CodeActionParams,
  type Diagnostic,
  type Range as LspRange,
  type TextEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { quickestEdits } from '../text/edit-cost';
import type { Edit } from '../text/edits';
import { lineNumber } from '../text/lines';
import type { Range } from '../text/ranges';
import { check, fixAll, OUT_OF_ORDER, type Findings, type Region } from './keep-sorted/check';
import type { SortRegionsResult } from './protocol';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.sortsmith`;

const checked = new WeakMap<TextDocument, { version: number; findings: Findings }>();

function findingsIn(document: TextDocument): Findings {
  const { version } = document;
  if (checked.get(document)?.version !== version)
    checked.set(document, { version, findings: check(document.getText()) });
  return checked.get(document)!.findings;
}

function rangeIn(document: TextDocument, { start, end }: Range): LspRange {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

function diagnostic(document: TextDocument, range: Range, code: string, message: string): Diagnostic {
  return {
    range: rangeIn(document, range),
    severity: DiagnosticSeverity.Warning,
    source: 'Sortsmith',
    code,
    message,
  };
}

function unsorted(document: TextDocument, region: Region): Diagnostic {
  return diagnostic(document, region.marker, 'unsorted', OUT_OF_ORDER);
}

export function diagnosticsOf(document: TextDocument): Diagnostic[] {
  const { regions, warnings } = findingsIn(document);
  return [
    ...warnings.map((warning) => diagnostic(document, warning, warning.code, warning.message)),
    ...regions.filter((region) => !region.isSorted).map((region) => unsorted(document, region)),
  ];
}

/** A code action, before it is put in the form that the client understands. */
export interface Fix extends Omit<CodeAction, 'edit'> {
  edits: TextEdit[];
}

export function fixesOf(document: TextDocument, { range, context }: CodeActionParams): Fix[] {
  const findings = findingsIn(document);
  if (findings.blocker) return [];
  const action = (title: string, kind: string, edits: Edit[]): Fix => ({
    title,
    kind,
    edits: quickestEdits(document, edits).map((edit) => ({
      range: rangeIn(document, edit),
      newText: edit.text,
    })),
  });
  const isWanted = (kind: string): boolean | undefined =>
    context.only?.some((only) => `${kind}.`.startsWith(`${only}.`));

  const [from, to] = [range.start, range.end].map((position) => document.offsetAt(position));
  const touched =
    isWanted(CodeActionKind.QuickFix) === false
      ? []
      : findings.regions.filter(({ start, end, isSorted }) => !isSorted && start <= to && end >= from);
  const quickFixes = touched.map((region, index) => ({
    ...action(
      index === 0
        ? 'Sort this region'
        : `Sort the region on line ${document.positionAt(region.start).line + 1}`,
      CodeActionKind.QuickFix,
      region.edits,
    ),
    diagnostics: [unsorted(document, region)],
    isPreferred: index === 0,
  }));
  const edits = isWanted(FIX_ALL) ? fixAll(findings) : [];
  return edits.length > 0
    ? [...quickFixes, action('Sort all keep-sorted regions', FIX_ALL, edits)]
    : quickFixes;
}

export function sortRegions(text: string): SortRegionsResult {
  const findings = check(text);
  const { blocker, regions } = findings;
  if (blocker)
    return {
      refusal: `Nothing was sorted, because of line ${lineNumber(text, blocker.start)}. ${blocker.message}`,
    };
  return { edits: fixAll(findings), regions: regions.length };
}
