#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { version } from '../../../package.json';
import { InputError } from '../../text/input-error';
import { callOf } from './arguments';
import { EXIT, WrongCall } from './exit';
import { HELP } from './help';
import { endQuietlyOnClosedPipe, print, warn } from './terminal';

// The engine is loaded only by a command that needs it.

const REMEDIES: Partial<Record<string, string>> = {
  dayOrMonthFirst: 'Add --locale en-GB for day first, or --locale en-US for month first.',
  delimiter: 'Name one with --delimiter.',
  formula: 'To do so, add the word formulas to the step, or "formulas": true in a preset.',
};

function messageOf({ question, fact, message }: InputError): string {
  const remedy = question && REMEDIES[question];
  return remedy ? `${fact} ${remedy}` : message;
}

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
      warn(error instanceof InputError ? messageOf(error) : `The command failed: ${error.message}`);
      process.exitCode = error instanceof WrongCall ? EXIT.wrongCall : EXIT.outOfOrder;
    },
  );
}

if (isMainThread) main();
else void import('../node/worker');
