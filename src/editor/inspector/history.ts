import type * as vscode from 'vscode';
import type { SortJob } from '../../engine/job';
import type { SortReport } from '../../sort/report';

export interface FinishedSort {
  report: SortReport;
  job: SortJob;
  uri: vscode.Uri;
  /** The line of the document at which the job's text starts. */
  firstLine: number;
}

export interface HistoryEntry extends FinishedSort {
  id: string;
  time: Date;
}

const MAX_ENTRIES = 20;
/** About 40 MB. The newest sort is kept whatever its size. */
const MAX_CHARACTERS = 20_000_000;

/** The last sorts of this window, newest first. They hold document text, and so live in memory only. */
export class History {
  entries: readonly HistoryEntry[] = [];
  private lastId = 0;

  find(id: string): HistoryEntry | undefined {
    return this.entries.find((entry) => entry.id === id);
  }

  add(sort: FinishedSort): HistoryEntry {
    const entry = { ...sort, id: String(++this.lastId), time: new Date() };
    let characters = 0;
    this.entries = [entry, ...this.entries].filter(
      ({ job }, index) =>
        ((characters += job.source.text.length) <= MAX_CHARACTERS || index === 0) && index < MAX_ENTRIES,
    );
    return entry;
  }
}
