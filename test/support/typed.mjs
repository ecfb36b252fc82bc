import { argsOfLine, EMPTY_ARGS, open, startOf } from '../../src/engine/start.ts';
import { argsAfter, readLine } from '../../src/typed/read.ts';

const COMMANDS = { typedSort: 'sort', typedTransform: 'transform' };

/** Without selections, all is selected. */
const jobOf = (name, source, selections = [{ start: 0, end: source.text.length }]) => ({
  source,
  selections,
  args: EMPTY_ARGS[COMMANDS[name]],
});

/** What a line is typed after, in a picker that has just opened. */
export function opened(...place) {
  const job = jobOf(...place);
  return startOf(open(job), job);
}

/** What a line means where only this is known. */
export function argsOf(line, known, args = {}) {
  return argsAfter(readLine(line, { args, known }), { args, known });
}

/** The command and arguments that a line typed into a picker stands for. */
export const TYPED = Object.fromEntries(
  Object.entries(COMMANDS).map(([name, command]) => [
    name,
    (line, source, selections) => {
      const { args, fault } = argsOfLine({ ...jobOf(name, source, selections), line });
      if (!args) throw Object.assign(new Error(fault), { name: 'InputError' });
      return { command, args };
    },
  ]),
);
