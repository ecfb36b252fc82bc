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
import { lineAround, lineNumber } from '../text/lines';
import type { Finding } from '../text/misplaced';
import type { Range } from '../text/ranges';
import type { SortRegionsResult } from './protocol';
import { WOULD_BREAK, type RegionFix, type RegionReview } from './region-review';
import type { Reviews, RuleReview } from './reviews';

// Findings in the forms of the protocol.

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.sortsmith`;
const MISPLACED = 'misplaced';

function rangeIn(document: TextDocument, { start, end }: Range): LspRange {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

function diagnostic(
  document: TextDocument,
  { range, message, kind, isOfNewItem, code = isOfNewItem ? MISPLACED : 'rule' }: Finding & { code?: string },
): Diagnostic {
  return {
    range: rangeIn(document, range),
    severity:
      isOfNewItem && kind === 'unchecked' ? DiagnosticSeverity.Information : DiagnosticSeverity.Warning,
    source: 'Sortsmith',
    code,
    message,
  };
}

/** A rule that has something to say of a line has the last word on it. */
function besideRules(document: TextDocument, newItems: RuleReview, rules: RuleReview): Finding[] {
  const lineOf = ({ range }: Finding): number => document.positionAt(range.start).line;
  const ruled = new Set(rules.findings.filter(({ kind }) => kind !== 'passedOver').map(lineOf));
  return newItems.findings.filter((finding) => !ruled.has(lineOf(finding)));
}

export function diagnosticsOf(
  document: TextDocument,
  regions: RegionReview,
  rules: RuleReview,
  newItems: RuleReview,
): Diagnostic[] {
  return [...regions.findings, ...rules.findings, ...besideRules(document, newItems, rules)]
    .filter(({ kind }) => kind !== 'passedOver')
    .map((finding) => diagnostic(document, finding));
}

/** A code action, before it is put in the form that the client understands. */
export interface Fix extends Omit<CodeAction, 'edit'> {
  edits: TextEdit[];
}

export async function fixesOf(
  document: TextDocument,
  { range, context }: CodeActionParams,
  reviews: Reviews,
): Promise<Fix[]> {
  const regions = await reviews.regionsOf(document);
  // The warning on show may be about the text before the last keystroke.
  if (context.diagnostics.some(({ code }) => code === MISPLACED)) await reviews.newItemsOf(document);
  const { rules, newItems } = reviews.knownOf(document);
  const action = (title: string, kind: string, edits: Edit[]): Fix => ({
    title,
    kind,
    edits: quickestEdits(document, edits).map((edit) => ({
      range: rangeIn(document, edit),
      newText: edit.text,
    })),
  });
  const quickFix = (title: string, edits: Edit[], findings: readonly Finding[]): Fix => ({
    ...action(title, CodeActionKind.QuickFix, edits),
    diagnostics: findings.map((finding) => diagnostic(document, finding)),
  });
  const isWanted = (kind: string): boolean | undefined =>
    context.only?.some((only) => `${kind}.`.startsWith(`${only}.`));

  const [from, to] = [range.start, range.end].map((position) => document.offsetAt(position));
  const isTouched = ({ start, end }: Range): boolean =>
    isWanted(CodeActionKind.QuickFix) !== false && start <= to && end >= from;
  const touched = [...new Set(regions.findings.flatMap(({ region }) => region ?? []))].filter(isTouched);
  const isOnTouchedLine = (finding: Finding): boolean =>
    finding.kind === 'unsorted' && isTouched(lineAround(document.getText(), finding.range.start));
  const misplaced = rules.findings.filter(isOnTouchedLine);
  const added = besideRules(document, newItems, rules).filter(isOnTouchedLine);
  const moving = await reviews.editsMoving(document, added);
  const quickFixes = [
    ...touched.map((region, index) =>
      quickFix(
        index === 0
          ? 'Sort this region'
          : `Sort the region on line ${document.positionAt(region.start).line + 1}`,
        region.edits,
        regions.findings.filter((finding) => finding.region === region),
      ),
    ),
    ...(misplaced.length > 0 ? [quickFix('Sort this file by its rules', rules.edits, misplaced)] : []),
    ...(moving.length > 0 ? [quickFix('Move into place', moving, added)] : []),
  ].map((fix, index) => ({ ...fix, isPreferred: index === 0 }));
  return isWanted(FIX_ALL) && regions.edits.length > 0
    ? [...quickFixes, action('Sort all keep-sorted regions', FIX_ALL, regions.edits)]
    : quickFixes;
}

export function sortRegionsResult(
  text: string,
  { blocker, edits, count, refused }: RegionFix,
): SortRegionsResult {
  const lineOf = ({ start }: Range): number => lineNumber(text, start);
  if (blocker)
    return { refusal: `Nothing was sorted, because of line ${lineOf(blocker)}. ${blocker.message}` };
  const warning =
    refused.length > 0 ? `Line ${refused.map(lineOf).join(' and line ')}: ${WOULD_BREAK}` : undefined;
  return warning && edits.length === 0
    ? { refusal: warning }
    : { edits, regions: count, ...(warning && { warning }) };
}
