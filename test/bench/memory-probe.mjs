// Prints by how many bytes one sort of a file raises this process's peak memory.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { builtEngine } from './measure.mjs';

const [file, spec] = process.argv.slice(2);
const engine = builtEngine();
await engine.sortText('b\na\n'.repeat(10_000));
const text = readFileSync(file, 'utf8');
globalThis.gc();
await new Promise((resolve) => setTimeout(resolve, 200));
const before = process.memoryUsage.rss();
await engine.run('sortText', {
  source: { text, fileName: basename(file) },
  selections: [],
  spec: JSON.parse(spec),
});
// On Linux, maxRSS also remembers the size of the process that started this one.
const peak =
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;
console.log(peak * 1024 - before);
process.exit();
