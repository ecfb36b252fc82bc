// Runs the rule { "files": "**/*" } on every file, and has other parsers judge each file that it changes.
import { filesIn, textsOf } from '../../support/files.mjs';
import { isUnsorted, readData } from '../data-judge.mjs';
import { reading, verdictOn } from '../judge.mjs';
import { kindOf, UNKNOWN_CODE } from '../kinds.mjs';
import { afterRule } from '../product.mjs';
import { atLeast, NEVER, NO_MARK } from '../tally.mjs';

export const MARKS = {
  'file: sorted': NO_MARK,
  'file: refused': NO_MARK,
  'file: passed over': NO_MARK,
  'file: another result when closed': NEVER,
  // Without this, the rule would pass by doing nothing.
  'unsorted JSON, YAML or TOML mapping: sorted': atLeast(90),
  'sorted file: broken': NEVER,
  'sorted file: other data': NEVER,
  'sorted file: a statement moved': NEVER,
  'sorted file: changed by a second run': NEVER,
  'sorted file: no other parser, but the same lines': NO_MARK,
};

const MAX_LENGTH = 300_000;
const linesOf = (text) =>
  text
    .split(/\r?\n/)
    .map((line) => line.trim().replace(/,$/, ''))
    .sort()
    .join('\n');

async function verdictFor(file, text) {
  const kind = kindOf(file.path.replaceAll('\\', '/'));
  const before = kind && (await reading(kind, file.text));
  const verdict = before ? await verdictOn(before, await reading(kind, text)) : 'unjudged';
  if (verdict !== 'unjudged') return verdict;
  if (UNKNOWN_CODE.test(file.path)) return 'sequence';
  return linesOf(text) === linesOf(file.text) ? 'unjudged' : 'changed';
}

function hasUnsortedKeys({ path, text }) {
  const data = readData(path, text)?.data;
  const top = /\.ya?ml$/.test(path) ? data?.[0] : data;
  // In TOML, pairs stay above tables.
  const names = Object.keys(top?.constructor === Object ? top : {}).filter(
    (name) => !path.endsWith('.toml') || typeof top[name] === 'object',
  );
  return isUnsorted(names);
}

export async function measure(folders, { only, deep, verbose }, tally) {
  const rule = deep ? { sort: { deep } } : {};
  for (const file of textsOf(filesIn(folders, only), MAX_LENGTH)) {
    const { path } = file;
    const [{ text, summary, refusals, passedOver }, closed] = afterRule(file, rule);
    const isSorted = text !== file.text;
    if (verbose)
      console.log(
        `${isSorted ? 'sorted' : refusals.length > 0 ? 'refused' : 'in order'}\t${path}\t${summary}${refusals}`,
      );
    tally.count('file: sorted', isSorted);
    tally.count('file: refused', !isSorted && refusals.length > 0);
    tally.count('file: passed over', !isSorted && passedOver.length > 0);
    tally.count('file: another result when closed', closed.text !== text, path);
    if (hasUnsortedKeys(file))
      tally.count('unsorted JSON, YAML or TOML mapping: sorted', isSorted, `${path} ${refusals}`);
    if (!isSorted) continue;
    const verdict = await verdictFor(file, text);
    tally.count('sorted file: broken', verdict === 'broken', path);
    tally.count('sorted file: other data', verdict === 'changed', path);
    tally.count('sorted file: a statement moved', verdict === 'sequence', path);
    tally.count(
      'sorted file: changed by a second run',
      afterRule({ path, text }, rule)[0].text !== text,
      path,
    );
    tally.count('sorted file: no other parser, but the same lines', verdict === 'unjudged');
  }
}
