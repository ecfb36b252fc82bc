import assert from 'node:assert/strict';
import { linesOf, textOf } from './data.mjs';
import { builtEngine, ms, printHead, printRow, race, times, verdict } from './measure.mjs';

const COUNT = 100_000;

export async function inference() {
  const engine = builtEngine();
  printHead('Smart Sort on 100,000 lines (at most 1.1×)', 'work', 'without', 'inferring', 'ratio', '');
  const shuffled = textOf(linesOf('names', COUNT));
  const { text: kept } = await engine.sortText(textOf(linesOf('names', COUNT - 20)), {});
  const WORK = { shuffled, 'sorted, 20 lines appended': `${kept}\n${textOf(linesOf('words', 20))}` };
  for (const [name, text] of Object.entries(WORK)) {
    const input = { source: { text, fileName: 'a.txt' }, selections: [{ start: 0, end: text.length }] };
    const tenTimes = (infer) => async () => {
      for (let round = 1; round < 10; round++)
        await engine.run('sort', { ...input, spec: { unit: 'auto', infer } });
      return engine.run('sort', { ...input, spec: { unit: 'auto', infer } });
    };
    const [plain, inferring] = await race(tenTimes(undefined), tenTimes('collation'));
    assert.deepEqual(inferring.value.edits, plain.value.edits);
    const ratio = inferring.ms / plain.ms;
    printRow(name, ms(plain.ms / 10), ms(inferring.ms / 10), times(ratio), verdict(ratio <= 1.1));
  }
  engine.dispose();
}
