import { InputError } from '../text/input-error';

/** VS Code keeps longer documents from extensions, and so would keep the result from the next command. */
const MAX_LENGTH = 50 * 1024 * 1024;

/** Counts how a step makes a document grow, and refuses before the text is built. */
export class Growth {
  constructor(
    private length: number,
    private readonly limit = MAX_LENGTH,
  ) {}

  get room(): number {
    return this.limit - this.length;
  }

  add(characters: number): void {
    this.check(characters);
    this.length += characters;
  }

  check(characters: number): void {
    if (characters > 0 && characters > this.room) {
      throw new InputError(
        `The result would be too large: over ${this.limit >> 20} million characters. Select less, or insert shorter text.`,
      );
    }
  }
}
