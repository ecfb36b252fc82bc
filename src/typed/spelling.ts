// How a word is spelled, as in `(delete|remove) [blank] lines? <count>`: ( | ) is a choice, [ ] may be left out, a
// question mark follows an s that may be left out, and < > names another part of the grammar. A digit tells two of the same part apart.

export type Element =
  { literal: string; plural?: string } | { slot: string } | { choices: Element[][]; isOptional: boolean };

const TOKEN = /<\w+>|[()[\]|]|[^\s()[\]|]+/g;

/** The spellings, the usual one first. */
export function parseSpellings(says: string): Element[][] {
  const tokens: string[] = says.match(TOKEN) ?? [];
  const readChoices = (): Element[][] => {
    const choices: Element[][] = [[]];
    for (let token; (token = tokens.shift()) && token !== ')' && token !== ']';) {
      if (token === '|') choices.push([]);
      else choices.at(-1)!.push(elementOf(token));
    }
    return choices;
  };
  const elementOf = (token: string): Element => {
    if (token === '(' || token === '[') return { choices: readChoices(), isOptional: token === '[' };
    if (/^<\w+>$/.test(token)) return { slot: token.slice(1, -1) };
    return token.endsWith('s?')
      ? { literal: token.slice(0, -2), plural: token.slice(0, -1) }
      : { literal: token };
  };
  return readChoices();
}

const firstLetters = new WeakMap<readonly Element[], string | undefined>();

/** The letters that a spelling can start with. Nothing, if it can start with another part of the grammar. */
export function firstLettersOf(elements: readonly Element[]): string | undefined {
  const lettersOf = ([first, ...rest]: readonly Element[]): string | undefined => {
    if (!first || 'slot' in first) return undefined;
    if ('literal' in first) return first.literal[0];
    const all = [
      ...first.choices.map((choice) => [...choice, ...rest]),
      ...(first.isOptional ? [rest] : []),
    ].map(lettersOf);
    return all.includes(undefined) ? undefined : all.join('');
  };
  if (!firstLetters.has(elements)) firstLetters.set(elements, lettersOf(elements));
  return firstLetters.get(elements);
}

/** The usual way to go on, up to the first part that the user has to fill in. */
export function usualWords([first, ...rest]: readonly Element[]): string[] {
  if (!first) return [];
  if ('slot' in first) return [''];
  if ('literal' in first) return [first.plural ?? first.literal, ...usualWords(rest)];
  return usualWords(first.isOptional ? rest : [...first.choices[0], ...rest]);
}

export function literalsOf(elements: readonly Element[]): string[] {
  return elements.flatMap((element) =>
    'choices' in element
      ? element.choices.flatMap(literalsOf)
      : 'literal' in element
        ? [element.literal, element.plural ?? []].flat()
        : [],
  );
}
