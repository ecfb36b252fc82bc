import { closest } from 'fastest-levenshtein';
import { InputError, quote } from '../../text/input-error';
import { START_MARKER } from '../../text/markers';
import type { Range } from '../../text/ranges';
import { isOptionName, OPTIONS, type OptionName, type Options } from './option-table';
import { endOfList, yamlList, type Written } from './values';

/** `name=value`, with its place in the line. */
export interface Setting extends Range {
  name: string;
}

export interface StartLine {
  options: Options;
  /** What the line's comment opens with. */
  commentMarker: string | undefined;
  settings: Setting[];
  warnings: (Range & { message: string })[];
}

const USUAL = {
  ...Object.fromEntries(Object.entries(OPTIONS).map(([name, { read, usual }]) => [name, read(usual)])),
  group_start_regex: undefined,
  group_end_regex: undefined,
} as Options;

/** A marker that follows code has no comment marker, and so no sticky comments. */
const COMMENT_MARKER = /^\s*(\/\/|\/\*|<!--|--|[#;])/;

/** When the first of each pair holds, the second option cannot be used. */
const CONFLICTS: [applies: (options: Options) => boolean, dropped: OptionName, reason: string][] = [
  [({ group }) => !group, 'group_prefixes', 'it needs group=yes'],
  [
    ({ by_regex }) => by_regex.length > 0,
    'ignore_prefixes',
    'by_regex is set. Start the pattern with a group such as (?:foo|bar) instead',
  ],
  [
    ({ group_start_regex }) => group_start_regex !== undefined,
    'group_end_regex',
    'group_start_regex is set. Remove one of them',
  ],
];

/** An option that cannot be used gives a warning, and the region is sorted without it. */
export function readStartLine(line: string): StartLine {
  const marker = line.indexOf(START_MARKER);
  const options = { ...USUAL };
  const result: StartLine = {
    options,
    commentMarker: COMMENT_MARKER.exec(line)?.[1],
    settings: [],
    warnings: [],
  };
  const nextName = /(?:^| )([a-z_]+)=/g;
  const offset = marker + START_MARKER.length;
  const rest = line.slice(offset);
  for (let found; (found = nextName.exec(rest));) {
    const [, name] = found;
    const from = nextName.lastIndex;
    const isList =
      options.allow_yaml_lists && rest[from] === '[' && isOptionName(name) && OPTIONS[name].usual === '';
    const wordEnd = `${rest} `.indexOf(' ', from);
    const end = isList ? endOfList(rest, from) : wordEnd;
    const endsWell = (rest[end] ?? ' ') === ' ' && end >= 0;
    nextName.lastIndex = endsWell ? end : wordEnd;
    const setting = { name, start: offset + from - name.length - 1, end: offset + nextName.lastIndex };
    result.settings.push(setting);
    const message = apply(options, name, (): Written => {
      if (end < 0) throw new InputError('its YAML list is never closed. Add the ]');
      if (!endsWell)
        throw new InputError(
          "a value that starts with [ is a YAML list, and must end with its ]. Quote it, as in ['[0-9]+']",
        );
      return isList ? yamlList(rest.slice(from, end)) : rest.slice(from, end);
    });
    if (message) result.warnings.push({ ...setting, message });
  }

  for (const [applies, dropped, reason] of CONFLICTS) {
    if (!applies(options) || !(options[dropped] as unknown[] | undefined)?.length) continue;
    Object.assign(options, { [dropped]: USUAL[dropped] });
    result.warnings.push({
      ...result.settings.findLast(({ name }) => name === dropped)!,
      message: `${dropped} is ignored: ${reason}.`,
    });
  }
  return result;
}

/** Returns what is wrong, if anything is. */
function apply(options: Options, name: string, written: () => Written): string | undefined {
  if (!isOptionName(name))
    return `Unknown option ${quote(name)}. The nearest is ${closest(name, Object.keys(OPTIONS))}.`;
  try {
    Object.assign(options, { [name]: OPTIONS[name].read(written()) });
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return `${name} is ignored: ${error.message}.`;
    throw error;
  }
}
