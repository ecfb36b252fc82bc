import type { Syntax } from '../syntax/syntax';
import { CPP } from './cpp';
import { CSS } from './css';
import { GO } from './go';
import { JAVA } from './java';
import { JAVASCRIPT } from './javascript';
import { MARKDOWN } from './markdown';
import { MARKUP } from './markup';
import { PHP } from './php';
import { PYTHON } from './python';
import { RUST } from './rust';
import { YAML } from './yaml';

export const TREE_LANGUAGES: Syntax[] = [
  ...JAVASCRIPT,
  PYTHON,
  GO,
  RUST,
  JAVA,
  CPP,
  PHP,
  ...CSS,
  ...MARKUP,
  YAML,
  MARKDOWN,
];
