#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { version } from '../../../package.json';
import { InputError } from '../../text/input-error';
import { callOf } from './arguments';
import { EXIT, WrongCall } from './exit';
import { HELP } from './help';
import { endQuietlyOnClosedPipe, print, warn } from './terminal';

// The engine is loaded only by a command that needs it.

const ANSWERS: Partial<Record<string, string>> = {
  dayOrMonthFirst: ' The option is --locale.',
  delimiter: ' The option is --delimiter.',
  formula: ' In a typed line, add the word formulas to the step.',
};

async function run(): Promise<number> {
  const call = callOf(process.argv.slice(2));
  if (call.command === 'help' || call.command === 'version') {
    print(call.command === 'help' ? HELP : `${version}\n`);
    return EXIT.inOrder;
  }
  return (await import('./commands')).perform(call);
}

function main(): void {
  endQuietlyOnClosedPipe();
  run().then(
    (code) => (process.exitCode = code),
    (error: Error) => {
      warn(
        error instanceof InputError
          ? error.message + (ANSWERS[error.question ?? ''] ?? '')
          : `The command failed: ${error.message}`,
      );
      process.exitCode = error instanceof WrongCall ? EXIT.wrongCall : EXIT.outOfOrder;
    },
  );
}

if (isMainThread) main();
else void import('../node/worker');
