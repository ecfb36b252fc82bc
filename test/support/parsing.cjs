// What the worker does at its start. It is CommonJS so that it gets the same instance of each module as the source does.
const { parseWithLezer } = require('../../src/read/trees/lezer.ts');
const { provideParsing } = require('../../src/read/trees/parsing.ts');

provideParsing(parseWithLezer);
