import { fstatSync, writeFileSync } from 'node:fs';
import { lazily } from '../../text/lazily';

// All that is printed goes through here, so that text from files cannot steer a terminal or a CI service.

const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 200;
const STANDARD_OUTPUT = 1;
const CLEAR_LINE = '\r\x1b[K';
const COLOURS = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };

/** Control characters and those that turn the direction of text. A tab and a whole line break are harmless. */
const STEERS_TERMINAL = /(?![\t\n]|\r\n)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** The first character of `::error::`, which GitHub obeys after any indentation, and of `##[error]` and its like. */
const STEERS_CI = /(?<=^\s{0,10000}):(?=:[\w-]+(?: .*)?::)|#(?=#\w*\[)/gm;

export const escapeOf = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const forTerminal = (text: string): string => text.replace(STEERS_TERMINAL, escapeOf);

/** For a terminal or a log. In JSON, the escapes stand for the same text. */
export const inert = (text: string): string => forTerminal(text).replace(STEERS_CI, escapeOf);

export const inertLine = (text: string): string => inert(text.replace(/[\r\n]/g, escapeOf));

export function coloured(colour: keyof typeof COLOURS, text: string): string {
  const { stdout } = process;
  return stdout.isTTY && stdout.hasColors() ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

let showsProgress = false;

function clearProgress(): void {
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  showsProgress = false;
}

/** Node's stream for a file writes once, and drops what a full disk did not take. */
const goesToFile = lazily(() => fstatSync(STANDARD_OUTPUT).isFile());

export function print(text: string | Uint8Array, stream: NodeJS.WriteStream = process.stdout): void {
  clearProgress();
  if (stream !== process.stdout || !goesToFile()) return void stream.write(text);
  try {
    writeFileSync(STANDARD_OUTPUT, text);
  } catch (error) {
    failToWrite(error as Error);
  }
}

function failToWrite({ message }: Error): never {
  warn(`The output could not be written, and is not complete: ${message}`);
  process.exit(1);
}

export function warn(message: string): void {
  print(`sortsmith: ${inertLine(message)}\n`, process.stderr);
}

/** Shows on a terminal how long work is getting on. */
export async function withProgress<T>(describe: () => string, work: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const show = (): void => {
    const waited = performance.now() - start;
    if (waited < PROGRESS_AFTER_MS) return;
    process.stderr.write(`${CLEAR_LINE}${describe()}… ${Math.floor(waited / 1000)} s`);
    showsProgress = true;
  };
  const timer = process.stderr.isTTY ? setInterval(show, PROGRESS_EVERY_MS) : undefined;
  try {
    return await work();
  } finally {
    clearInterval(timer);
    clearProgress();
  }
}

/** A reader such as `head` may leave early. The work goes on, so that `fix` finishes and the exit code is true. */
export function endQuietlyOnClosedPipe(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || failToWrite(error));
}
