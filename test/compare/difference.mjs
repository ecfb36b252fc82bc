import { applyEdits } from '../../src/text/edits.ts';

const CITED_LENGTH = 160;

export function outcomeOf(text, { type, result, message }) {
  if (type !== 'result') return { state: type === 'refusal' ? 'refused' : 'failed', text, message };
  const after = applyEdits(text, result.edits);
  const { items, moved, removed } = result.report?.stats ?? {};
  // A rule's refusal comes within a result, since other rules may have run.
  const said = (wanted) =>
    result.findings?.flatMap(({ message, kind, isRefused = kind === 'refused' }) =>
      kind !== 'passedOver' && isRefused === wanted ? message : [],
    );
  const { summary = said(false)?.join('; '), warning, refusals = said(true) ?? [] } = result;
  const warnings = warning ? [warning] : refusals;
  return {
    state: after !== text ? 'changed' : refusals.length > 0 ? 'refused' : 'unchanged',
    text: after,
    message: [summary, ...warnings].filter(Boolean).join(' | '),
    warnings: warnings.length,
    selections: after === text ? '' : JSON.stringify(result.selections.map(({ start, end }) => [start, end])),
    counts: JSON.stringify({ items, moved, removed }),
  };
}

/** The gravest way in which two replies to one press differ, with a line on each. Nothing, if they agree. */
export function differenceOf(text, replies, { ignoreWording } = {}) {
  const [old, now] = replies.map((reply) => outcomeOf(text, reply));
  if (old.state !== now.state)
    return { kind: `${old.state}, now ${now.state}`, old: old.message, now: now.message };
  if (old.text !== now.text) {
    let at = 0;
    while (old.text[at] === now.text[at]) at++;
    const from = Math.max(at - CITED_LENGTH / 2, old.text.lastIndexOf('\n', at - 1) + 1);
    const cite = (each) => JSON.stringify(each.text.slice(from, from + CITED_LENGTH));
    return { kind: 'other text', old: cite(old), now: cite(now) };
  }
  if (old.warnings !== now.warnings) return { kind: 'other warnings', old: old.message, now: now.message };
  const fields = ['selections', 'counts', ...(ignoreWording ? [] : ['message'])];
  const field = fields.find((name) => old[name] !== now[name]);
  return field && { kind: `other ${field}`, old: old[field], now: now[field] };
}
