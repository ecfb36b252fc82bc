import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Further cases, from the .jsonl files of the folder that SORTSMITH_CASES names. */
export function outsideCases() {
  const folder = process.env.SORTSMITH_CASES;
  if (!folder) return [];
  return readdirSync(folder)
    .filter((file) => file.endsWith('.jsonl'))
    .flatMap((file) => readFileSync(join(folder, file), 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line));
}
