// Valid YAML, TOML and JSON as people write it by hand, from a seeded generator of whole numbers.

const NAMES = 'ant bee cod doe eel fox gnu hen ibis jay kid'.split(' ');

function toolsOf(random) {
  const pick = (values) => values[random(values.length)];
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make);
  const names = (most) => [...new Set(some(most, () => pick(NAMES)))];
  const maybe = (odds, text) => (random(odds) ? '' : text);
  return { pick, some, names, maybe };
}

export function yamlFile(random) {
  const { pick, some, names, maybe } = toolsOf(random);
  let anchors;
  const key = (name) =>
    random(6)
      ? name
      : pick([`"${name}"`, `'${name} x'`, `-${name}`, `?${name}`, `${name}/{id}`, `${name} two`]);
  const tail = () => maybe(8, ' # note') + maybe(12, '  ');
  const plain = () =>
    pick(['1', 'true', 'null', 'a b', 'http://x/y#z', '"q: #"', "'it''s'", '-1', '!ref x', '"\\e"']);
  const flow = (depth) =>
    depth === 0 || random(3)
      ? plain()
      : random(2)
        ? `[${some(3, () => flow(depth - 1)).join(', ')}]`
        : `{ ${names(3)
            .map((name) => `${name}: ${flow(depth - 1)}`)
            .join(', ')} }`;
  const scalar = (pad) =>
    ` ${pick(['|', '>', '|-', '|+', '>+'])}${maybe(6, ' # why')}\n${pad}  z: text${maybe(5, ' ')}\n${maybe(3, `\n${pad}  # more\n`)}`;
  const anchor = () => {
    if (random(25)) return '';
    anchors.push(pick(['x', 'y']));
    return ` &${anchors.at(-1)}`;
  };

  /** What follows a colon or a dash, with its last line break. */
  function value(pad, depth, isAfterKey) {
    const kind = random(depth > 0 ? 10 : 6);
    if (kind === 0) return scalar(pad);
    if (kind === 1 && anchors.length > 0) return ` *${pick(anchors)}${tail()}\n`;
    if (kind === 1) return pick([`\n`, ` one\n${pad}  two\n`, ` "one\n${pad}  two"\n`]);
    if (kind < 6) return `${anchor()} ${flow(2)}${tail()}\n`;
    const deeper = pad + pick(['  ', '  ', '    ']);
    if (kind < 8) return `${tail()}\n${mapping(deeper, depth - 1)}`;
    return `${tail()}\n${sequence(isAfterKey && random(2) ? pad : deeper, depth - 1)}`;
  }
  const above = (pad) => maybe(5, '\n') + maybe(7, `${pad}# about\n${maybe(4, '\n')}`);
  const mapping = (pad, depth, lead = above) =>
    names(5)
      .map((name, index) => `${index ? above(pad) : lead(pad)}${pad}${key(name)}:${value(pad, depth, true)}`)
      .join('');
  const sequence = (pad, depth) =>
    some(3, () =>
      random(2)
        ? `${pad}- ${mapping(`${pad}  `, depth, () => '').trimStart()}`
        : `${above(pad)}${pad}-${value(pad, depth, false)}`,
    ).join('');

  const documents = some(random(3) ? 1 : 3, () => {
    anchors = [];
    return random(6) ? mapping('', 3) : sequence('', 2);
  });
  return (
    maybe(3, pick(['---\n', '--- # first\n', '# head\n---\n', '%YAML 1.2\n---\n'])) +
    documents.join(pick(['---\n', '...\n---\n'])) +
    maybe(10, '...\n') +
    maybe(8, '\n')
  );
}

export function tomlFile(random) {
  const { pick, some, names, maybe } = toolsOf(random);
  const plain = () =>
    pick([
      '1',
      'true',
      '"a # b"',
      "'c:\\'",
      '"""\n[x]\ny = 1\n"""',
      '""""q""""',
      "'''\nz = ['''",
      '1979-05-27',
      '"\\"]"',
    ]);
  const inline = (depth) =>
    depth === 0 || random(2)
      ? plain()
      : random(2)
        ? `[${maybe(3, '\n')}${some(3, () => inline(depth - 1)).join(pick([', ', ',\n  ']))}]`
        : `{ ${names(3)
            .map((name) => `${name} = ${inline(depth - 1)}`)
            .join(', ')} }`;
  const pairs = () =>
    names(4)
      .map(
        (name) =>
          `${maybe(6, '# about\n')}${maybe(8, '  ')}${random(6) ? `${name}k` : pick([`"${name}k=x"`, `${name}k.part`])} = ${inline(2)}${maybe(8, ' # note')}\n`,
      )
      .join('');
  const spelled = (path) =>
    random(5)
      ? path.join('.')
      : pick([` ${path.join(' . ')} `, path.map((part, index) => (index ? `"${part}"` : part)).join('.')]);

  /** The sections of a table and of those in it, in an order that TOML allows. */
  function sections(path, depth) {
    const inner = () =>
      depth > 0 && random(2) ? names(2).flatMap((name) => sections([...path, name], depth - 1)) : [];
    const section = (open, close) =>
      `${maybe(2, '\n')}${maybe(6, '# table\n')}${open}${spelled(path)}${close}${maybe(9, ' # note')}\n${pairs()}`;
    return random(2)
      ? [section('[', ']'), ...inner()]
      : some(3, () => [section('[[', ']]'), ...inner()]).flat();
  }
  // Tables of different names may be mixed, as long as those of each name keep their order.
  const queues = names(4).map((name) => sections([name], 2));
  let text = maybe(2, pairs());
  for (let queue; queues.some(({ length }) => length > 0);) {
    if (!queue?.length || !random(5)) queue = pick(queues);
    text += queue.shift() ?? '';
  }
  return text;
}

export function jsonFile(random) {
  const { pick, some, maybe } = toolsOf(random);
  const isCommented = random(2);
  const gap = () => pick(['', ' ', '\n', '\n  ', ...(isCommented ? [' // a, [\n', '/* } */'] : [])]);
  const name = () =>
    random(8) ? pick(NAMES) : pick(['\\u0061nt', '\\u0062ee', '', 'a\\"b', 'a\\/b', 'a/b']);
  const list = (open, close, make) =>
    `${open}${some(5, () => gap() + make()).join(',')}${maybe(isCommented ? 5 : 1e9, ',')}${gap()}${close}`;
  const object = (depth) => list('{', '}', () => `"${name()}":${gap()}${value(depth - 1)}`);
  const value = (depth) =>
    depth === 0 || random(2)
      ? pick(['1', '2', 'null', '"}"', '"\\\\"', '{}'])
      : random(3)
        ? object(depth)
        : list('[', ']', () => value(depth - 1));
  return object(4);
}
