import type { Analysis, Race, Replay, Row } from '../../webview/protocol';
import type { SortJob } from '../job';
import { analyse } from './analysis';
import { Inspection } from './inspection';
import { race } from './race';
import { record } from './record';
import { lineOfRow, rowsFrom } from './rows';

/** The inspector has a worker to itself, which keeps the sort on show between questions about it. */
let onShow: Inspection;

export const INSPECTOR_TASKS = {
  inspect: (job: SortJob): Analysis => analyse((onShow = new Inspection(job))),
  inspectRows: (from: number): Row[] => rowsFrom(onShow, from),
  inspectLine: (index: number): ReturnType<typeof lineOfRow> => lineOfRow(onShow, index),
  inspectReplay: (): Replay => record(onShow),
  inspectRace: (): Race => race(onShow),
};
