// What the worker does at its start. It is CommonJS so that it gets the same instance of each module as the source does.
const { parseWithLezer } = require('../../src/syntax/lezer.ts');
const { provideParsing } = require('../../src/syntax/parsing.ts');

let listener;
provideParsing((name, text) => {
  const tree = parseWithLezer(name, text);
  listener?.({ text, tree });
  return tree;
});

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
