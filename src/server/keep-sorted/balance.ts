const QUOTES = ['"""', "'''", '```', '"', "'", '`'];

/** What `block=yes` knows of code: it counts brackets outside quotes and comments, and nothing more. */
export class Balance {
  private readonly open = [0, 0, 0];
  private quote: string | undefined;

  constructor(private readonly commentMarker: string | undefined) {}

  get isOpen(): boolean {
    return this.quote !== undefined || this.open.some((count) => count !== 0);
  }

  read(line: string): void {
    for (let at = 0; at < line.length; at++) {
      if (this.quote === undefined) {
        if (this.commentMarker && line.startsWith(this.commentMarker, at)) return;
        const bracket = '()[]{}'.indexOf(line[at]);
        if (bracket >= 0) this.open[bracket >> 1] += bracket % 2 ? -1 : 1;
      }
      if (!'"\'`'.includes(line[at])) continue;
      const quote = QUOTES.find(
        (each) => line.startsWith(each, at) && (each.length > 1 || line[at - 1] !== '\\'),
      );
      if (!quote || (this.quote && this.quote !== quote)) continue;
      this.quote = this.quote ? undefined : quote;
      at += quote.length - 1;
    }
  }
}
