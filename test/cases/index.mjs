import { outsideCases } from '../support/outside-cases.mjs';
import blocks from './blocks.mjs';
import lines from './lines.mjs';
import rows from './rows.mjs';
import transforms from './transforms.mjs';

export const CASES = { lines, rows, blocks, transforms, 'from outside': outsideCases() };
