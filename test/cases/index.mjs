import { outsideCases } from '../support/outside-cases.mjs';
import blocks from './blocks.mjs';
import lines from './lines.mjs';
import rows from './rows.mjs';

export const CASES = { lines, rows, blocks, 'from outside': outsideCases() };
