import type { Range } from '../text/ranges';

/* eslint-disable @typescript-eslint/no-require-imports -- a parser is set up when it is first used, not before */

// Other people's parsers of data, for a second opinion. Only the worker has this file. Each throws if it cannot read a text.

const jsYaml = (): typeof import('js-yaml') => require('js-yaml') as typeof import('js-yaml');

/** Every scalar is text, and a tag that is not known is kept beside its value, so that more files load. */
function loadYaml(text: string): unknown {
  const {
    loadAll,
    FAILSAFE_SCHEMA,
    defineScalarTag,
    defineSequenceTag,
    defineMappingTag,
    realMapTag,
    seqTag,
  } = jsYaml();
  const anyTag = { matchByTagPrefix: true, identify: () => false };
  const tags = ['!', 'tag:'].flatMap((prefix) => [
    defineScalarTag(prefix, { ...anyTag, resolve: (source, _, tag) => `${tag} ${source}` }),
    defineSequenceTag(prefix, { ...seqTag, ...anyTag }),
    defineMappingTag(prefix, { ...realMapTag, ...anyTag }),
  ]);
  return loadAll(text, { schema: FAILSAFE_SCHEMA.withTags(realMapTag, tags), json: true });
}

function plainYamlScalars(text: string): Range[] {
  const { parseEvents, EVENT_ID, SCALAR_STYLE } = jsYaml();
  return parseEvents(text, {}).flatMap((event) =>
    event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN && event.valueStart >= 0
      ? { start: event.valueStart, end: event.valueEnd }
      : [],
  );
}

export const LOADERS = {
  loadYaml,
  plainYamlScalars,
  loadToml: (text: string): unknown =>
    (require('smol-toml') as typeof import('smol-toml')).parse(text, { integersAsBigInt: 'asNeeded' }),
};
