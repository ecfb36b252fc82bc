import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { STATS } from '../release/0.1.0/surface.mjs';
import { RELEASES } from '../release/index.mjs';
import { execute, host, open, picker, setSetting } from './support/editor.mjs';
import { runCase } from './support/run-case.mjs';

for (const [version, release] of Object.entries(RELEASES)) {
  describe(`what ${version} promised`, () => {
    afterEach(async () => {
      await setSetting('sortsmith.presets', undefined);
      await setSetting('sortsmith.rules', undefined);
    });

    for (const [command, [text, want, file]] of Object.entries(release.DIRECT_COMMANDS))
      it(command, () => runCase({ command, file, text, want }));

    it('has every command', async () => {
      const commands = await host.run(({ vscode }) => vscode.commands.getCommands());
      assert.deepEqual(
        release.COMMAND_IDS.filter((id) => !commands.includes(id)),
        [],
      );
    });

    it('runs and lists the presets that it stored', async () => {
      await setSetting('sortsmith.presets', release.PRESETS);
      for (const run of release.PRESET_RUNS) await runCase(run);
      await open('b 1\na 2');
      void execute('sortsmith.sort');
      await picker.expectRows(release.PRESET_ROW);
    });

    if (release.RULES)
      it('runs the rules that it stored', async () => {
        await setSetting('sortsmith.presets', release.PRESETS);
        await setSetting('sortsmith.rules', release.RULES);
        for (const run of release.RULE_RUNS) await runCase({ command: 'sortByRules', ...run });
      });

    for (const [args, fields] of release.API_RUNS ?? [])
      it(`gives the ${Object.keys(fields)} of sortText`, async () => {
        const result = await host.run(
          async ({ vscode }, ...all) =>
            (await vscode.extensions.getExtension('sortsmith.sortsmith').activate()).sortText(...all),
          ...args,
        );
        for (const [name, pattern] of Object.entries(fields)) assert.match(result[name], pattern);
      });
  });
}

describe('the released API', () => {
  it('has every function, and every figure in the stats', async () => {
    const { sorted, transformed } = await host.run(async ({ vscode }) => {
      const api = await vscode.extensions.getExtension('sortsmith.sortsmith').activate();
      return {
        sorted: await api.sortText('{"b": 1, "a": 2}', { unit: 'auto' }, { languageId: 'json' }),
        transformed: [
          await api.transformText('a\nb', [{ op: 'reverse' }]),
          await api.transformText(
            '[1, 2]',
            { steps: [{ op: 'reverse' }], unit: 'auto' },
            { fileName: 'a.json' },
          ),
        ],
      };
    });
    assert.equal(sorted.text, '{"a": 2, "b": 1}');
    assert.deepEqual(
      STATS.filter((name) => typeof sorted.stats[name] !== 'number'),
      [],
    );
    assert.deepEqual(transformed, [{ text: 'b\na' }, { text: '[2, 1]' }]);
  });
});
