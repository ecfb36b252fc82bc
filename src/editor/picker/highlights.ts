import * as vscode from 'vscode';
import type { Preview } from '../../engine/preview';
import type { Target } from '../target';

/** Shows a preview's keys in the editor, without touching the document. */
export class Highlights {
  private readonly firstKey = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    border: '1px solid',
    borderColor: new vscode.ThemeColor('focusBorder'),
    borderRadius: '2px',
  });
  private readonly laterKeys = vscode.window.createTextEditorDecorationType({
    borderStyle: 'none none dotted',
    borderWidth: '1px',
    borderColor: new vscode.ThemeColor('focusBorder'),
  });
  private readonly staying = vscode.window.createTextEditorDecorationType({
    opacity: '0.5',
    after: {
      margin: '0 0 0 1em',
      fontStyle: 'italic',
      color: new vscode.ThemeColor('descriptionForeground'),
    },
  });
  private readonly marked: vscode.TextEditorDecorationType;

  constructor(
    private readonly target: Target,
    markLabel: string,
  ) {
    this.marked = vscode.window.createTextEditorDecorationType({
      opacity: '0.6',
      after: {
        contentText: markLabel,
        margin: '0 0 0 1em',
        color: new vscode.ThemeColor('editorWarning.foreground'),
      },
    });
  }

  show({ keys: [first = [], ...later], marked, staying }: Preview): void {
    const editor = this.target.visibleEditor;
    const layers = [
      [this.firstKey, first],
      [this.laterKeys, later.flat()],
      [this.marked, marked],
    ] as const;
    for (const [type, ranges] of layers)
      editor?.setDecorations(
        type,
        ranges.map((range) => this.target.rangeOf(range)),
      );
    editor?.setDecorations(
      this.staying,
      staying.map((row) => ({
        range: this.target.rangeOf(row),
        renderOptions: { after: { contentText: `${row.kind} stays` } },
      })),
    );
  }

  dispose(): void {
    for (const type of [this.firstKey, this.laterKeys, this.marked, this.staying]) type.dispose();
  }
}
