// What the worker does at its start. It is CommonJS so that it gets the same instance of each module as the source does.
const { parseWithLezer } = require('../../src/syntax/lezer.ts');
const { LOADERS } = require('../../src/syntax/loaders.ts');
const { provideParsers } = require('../../src/syntax/parsing.ts');

let listener;
function parse(name, text) {
  const tree = parseWithLezer(name, text);
  listener?.({ text, tree });
  return tree;
}
provideParsers({ parse, ...LOADERS });

/** The texts that were parsed during some work, with their trees. */
exports.parsesDuring = (work) => {
  const parses = [];
  listener = (parse) => parses.push(parse);
  try {
    work();
  } finally {
    listener = undefined;
  }
  return parses;
};
