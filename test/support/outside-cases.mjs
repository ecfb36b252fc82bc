import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Further cases, from the .jsonl files and folders of them that SORTSMITH_CASES lists, as PATH does. */
export function outsideCases() {
  return (process.env.SORTSMITH_CASES?.split(delimiter) ?? [])
    .flatMap((path) => (path.endsWith('.jsonl') ? path : readdirSync(path).map((file) => join(path, file))))
    .filter((file) => file.endsWith('.jsonl'))
    .flatMap((file) => readFileSync(file, 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line));
}
