import { isUtf8 } from 'node:buffer';
import { InputError, quote } from '../../text/input-error';

// Bytes to text and back, as VS Code does it and by its names for encodings.

const MARKS = { utf8: [0xef, 0xbb, 0xbf], utf16le: [0xff, 0xfe], utf16be: [0xfe, 0xff] };
/** VS Code takes a file for binary if it has a zero among its first bytes. */
const BYTES_JUDGED = 512;

const CONTROL = /(?![\t\n\r\f])[\p{Cc}\p{Cs}\p{Cn}\p{Co}]/u;

const isUtf8Name = (name: unknown): boolean => /^utf-?8(?:bom)?$/i.test(String(name));

function iconv(): typeof import('iconv-lite') {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- its tables are large, and few files need them
  return require('iconv-lite') as typeof import('iconv-lite');
}

export function checkEncoding(name: unknown): void {
  if (!isUtf8Name(name) && !iconv().encodingExists(String(name)))
    throw new InputError(
      `The encoding ${quote(String(name))} is not known. Use a name such as utf8 or windows1252.`,
    );
}

/** The encoding of bytes that read as text in UTF-16. In the wrong byte order, no line break or space would show. */
export function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = Buffer.from(bytes.subarray(0, Math.min(bytes.length & ~1, 2 * BYTES_JUDGED)));
  const isText = (text: string): boolean => /[\n ,:]/.test(text) && !CONTROL.test(text.slice(0, -1));
  if (isText(start.toString('utf16le'))) return 'utf16le';
  return isText(start.swap16().toString('utf16le')) ? 'utf16be' : undefined;
}

/** A file's bytes, without the byte-order mark that tells their encoding if there is one. */
export class Encoded {
  readonly isBinary: boolean;
  private readonly encoding: string;
  private readonly mark: Buffer;
  private readonly body: Buffer;

  constructor(bytes: Buffer, usual: string) {
    const [encoding = usual, mark = []] =
      Object.entries(MARKS).find(([, each]) => each.every((byte, at) => bytes[at] === byte)) ?? [];
    this.encoding = encoding;
    this.mark = bytes.subarray(0, mark.length);
    this.body = bytes.subarray(mark.length);
    this.isBinary = !/^utf-?16/i.test(encoding) && bytes.subarray(0, BYTES_JUDGED).includes(0);
  }

  /** The mark as a line of a diff must have it. Diffs are in UTF-8. */
  get markInText(): string {
    return this.mark.length > 0 && isUtf8Name(this.encoding) ? '\ufeff' : '';
  }

  encode(text: string): Buffer {
    return isUtf8Name(this.encoding) ? Buffer.from(text) : iconv().encode(text, this.encoding);
  }

  /** Nothing, if the text would not give the same bytes again. */
  text(): string | undefined {
    if (isUtf8Name(this.encoding)) return isUtf8(this.body) ? this.body.toString() : undefined;
    const text = this.decode(this.body);
    return this.encode(text).equals(this.body) ? text : undefined;
  }

  /** Another text in the same encoding, with the same mark. Only UTF-8 can do without it. */
  bytesOf(text: string, keepsMark = true): Buffer {
    const bytes = this.encode(text);
    if (!isUtf8Name(this.encoding) && this.decode(bytes) !== text)
      throw new InputError(
        `The result has characters that ${this.encoding} lacks. Convert the file to UTF-8 first.`,
      );
    return this.mark.length > 0 && (keepsMark || !isUtf8Name(this.encoding))
      ? Buffer.concat([this.mark, bytes])
      : bytes;
  }

  private decode(bytes: Buffer): string {
    return iconv().decode(bytes, this.encoding, { stripBOM: false });
  }
}
