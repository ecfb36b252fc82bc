const { reporters } = require('mocha');

/** Ends with the tests that were tried again, since a pass on the second try can hide a fault. */
module.exports = class extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const retried = [];
    runner.on('retry', (test, error) =>
      retried.push(`    ${test.fullTitle()}: ${error.message.split('\n')[0]}`),
    );
    runner.once('end', () => console.log([`  ${retried.length} retried`, ...retried, ''].join('\n')));
  }
};
