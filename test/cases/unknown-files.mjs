import { smart } from './case.mjs';

const CODE = /lines of code/;
const imports = (names) =>
  names
    .split(' ')
    .map((name) => `import Data.${name}\n`)
    .join('');

const locked = (names) => names.replace(/\w+ ?/g, (name) => `${name.trim()} (1.0)\n  needs soil\n`);

// prettier-ignore
export default [
  smart('a do block', 'a.hs', 'main :: IO ()\nmain = do\n  «»setup\n  run\n', CODE),
  smart('words in the body of a definition', 'a.fth', ': twice x\n  «»swap\n  dup\n', /do not look like a list/),
  smart('clauses that are nearly in order', 'a.erl', `${'b c d e f g h i'.split(' ').map((atom) => `f(${atom}) -> 1;\n`).join('')}«»f(a) -> 2.\n`, CODE),
  smart('a command in an array', 'a.ex', 'def go() do\n  [«»"run", "-e", "x"]\nend\n', /arguments of a command/),
  smart('sentences with commas', 'a.md', '«»When the kiln has cooled down, open the door just a little.\nAfter one more hour has passed, take the first pots out.\n', /lines of a paragraph/),
  smart('a pipeline', 'a.ex', 'def go(x) do\n  x\n  «»|> trim()\n  |> split()\nend\n', CODE),
  smart('parameters', 'a.zig', 'fn f(\n    «»b: u8,\n    a: u8,\n) void {}\n', CODE),
  smart('a pattern', 'a.erl', 'f(X) ->\n    [«»B, A] = X.\n', CODE),
  smart('commands of an editor', 'a.vim', '«»syntax on\nset number\n', /order may matter/),
  smart('assembly', 'a.asm', '«»push ax\nmov ax, bx\nadd ax, 1\n', CODE),
  smart('a block of nginx', 'nginx.conf', 'server {\n  «»root /srv;\n  listen 80;\n}\n', /order may matter/),
  smart('directives of Apache', 'site.conf', '«»RewriteEngine On\nRewriteCond %{HTTPS} off\nRedirect / /a\n', /order may matter/),
  smart('a certificate', 'a.pem', '-----BEGIN CERTIFICATE-----\n«»zzzz\naaaa\n-----END CERTIFICATE-----\n', /order may matter/),
  smart('a script without an extension', 'deploy', '#!/usr/bin/env tclsh\n«»stop\ncopy\n', CODE),
  smart('code in a text file', 'a.txt', '«»start(job)\nawait(job)\n', CODE),
  smart('a heading with its underline', 'a.txt', '«»Tools\n=====\naxe\n', /contents of a page/),
  smart('wrapped prose with commas', 'a.md', 'The shelf holds cups, bowls and a few of the\n«»plates that cracked, which we keep so that we\ncan test glazes, slips and stains on them.\n', /lines of a paragraph/),

  smart('words below a line that introduces them', 'a.txt', 'To buy:\n«»pears\napples\n', 'To buy:\napples\npears\n'),
  smart('words without an extension', 'WORDS', '«»end\ndone\nbegin\n', 'begin\ndone\nend\n'),
  smart('names with an unknown extension', 'towns.dat', '«»Rio de Janeiro\nOslo\nNew York\n', 'New York\nOslo\nRio de Janeiro\n'),
  smart('paths with an unknown extension', 'a.manifest', '«»src/b.c\nsrc/a.c\n', 'src/a.c\nsrc/b.c\n'),
  smart('settings in a .conf file', 'a.conf', '«»port = 80\nhost = a\n', 'host = a\nport = 80\n'),
  smart('JSON with an unknown extension', 'a.avsc', '{\n  «»"type": "record",\n  "name": "A"\n}\n', '{\n  "name": "A",\n  "type": "record"\n}\n'),
  smart('strings in unknown code', 'a.ex', 'def all() do\n  [«»"b", "a"]\nend\n', 'def all() do\n  ["a", "b"]\nend\n'),
  smart('code that is kept sorted', 'a.hs', `${imports('Bits Char Either Int List Map Set Text')}«»${imports('Bool')}\nf :: Int\n`, `${imports('Bits Bool Char Either Int List Map Set Text')}\nf :: Int\n`),
  smart('records that are kept sorted', 'a.lock', `${locked('ash cedar elm fir larch maple oak pine')}«»${locked('birch')}`, locked('ash birch cedar elm fir larch maple oak pine')),
  smart('bullets in an unknown format', 'a.adoc', '* «»pear\n* apple\n', '* apple\n* pear\n'),
];
