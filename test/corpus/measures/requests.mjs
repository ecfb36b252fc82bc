// Types the first line of a newcomer for each request in the .jsonl files of a folder. A request that fails counts as
// possible if its `solution`, a line or arguments, gives the wanted text.
import { readFileSync } from 'node:fs';
import { preview } from '../../../src/engine/start.ts';
import { correctionsOf, otherReadingsOf } from '../../../src/typed/correct.ts';
import { argsAfter, readLine } from '../../../src/typed/read.ts';
import { runCommand } from '../../support/engine.mjs';
import { filesIn } from '../../support/files.mjs';
import { sourceOf } from '../../support/language-ids.mjs';
import { parseMarked } from '../../support/marked.mjs';
import { opened } from '../../support/typed.mjs';
import { unlessRefused } from '../product.mjs';
import { atLeast, atMost, NO_MARK } from '../tally.mjs';

export const MARKS = {
  'request: possible': NO_MARK,
  'possible: right at the first wording': atLeast(80),
  'possible: right then, or with a line that is offered': atLeast(82),
  'request: wrong without a warning': atMost(2),
};

function judge(request) {
  const { command, file, args: line, solution, want } = request;
  const { text, selections } = parseMarked(request.text);
  const source = sourceOf(text, file);
  const start = opened(command, source, selections);
  const read = readLine(line, start);
  const gives = (changes) => unlessRefused(() => runCommand({ ...request, ...changes })) === want;

  const args = unlessRefused(() => argsAfter(read, start));
  const shown = args && preview({ source, selections, args });
  const offered = (args ? otherReadingsOf : correctionsOf)(read);
  const isRight = gives({});
  const isCorrected = isRight || offered.some((other) => gives({ args: other.line }));
  if (solution && !gives(solution))
    throw new Error(`The solution for "${line}" does not give what is wanted.`);
  return {
    isRight,
    isCorrected,
    isPossible: isCorrected || !!solution,
    isSilentlyWrong: !isRight && !!shown && !shown.error && !shown.warning,
  };
}

export function measure(folders, { only }, tally) {
  for (const path of filesIn(folders, only).filter((each) => each.endsWith('.jsonl'))) {
    for (const request of readFileSync(path, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))) {
      const { isRight, isCorrected, isPossible, isSilentlyWrong } = judge(request);
      tally.count('request: possible', isPossible, request.args);
      tally.count('request: wrong without a warning', isSilentlyWrong, request.args);
      if (!isPossible) continue;
      tally.count('possible: right at the first wording', isRight, request.args);
      tally.count('possible: right then, or with a line that is offered', isCorrected, request.args);
    }
  }
}
