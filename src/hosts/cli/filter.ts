import { createReadStream, existsSync, fstatSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { FilterJob } from '../../engine/filter-task';
import { within } from '../../engine/review/disk';
import type { Runner } from '../../engine/runner';
import { associatedId } from '../../languages/identify';
import type { SortReport } from '../../sort/report';
import { longText } from '../../sort/report-text';
import { InputError, quote, withCommas } from '../../text/input-error';
import type { Call } from './arguments';
import { readBytes } from './disk';
import { checkEncoding, Encoded, unmarkedUtf16 } from './encoding';
import { EXIT, ofTheCall, WrongCall } from './exit';
import { checkSize, MAX_RESULT_LENGTH } from './limit';
import { checkCellsFitInMemory, checkFitsInMemory, explainingMemory } from './memory';
import { currentFolder, realPathOf } from './paths';
import { Project } from './project';
import { Projects } from './projects';
import { fieldsOf, presetWork, typedWork } from './requested';
import { forTerminal, inertLine, print, warn, withProgress } from './terminal';

const STANDARD_INPUT = '-';
/** One word with an ending, which no order or step is. */
const FILE_NAME = /^[^\s"]*[^\s"/]\.[a-z]\w*$/i;

/** A single operand is the file if it can be one, and else the typed line. */
function operandsOf({ command, operands, preset, 'stdin-filename': name }: Call): {
  line?: string;
  file: string;
} {
  if (operands.length > (preset === undefined ? 2 : 1))
    throw new WrongCall(
      `There are too many arguments. Give ${preset === undefined ? 'one line in quotes' : 'no line beside --preset'}, and one file.`,
    );
  const [first] = operands;
  const isFile =
    preset !== undefined ||
    (command === 'sort' &&
      operands.length === 1 &&
      (first === STANDARD_INPUT || (name === undefined && (existsSync(first) || FILE_NAME.test(first)))));
  const [line, file = STANDARD_INPUT] = isFile ? [undefined, first] : operands;
  if (command === 'transform' && preset === undefined && !line?.trim())
    throw new WrongCall(
      'No steps were given. Type them in quotes, as in: sortsmith transform "trim, unique" list.txt',
    );
  if (file === STANDARD_INPUT && process.stdin.isTTY)
    throw new WrongCall('There is no input. Name a file, or pipe text into the command.');
  if (file !== STANDARD_INPUT && statSync(file, { throwIfNoEntry: false })?.isDirectory() !== false)
    throw new WrongCall(
      `There is no file ${quote(file)}. Check the path, and put a line of several words in quotes.`,
    );
  return { line: line?.trim() || undefined, file };
}

/** A pipe is given up as soon as it has brought too much. */
async function bytesOf(file: string): Promise<Buffer> {
  if (file !== STANDARD_INPUT && statSync(file).isFile()) return readBytes(file);
  if (file === STANDARD_INPUT) checkSize(fstatSync(0).size);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (file === STANDARD_INPUT
    ? process.stdin
    : createReadStream(file)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function statisticsOf(report: SortReport): string {
  const { items, comparisons, swaps, partitions, maxDepth, ms } = report.stats;
  const figures = { items, comparisons, swaps, partitions, depth: maxDepth, milliseconds: Math.round(ms) };
  const lines = Object.entries(figures).map(
    ([name, count]) => `${`${name}:`.padEnd(14)}${withCommas(count)}\n`,
  );
  return `${inertLine(longText(report))}\n${lines.join('')}`;
}

export async function runFilter(call: Call, runner: Runner): Promise<number> {
  const { line, file } = operandsOf(call);
  const kind = call.command === 'sort' ? 'sort' : 'transform';
  const name = call['stdin-filename'] ?? (file === STANDARD_INPUT ? undefined : file);
  const folder = realPathOf(dirname(name ?? '.'));
  const path = within(folder, basename(name ?? 'input.txt'));
  const projects = new Projects(call.config);
  const project = projects.at(folder) ?? projects.at(currentFolder()) ?? new Project(currentFolder());
  const { encoding = project.encodingOf(path), preset } = call;
  ofTheCall(() => checkEncoding(encoding));
  const fields = fieldsOf(call);
  const saved = preset === undefined ? undefined : presetWork(kind, preset, project.presets, fields);

  const bytes = await bytesOf(file);
  const encoded = new Encoded(bytes, encoding);
  if (encoded.isBinary)
    throw new InputError(
      `The input is binary. If it is UTF-16 text, add --encoding ${unmarkedUtf16(bytes) ?? 'utf16le'}.`,
    );
  const text = encoded.text();
  if (text === undefined)
    throw new InputError(
      `The input is not valid ${encoding}, and sorting would lose bytes. Name its encoding, as in --encoding windows1252.`,
    );
  const languageId = name === undefined ? undefined : associatedId(project.associations, path);
  const source = { text, fileName: name && basename(path), languageId, maxLength: MAX_RESULT_LENGTH };
  checkFitsInMemory(source);
  const input = { source, selections: [], locale: project.localeOf(path, text) };

  const {
    text: result = text,
    warnings,
    report,
    isOfRecords,
  } = await withProgress(
    () => (kind === 'sort' ? 'Sorting' : 'Transforming'),
    async () => {
      const job: FilterJob = { ...input, ...(saved ?? (await typedWork(kind, line, input, fields, runner))) };
      if (job.pipeline) checkCellsFitInMemory(source, job.pipeline);
      return explainingMemory(runner.run('filter', job));
    },
  );
  print(process.stdout.isTTY ? forTerminal(result) : encoded.bytesOf(result, !isOfRecords));
  warnings.forEach(warn);
  if (call.stats) print(report ? statisticsOf(report) : 'No step has sorted.\n', process.stderr);
  return EXIT.inOrder;
}
