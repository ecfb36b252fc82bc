import { afterEach, describe, it } from 'mocha';
import assert from 'node:assert/strict';
import { COMMAND_IDS, DIRECT_COMMANDS, PRESETS, STATS } from '../release/0.1.0/surface.mjs';
import { execute, host, open, picker, runCase, setSetting } from './support/editor.mjs';

describe('what 0.1.0 promised', () => {
  afterEach(() => setSetting('sortsmith.presets', undefined));

  for (const [command, [text, want]] of Object.entries(DIRECT_COMMANDS))
    it(command, () => runCase({ command, text, want }));

  it('has every command and function, and every figure in the stats', async () => {
    const { commands, sorted, transformed } = await host.run(async ({ vscode }) => {
      const api = await vscode.extensions.getExtension('sortsmith.sortsmith').activate();
      return {
        commands: await vscode.commands.getCommands(),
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
    assert.deepEqual(
      COMMAND_IDS.filter((id) => !commands.includes(id)),
      [],
    );
    assert.equal(sorted.text, '{"a": 2, "b": 1}');
    assert.deepEqual(
      STATS.filter((name) => typeof sorted.stats[name] !== 'number'),
      [],
    );
    assert.deepEqual(transformed, [{ text: 'b\na' }, { text: '[2, 1]' }]);
  });

  it('runs and lists the presets that it stored', async () => {
    await setSetting('sortsmith.presets', PRESETS);
    await runCase({ args: { preset: 'most first' }, text: 'B 1\na 1\nc 10', want: 'c 10\na 1\nB 1' });
    await runCase({ command: 'transform', args: { preset: 'tidy.up' }, text: ' a\n\na', want: 'a' });
    await open('b 1\na 2');
    void execute('sortsmith.sort');
    await picker.expectRows(/most first\s*column 2, number, reversed, then ignoring case/);
  });
});
