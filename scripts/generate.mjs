import { writeFileSync } from 'node:fs';
import { generatedFiles } from './lib/generated.mjs';

for (const [path, content] of Object.entries(generatedFiles())) writeFileSync(path, content);
