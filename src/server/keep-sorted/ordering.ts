import type { Matcher } from 're2js';
import type { Ordering } from '../../core/ordering';
import { byKey, missingLast, reversed, thenBy } from '../../order/combinators';
import { byCodePoints } from '../../order/types/text';
import { spansOf } from '../../text/spans';
import { joined, longestPrefix, lowerCase, type Group } from './groups';
import type { Options } from './option-table';
import type { KeyPattern } from './values';

export function orderingOf(groups: readonly Group[], options: Options): Ordering {
  const texts = groups.map(({ lines }) => joined(lines));
  const keys =
    options.by_regex.length > 0
      ? options.by_regex.map((pattern) => byPattern(groups, pattern, options))
      : [thenBy(byPrefixOrder(texts, options), byComparedText(texts, options))];
  const ascending = [
    byKey(groups.map(({ lines }) => Number(lines.length === 0))),
    ...keys,
    byText(texts),
    byText(groups.map(({ comments }) => (comments.length > 0 ? comments.join('\n') : ''))),
  ].reduce(thenBy);
  return options.order ? reversed(ascending) : ascending;
}

function byText(texts: readonly string[]): Ordering {
  return byCodePoints(spansOf(texts));
}

function byPrefixOrder(texts: readonly string[], options: Options): Ordering {
  const { prefix_order: ranked } = options;
  const rankOf = (prefix?: string): number =>
    prefix === undefined ? ranked.length : ranked.lastIndexOf(prefix);
  return byKey(texts.map((text) => rankOf(longestPrefix(text, ranked, options))));
}

function byComparedText(texts: readonly string[], options: Options): Ordering {
  const keys = texts.map((text) => {
    const prefix = longestPrefix(text, options.ignore_prefixes, options);
    const bare = prefix === undefined ? text : text.trimStart().slice(prefix.length).trimStart();
    const cased = options.case ? bare : lowerCase(bare);
    return options.numeric ? cased.replace(/\d+/g, asOrderedText) : cased;
  });
  return byText(keys);
}

/** The NUL ends the text before the number, and the length makes longer numbers larger. */
function asOrderedText(digits: string): string {
  const significant = digits.replace(/^0+/, '');
  return `\0${String(significant.length).padStart(8, '0')}${significant}`;
}

function byPattern(groups: readonly Group[], { pattern, template }: KeyPattern, options: Options): Ordering {
  const captures = template === undefined ? pattern.groupCount() : 0;
  const parts = groups.map(({ lines }) => {
    const matcher = pattern.matcher(lines.map((line) => line.trimStart()).join('\n'));
    if (!matcher.find()) return undefined;
    if (captures === 0) return [template === undefined ? matcher.group()! : expandAll(template, matcher)];
    return Array.from({ length: captures }, (_, index) => matcher.group(index + 1) ?? '');
  });
  const texts = Array.from({ length: Math.max(captures, 1) }, (_, index) =>
    parts.map((found) => joined((found?.[index] ?? '').split('\n'))),
  );
  const keys = [byPrefixOrder(texts[0], options), ...texts.map((part) => byComparedText(part, options))];
  const unmatched = Uint8Array.from(parts, (found) => Number(!found));
  return missingLast(unmatched, keys.reduce(thenBy));
}

/** The template for the match at hand and each later one. An empty match right after another does not count. */
function expandAll(template: string, matcher: Matcher): string {
  let expanded = expand(template, matcher);
  for (let end = matcher.end(); matcher.find(); end = matcher.end()) {
    if (matcher.end() > end) expanded += expand(template, matcher);
  }
  return expanded;
}

/** As in Go: `$name` takes the longest name it can, and a group that is not there is empty. */
function expand(template: string, matcher: Matcher): string {
  return template.replace(/\$(?:\$|\{(\w+)\}|(\w+))/g, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    if (name === undefined) return '$';
    if (/^\d+$/.test(name))
      return Number(name) <= matcher.groupCount() ? (matcher.group(Number(name)) ?? '') : '';
    return Object.hasOwn(matcher.namedGroups, name) ? (matcher.group(name) ?? '') : '';
  });
}
