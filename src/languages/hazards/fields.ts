import type { Hazard, Member, Reordering, Use } from '../../syntax/hazard';
import { quote } from '../../text/input-error';
import { cited, hasMoved, startsByPosition, swapped, useTooEarly } from './kit';

// Fields whose order decides what they are given, or when.

const isVariable = ({ code }: Member): boolean =>
  !/^(?:static|using|typedef|friend|template)\b|^(?:[^=:]|::)*\(/.test(code) || /\(\*/.test(code);
const fieldsSwap = (items: readonly Member[], isField = isVariable): boolean =>
  !!swapped(items.filter(isField), () => true);
const misfill = (type: string): string =>
  `put values into the wrong fields, because ${type ? quote(type) : 'this struct'} is filled by position`;
const wordsIn = (code: string): string[] => code.match(/(?<![.\w]|->)\w+/g) ?? [];

const PYTHON_CLASS = /\bclass\s+(\w+)[^:]*:$/;
const PYTHON_RECORD = /(?:dataclass|\battrs?\.|@define|@frozen)[^]*:$/;
const isAnnotated = ({ code }: Member): boolean => /^\w+\s*:(?!\s*ClassVar)/.test(code);

export const PYTHON_FIELDS: Hazard[] = [
  // @dataclass class Kiln: …⏎ Kiln(1, 2)
  {
    head: PYTHON_RECORD,
    consequence({ items, head, usesOf, innerUsesOf }) {
      const type = PYTHON_CLASS.exec(head)?.[1] ?? '';
      if (!fieldsSwap(items, isAnnotated)) return undefined;
      if (/\border=True/.test(head)) return `change how instances of ${quote(type)} compare`;
      const calls = [...usesOf(type), ...innerUsesOf(type), ...innerUsesOf('cls')].filter(
        ({ before, after }) => after[0] === '(' && !/\bclass\s+$/.test(before),
      );
      return (
        calls.some(({ after }) => startsByPosition(after.slice(1), /^(?:\w+\s*=(?!=)|\*\*)/)) && misfill(type)
      );
    },
  },
  // @dataclass class Kiln: …, which any file may call by position
  {
    head: PYTHON_RECORD,
    onlyUnattended: true,
    consequence: ({ items, head }) =>
      !/\bkw_only=True/.test(head) &&
      fieldsSwap(
        items,
        (item) => isAnnotated(item) || /^\w+\s*=\s*(?:attrs?\.)?(?:ib|field)\(/.test(item.code),
      ) &&
      `change the order of the parameters of ${quote(PYTHON_CLASS.exec(head)?.[1] ?? '')}`,
  },
  // LIMIT = 9⏎ def cut(self, size=LIMIT): …
  {
    head: PYTHON_CLASS,
    consequence({ items }) {
      const runsAtOnce = ({ code, lead }: Member): string =>
        lead +
        (/^(?:async\s+)?def\s+\w+([^]*?):\s*\n/.exec(code)?.[1].replace(/[(,]\s*\**\w+/g, ',') ??
          code.replace(/^(?:class\s+)?\w+|\b(?:def|lambda)\s[^]*|\w+\s*=(?!=)/g, ''));
      const uses = new Map(items.map((item) => [item, wordsIn(runsAtOnce(item))]));
      return useTooEarly(swapped(items, (above, below) => uses.get(below)!.includes(above.name)));
    },
  },
];

const GO_KEY = /^[\w.]+\s*:/;
/** `after` starts at the brace of a struct's value, or of a slice or map of them. */
function isGoPositional({ before, after }: Use): boolean {
  const isMany = /\]\*?(?:struct\s*\{)?$/.test(before);
  const inside = (isMany ? /^\{\s*(?:[^{}\s]+\s*:\s*)?&?\{/ : /^\{/).exec(after)?.[0];
  return !!inside && startsByPosition(after.slice(inside.length), GO_KEY);
}

/** []struct { name string; count int }{ {"none", 0} } */
export const GO_FIELDS: Hazard = {
  head: /\bstruct\s*\{$/,
  consequence({ head, tail, usesOf }) {
    const type = /(?:\btype\s+)(\w+)(?:\[.*\])?\s+struct\s*\{$/.exec(head)?.[1] ?? '';
    return [...usesOf(type), { before: head, after: tail.slice(1) }].some(isGoPositional) && misfill(type);
  },
};

const C_TYPE = /\b(?:struct|class)\b\s*(\w*)[^={};()]*\{$/;

function isFilledInC({ after }: Use): boolean {
  const inside = /^(?:\)|>?\s+\w+\s*(?:\[\w*\]\s*)*=?\s*)?\{(?:\s*(?:\[\w+\]\s*=\s*)?\{)*/.exec(after)?.[0];
  return !!inside && startsByPosition(after.slice(inside.length), /^(?:[.#]|0\s*\}|\w+\s*:)/);
}

/** What each field is given by the initialiser lists of its type's constructors. */
function initialisersOf({ usesOf, innerUsesOf }: Reordering, { name }: Member): string[] {
  return [...innerUsesOf(name), ...usesOf(name)].flatMap(({ before, after }) =>
    /\)\s*(?:noexcept\s*)?:(?:[^;]*[)}]\s*,)?\s*$/.test(before)
      ? wordsIn(/^[({][^]*?[)}](?=\s*(?:,\s*\w+[({]|\{))/.exec(after)?.[0] ?? '')
      : [],
  );
}

export const C_FIELDS: Hazard[] = [
  // struct point { int y; int x; };⏎ struct point p = {1, 2};
  {
    head: C_TYPE,
    consequence({ items, head, tail, usesOf }) {
      const names = [C_TYPE.exec(head)![1], /^\}\s*(\w+)\s*;/.exec(tail)?.[1] ?? ''];
      const hasConstructor = items.some(({ name }) => name === names[0]);
      const uses = [...names.flatMap(usesOf), { before: head, after: tail.slice(1) }];
      return !hasConstructor && fieldsSwap(items) && uses.some(isFilledInC) && misfill(names[0] || names[1]);
    },
  },
  // Point p{.x = 1, .y = 2};
  {
    of: 'members',
    fileNames: /(?<!\.c)$/,
    consequence: ({ items }) =>
      items.every(({ code }) => code.startsWith('.')) &&
      'change the order of designated initializers, which in C++ must be that of the fields',
  },
  // Slab(int w) : width(w), area(width * width) {}
  {
    head: C_TYPE,
    consequence(list) {
      const fields = list.items.filter(isVariable);
      const uses = new Map(fields.map((field) => [field, initialisersOf(list, field)]));
      const pair = swapped(fields, (above, below) => uses.get(below)!.includes(above.name));
      return pair && `initialise ${cited(pair[1])} before ${cited(pair[0])}, which it uses`;
    },
  },
];

export const LAYOUT: Hazard = {
  // #[repr(C)] struct Header { … }
  of: 'members',
  head: /\b(?:struct|class)\b[^=;]*\{$/,
  consequence: ({ head, tail, items }) =>
    /#\[repr\((?:C|packed)|\bStructLayout\b|\bpacked\b|__packed/.test(head + tail.split(';')[0]) &&
    fieldsSwap(items) &&
    'change the layout of the fields in memory',
};

export const RUST_FIELDS: Hazard[] = [
  // #[derive(PartialOrd)] struct Version { major: u8, minor: u8 }
  {
    head: /\bderive\([^)]*Ord\b[^]*\bstruct\b/,
    consequence: () => 'change how values of this struct compare',
  },
  // Tag { size: name.len(), name }
  {
    of: 'members',
    head: /^(?![^]*\b(?:struct|enum|impl|trait|use)\s[^=]*$)[^]*\b[A-Z]\w*\s*\{$/,
    consequence({ items }) {
      const taken = ({ code }: Member): string | undefined =>
        /^(?:\w+:\s*)?(?:(?:Some|\w+::new)\()?([a-z_]\w*)\)?(?:\.into\w*\(\))?$/.exec(code)?.[1];
      const reads = ({ code }: Member): string[] =>
        code.replace(/^\w+:/, '').match(/(?<![.\w])[a-z_]\w*(?=[.[])|(?<=&(?:mut )?)\w+/g) ?? [];
      const pair = swapped(items, (above, below) => reads(above).includes(taken(below) ?? ''));
      return pair && `use ${quote(taken(pair[1])!)} after it has been moved`;
    },
  },
];

/** struct Kiln { let width: Int⏎ let depth: Int }⏎ Kiln(width: 1, depth: 2) */
export const SWIFT_FIELDS: Hazard = {
  head: /\bstruct\s+\w+[^=;]*\{$/,
  consequence({ items, head, usesOf }) {
    const type = /\bstruct\s+(\w+)/.exec(head)![1];
    const isStored = ({ code }: Member): boolean =>
      /^(?!.*\bstatic\b)(?:\w+\s+)*(?:var|let)\s[^{]*$/.test(code);
    return (
      !items.some(({ name }) => name === 'init') &&
      fieldsSwap(items, isStored) &&
      usesOf(type).some(({ after }) => /^\(\s*\w+:/.test(after)) &&
      `change the order of the arguments to the initializer of ${quote(type)}`
    );
  },
};

/** What takes the columns of a query by their places: another query, a list of names, or a number. */
export const TAKES_COLUMNS =
  /\b(?:insert|into|union|intersect|except|minus|cursor|return)\b|:=|\b(?:group|order)\s+by\s+(?:[^;]{0,2000}?,\s*)?\d|\)\s*(?:as|(?:not\s+)?in|[=<>!]+)[\s(]+(?:select|with)\b|\)\s*as\s+(?:(?:not\s+)?materialized\s*)?\(|\)\s*(?:as\s+)?(?!(?:and|or|not|on|in|over|filter|where|having|join|from|using|when|then|else|values)\b)\w+\s*\([\w\s,"]+\)/i;

/** INSERT INTO kiln (width, depth) SELECT 1, 2 */
export const SQL_COLUMNS: Hazard = {
  head: /\bselect(?:\s(?:(?!\bfrom\b)[^])*)?$/i,
  consequence({ head, tail, items }) {
    if (TAKES_COLUMNS.test(`${head} ${tail.split(';')[0]}`))
      return 'change the meaning of these columns, because it depends on their position';
    if (items.some((item) => hasMoved(item) && /\{%|\/\*\+/.test(item.text)))
      return 'move a template tag or a hint, whose position matters';
    const aliasOf = ({ code }: Member): string | undefined => /\bas\s+(\w+)$/i.exec(code)?.[1];
    const uses = ({ code }: Member, alias?: string): boolean =>
      !!alias && code.split(/[^\w.]+/).includes(alias);
    return useTooEarly(swapped(items, (above, below) => uses(below, aliasOf(above))));
  },
};

/** The program that runs a query may read its columns by number. */
export const SQL_RESULT: Hazard = {
  head: SQL_COLUMNS.head,
  onlyUnattended: true,
  consequence: () => 'reorder the columns of a result',
};

const ADVANCES =
  /\b([\w$]+)(?:\.|->)(?:next\w*|[rR]ead\w*|pop\w*|shift|consume\w*|recv|parse_\w+)(?:::<\w+>)?\((?!")|\b([\w$]+)\+\+|\bnext\((\w+)/;

/** { x: input.read(), y: input.read() } */
export const READ_IN_TURN: Hazard = {
  head: /^(?![^]*\b(?:class|impl|struct|interface|object|trait|enum)\b)[^]*[[({]$/,
  consequence({ items }) {
    const sourceOf = ({ code }: Member): string | undefined =>
      ADVANCES.exec(code.replace(/(?:=>|\bfunc|\blambda\b|\)\s*\{)[^]*/, ''))
        ?.slice(1)
        .find(Boolean);
    const readers = items.filter((item) => !/^(?:fs|os|ioutil|[A-Z].*|)$/.test(sourceOf(item) ?? ''));
    const pair = swapped(readers, (above, below) => sourceOf(above) === sourceOf(below));
    return (
      pair && `change what ${cited(pair[0])} and ${cited(pair[1])} get from ${quote(sourceOf(pair[0])!)}`
    );
  },
};
