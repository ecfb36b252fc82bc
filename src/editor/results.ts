import type { Outcome } from '../engine/job';
import { InputError } from '../text/input-error';
import type { Range } from '../text/ranges';
import { showStatus, type Link } from './status';
import type { Target } from './target';

const TO_INSPECTOR: Link = { title: 'Show Inspector', command: 'sortsmith.showInspector' };
const TO_UNREAD: Link = { title: 'Select Items That Were Not Read', command: 'sortsmith.selectUnread' };
const TO_NATURAL_ORDER: Link = {
  title: 'Sort in Natural Order',
  command: 'sortsmith.sort',
  argument: { unit: 'auto', infer: 'collation', by: [{}] },
};

/** Tells the result of a command, and remembers what its links lead to. */
export class Results {
  private unread: { ranges: readonly Range[]; target: Target; version: number } | undefined;

  show({ headline, summary, warning, report, unread }: Outcome, target: Target): void {
    if (report) this.unread = unread && { ranges: unread, target, version: target.document.version };
    const links = [
      ...(report ? [TO_INSPECTOR] : []),
      ...(unread ? [TO_UNREAD] : []),
      ...(report?.offersUsualOrder ? [TO_NATURAL_ORDER] : []),
    ];
    showStatus(headline ?? summary, warning ? [warning, summary] : [summary], links);
  }

  async selectUnread(): Promise<void> {
    if (!this.unread)
      throw new InputError('The last sort read a value in every item, or nothing has been sorted yet.');
    const { ranges, target, version } = this.unread;
    if (target.document.isClosed || target.document.version !== version)
      throw new InputError(
        'The document has changed since the sort. Sort again to find the items that were not read.',
      );
    await target.reveal(ranges);
  }
}
