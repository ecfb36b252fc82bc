import * as vscode from 'vscode';
import type { StartWorker } from '../../engine/thread';
import { counted } from '../../order/input-error';
import { History, type FinishedSort } from './history';
import { Panel } from './panel';

export class Inspector {
  private readonly history = new History();
  private readonly statusItem = vscode.window.createStatusBarItem(
    'swaps',
    vscode.StatusBarAlignment.Right,
    101,
  );
  private panel: Panel | undefined;

  constructor(
    private readonly extensionUri: vscode.Uri,
    readonly startWorker: StartWorker,
  ) {
    this.statusItem.name = 'Sortsmith Swaps';
    this.statusItem.tooltip = 'Show the last sort in the Sortsmith inspector';
    this.statusItem.command = 'sortsmith.showInspector';
  }

  add(sort: FinishedSort): void {
    this.history.add(sort);
    this.statusItem.text = `$(arrow-swap) ${counted(sort.report.stats.swaps, 'swap')}`;
    this.statusItem.show();
    this.send();
  }

  show(): void {
    if (this.panel) this.panel.reveal();
    else
      this.panel = new Panel(
        this.extensionUri,
        () => this.send(),
        () => (this.panel = undefined),
      );
  }

  private send(): void {
    const report = this.history.entries[0]?.report;
    this.panel?.post({
      type: 'sort',
      sort: report && { title: `${report.subject} by ${report.chain}`, stats: { ...report.stats } },
    });
  }

  dispose(): void {
    this.panel?.dispose();
    this.statusItem.dispose();
  }
}
