/** Reads the selections drawn into a text with « and ». With none, all of it is selected. */
export function parseMarked(marked) {
  const selections = [];
  let marks = 0;
  for (const { 0: mark, index } of marked.matchAll(/[«»]/g)) {
    const offset = index - marks++;
    if (mark === '«') selections.push({ start: offset, end: offset });
    else selections.at(-1).end = offset;
  }
  const text = marked.replace(/[«»]/g, '');
  return { text, selections: selections.length > 0 ? selections : [{ start: 0, end: text.length }] };
}
