// npm run bench -- [part] [pattern of rows]
import { cpus } from 'node:os';
import { code } from './code.mjs';
import { command } from './command.mjs';
import { documents } from './documents.mjs';
import { editor } from './editor.mjs';
import { inference } from './inference.mjs';
import { keys } from './keys.mjs';
import { parts } from './parts.mjs';
import { regions } from './regions.mjs';
import { saving } from './saving.mjs';
import { scaling } from './scaling.mjs';
import { selections } from './selections.mjs';
import { sorts } from './sorts.mjs';
import { stepGrowth } from './step-growth.mjs';
import { transforms } from './transforms.mjs';
import { typing } from './typing.mjs';

const PARTS = {
  sorts,
  inference,
  scaling,
  selections,
  code,
  documents,
  keys,
  transforms,
  steps: stepGrowth,
  regions,
  command,
  editor,
  parts,
  saving,
  typing,
};
const [part, only] = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, run] of Object.entries(PARTS)) if (!part || part === name) await run(only);
process.exit();
