import { closest, distance } from 'fastest-levenshtein';
import * as v from 'valibot';
import { InputError, quote, shorten } from '../text/input-error';
import { compilePattern } from './pattern';
import { sortSpecSchema, type SortSpec } from './spec';

/** Far above real use, and far below what would overflow the stack. */
export const MAX_NESTING = 100;

export function validateSortSpec(value: unknown): SortSpec {
  return validate(sortSpecSchema, value ?? {});
}

export function validateLocale(setting: unknown): string | undefined {
  try {
    return setting ? validateSortSpec({ locale: setting }).locale : undefined;
  } catch (error) {
    throw new InputError(`In the setting sortsmith.locale: ${(error as Error).message}`);
  }
}

/** Checks arguments against their schema, and the patterns and locales in them. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  messageFor = (issue: v.BaseIssue<unknown>): string => explain(schema, issue),
): v.InferOutput<Schema> {
  if (Array.isArray(value))
    throw new InputError('The argument must be an object, not a list. See the reference.');
  const strings = stringFields(value);
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) throw new InputError(messageFor(result.issues[0]));
  for (const [name, text] of strings) {
    if (name === 'match' || name === 'matches') compilePattern(text);
    if (name === 'locale') checkLocale(text);
  }
  return result.output;
}

/** The same for what was picked or typed. That user has seen no JSON, so a message names the value and no field. */
export function validateBuilt<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  return validate(schema, value, ({ input, message, kind }) => {
    const rule = kind === 'validation' ? message : 'is not allowed here';
    if (typeof input === 'number') return `The number ${rule}, but is ${input}. Type another one.`;
    if (typeof input !== 'string') return `The chain ${rule}.`;
    return `The text ${rule}${input ? `, but is ${quote(input)}` : ''}. Type another one.`;
  });
}

/** Whether valid arguments hold a pattern, which may run without end. */
export function hasPattern(value: unknown): boolean {
  return stringFields(value).some(([name]) => name === 'match' || name === 'matches');
}

function stringFields(value: unknown, found: [string, string][] = [], depth = 0): [string, string][] {
  if (depth > MAX_NESTING) {
    throw new InputError(`The arguments are nested more than ${MAX_NESTING} levels deep. Use fewer levels.`);
  }
  if (typeof value !== 'object' || value === null) return found;
  for (const [name, child] of Object.entries(value)) {
    if (typeof child === 'string') found.push([name, child]);
    else stringFields(child, found, depth + 1);
  }
  return found;
}

function checkLocale(locale: string): void {
  try {
    if (Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) return;
  } catch {
    // A malformed tag gets the same advice as an unknown one.
  }
  throw new InputError(
    `The locale ${quote(locale)} is not known. Use a BCP 47 tag such as "en-US", "de" or "sv-SE".`,
  );
}

const KINDS: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  strict_object: 'an object in { }',
  variant: 'an object in { }',
};

function explain(root: v.GenericSchema, issue: v.BaseIssue<unknown>): string {
  const path = issue.path ?? [];
  const name = nameOf(path);
  const given = shorten(JSON.stringify(issue.input) ?? String(issue.input), 60);
  if (issue.type === 'strict_object' && path.at(-1)?.origin === 'key') {
    if (issue.input === undefined) return `${name} is missing. Add it.`;
    const within = path.length > 1 ? ` in ${nameOf(path.slice(0, -1))}` : '';
    return `Unknown field ${given}${within}. ${advice(issue.input, fieldsAt(root, path), 'The fields are')}`;
  }
  if (issue.type === 'picklist' || (issue.type === 'variant' && issue.expected !== 'Object')) {
    const options = issue.expected!.match(/\w+/g)!;
    const fault = issue.input === undefined ? 'is missing' : `cannot be ${given}`;
    return `${name} ${fault}. ${advice(issue.input, options, 'Use one of')}`;
  }
  if (issue.kind === 'validation') return `${name} ${issue.message}.`;
  return `${name} ${issue.type in KINDS ? `must be ${KINDS[issue.type]}` : issue.message}, not ${given}.`;
}

function nameOf(path: readonly v.IssuePathItem[]): string {
  const steps = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return path.length > 0 ? quote(steps.join('').slice(1)) : 'The argument';
}

function advice(given: unknown, options: string[], lead: string): string {
  const word = String(given).slice(0, 40);
  const nearest = closest(word, options);
  const guess = distance(word.toLowerCase(), nearest.toLowerCase()) <= 2 ? `Did you mean "${nearest}"? ` : '';
  return `${guess}${lead}: ${options.join(', ')}.`;
}

/** The parts of a schema that lead to the schemas within it. */
interface Container {
  wrapped?: Container;
  item?: Container;
  entries?: Record<string, Container>;
  getter?: (input: unknown) => Container;
  key?: string;
  options?: Container[];
  literal?: unknown;
}

/** The fields allowed in the object that holds the last step of `path`. */
function fieldsAt(root: v.GenericSchema, path: readonly v.IssuePathItem[]): string[] {
  let schema = root as Container;
  for (const step of path) {
    const input = step.input as Record<string, unknown>;
    schema = schema.wrapped ?? schema;
    schema = schema.getter?.(input) ?? schema;
    const { key, options } = schema;
    if (key) schema = options!.find((option) => option.entries![key].literal === input[key])!;
    if (step !== path.at(-1)) schema = schema.item ?? schema.entries![step.key as string];
  }
  return Object.keys(schema.entries!);
}
