import { existsSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { parentOf } from '../../engine/review/disk';
import { relativeTo } from '../../engine/review/settings';
import { hasWildcard, matchesGlob, mayMatchBelow } from '../../text/globs';
import { quote } from '../../text/input-error';
import { WrongCall } from './exit';
import { spellingsOf, upFrom } from './paths';

/** A path on the command line. */
export interface Operand {
  readonly given: string;
  /** The real path comes first. For a pattern, these are of the folder before its first wildcard. */
  readonly paths: readonly string[];
  /** The real folder that it is, or is in. */
  readonly folder: string;
  /** The rest of a pattern such as locales\*.json, which no shell on Windows expands. */
  readonly pattern?: string;
}

const folded = (path: string): string => (process.platform === 'win32' ? path.toLowerCase() : path);

export const notFound = (given: string): WrongCall =>
  new WrongCall(`There is no file or folder ${quote(given)}. Check the path.`);

export function operandOf(given: string): Operand {
  const parts = given.replaceAll(sep, '/').split('/');
  const wild = existsSync(given) ? -1 : parts.findIndex(hasWildcard);
  const start =
    wild < 0
      ? given
      : parts
          .slice(0, wild)
          .map((part) => `${part}/`)
          .join('') || '.';
  if (!existsSync(start)) throw notFound(given);
  const paths = spellingsOf(start);
  const folder = statSync(start).isDirectory() ? paths[0] : parentOf(paths[0])!;
  return { given, paths, folder, pattern: wild < 0 ? undefined : folded(parts.slice(wild).join('/')) };
}

export function fits({ paths, pattern }: Operand, path: string, test = matchesGlob): boolean {
  return paths.some((start) => {
    const rest = relativeTo(start, path);
    return rest !== undefined && test(pattern!.replace(/\/$/, ''), folded(rest));
  });
}

/** What some operands ask for. A hook may pass thousands of them. */
export class Asked {
  private readonly whole: ReadonlySet<string>;
  private readonly onTheWay: ReadonlySet<string>;
  private readonly patterns: readonly Operand[];

  constructor(operands: readonly Operand[]) {
    this.patterns = operands.filter(({ pattern }) => pattern);
    this.whole = new Set(operands.flatMap(({ paths, pattern }) => (pattern ? [] : paths)));
    this.onTheWay = new Set(operands.flatMap(({ paths }) => paths.flatMap(upFrom)));
  }

  /** The path is an operand, or lies in one. */
  includes(path: string): boolean {
    return upFrom(path).some(
      (each) => this.whole.has(each) || this.patterns.some((operand) => fits(operand, each)),
    );
  }

  /** The path is an operand, or holds one. */
  names(path: string): boolean {
    return this.onTheWay.has(path) || this.patterns.some((operand) => fits(operand, path));
  }

  /** The path is included, or something in it may be. */
  concerns(path: string): boolean {
    return (
      this.onTheWay.has(path) ||
      this.includes(path) ||
      this.patterns.some((operand) => fits(operand, path, mayMatchBelow))
    );
  }
}
