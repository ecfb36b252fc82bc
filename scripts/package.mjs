import { createVSIX } from '@vscode/vsce';
import { readdirSync, rmSync } from 'node:fs';

await import('./build.mjs');
for (const file of readdirSync('.')) if (file.endsWith('.vsix')) rmSync(file);
// The project has no public repository yet, so links in the README stay relative.
await createVSIX({ dependencies: false, allowMissingRepository: true, rewriteRelativeLinks: false });
