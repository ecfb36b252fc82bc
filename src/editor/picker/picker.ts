import * as vscode from 'vscode';
import type { Outcome } from '../../engine/job';
import { Cancelled } from '../../engine/thread';
import { InputError } from '../../text/input-error';
import type { Args } from '../../typed/read';
import { messageOf, withProgress } from '../messages';
import { asPlainText } from '../plain-text';
import type { Target } from '../target';
import type { Builder, Built, View } from '../../picker/builder';
import { Highlights } from './highlights';
import { ResultDiff } from './result-diff';
import { CHAIN_ACTIONS, leadRows, type ChainAction, type Row } from '../../picker/rows';

type Item<State> = vscode.QuickPickItem & Pick<Row<State>, 'then'>;
type Button = vscode.QuickInputButton & { action?: ChainAction };

/** A preview that comes this soon after the keystroke is drawn together with the rows, which spares a flicker. */
const PREVIEW_WAIT_MS = 25;

const BUTTONS = Object.fromEntries(
  Object.entries(CHAIN_ACTIONS).map(([action, { icon, tooltip }]) => [
    action,
    { iconPath: new vscode.ThemeIcon(icon), tooltip, action },
  ]),
) as Record<ChainAction, Button>;

function itemOf<State>({ label, description, detail, icon, then }: Row<State>): Item<State> {
  if (!then) return { label, kind: vscode.QuickPickItemKind.Separator };
  return {
    label: (icon ? `$(${icon}) ` : '') + asPlainText(label),
    description: description && asPlainText(description),
    detail: detail && asPlainText(detail),
    // VS Code would hide the rows that do not contain the input.
    alwaysShow: true,
    then,
  };
}

function looksOf(items: readonly vscode.QuickPickItem[]): string {
  return JSON.stringify(items, ['label', 'description', 'detail', 'kind']);
}

/** The window of a builder: one quick pick that stays open while a chain is built. It never edits the document. */
export class Picker<State extends Args> {
  private readonly quickPick = vscode.window.createQuickPick<Item<State>>();
  private readonly highlights: Highlights;
  private readonly diff: ResultDiff;
  private readonly closing = new AbortController();
  private refreshing = new AbortController();
  /** The input that the rows were drawn for. Nothing, if they are those of another screen. */
  private drawnFor: string | undefined;
  private wantsDiff = false;
  private isSlow = false;
  private finish: (built: Built<State> | undefined) => void = () => {};

  constructor(
    private readonly target: Target,
    private readonly builder: Builder<State>,
    markLabel: string,
    private readonly outcomeOf: (chain: State, signal: AbortSignal) => Promise<Outcome>,
  ) {
    this.highlights = new Highlights(target, markLabel);
    this.diff = new ResultDiff(target);
  }

  /** Resolves to nothing on Escape. */
  async pick(): Promise<Built<State> | undefined> {
    const { quickPick, builder } = this;
    const built = new Promise<Built<State> | undefined>((resolve) => (this.finish = resolve));
    // The rows come in their own order. VS Code has this switch in every release, but not in its typings.
    Object.assign(quickPick, { sortByLabel: false });
    quickPick.value = builder.line;
    quickPick.onDidHide(() => this.finish(undefined));
    quickPick.onDidAccept(() => {
      // The keys may have outrun the rows, and then Enter means the first row that there will be.
      const isDrawn = this.drawnFor === builder.line;
      void this.follow(isDrawn ? quickPick.selectedItems.at(0)?.then : undefined);
    });
    quickPick.onDidTriggerButton((button: Button) => this.follow(button.action ?? 'back'));
    quickPick.onDidChangeValue((line) => {
      if (line === builder.line) return;
      builder.line = line;
      void this.refresh();
    });
    await this.refresh();
    quickPick.show();
    try {
      return await built;
    } finally {
      this.closing.abort();
      this.refreshing.abort();
      quickPick.dispose();
      this.highlights.dispose();
      await this.diff.close();
    }
  }

  private async follow(then: Row<State>['then']): Promise<void> {
    const { builder, quickPick } = this;
    if (!builder.isLoaded) await builder.load(this.closing.signal);
    if (this.closing.signal.aborted) return;
    const ending = builder.follow(then);
    if (typeof ending === 'object') return this.finish(ending);
    // The user will want to scroll in the diff.
    if (ending === 'diff') this.wantsDiff = quickPick.ignoreFocusOut = true;
    else this.drawnFor = undefined;
    if (quickPick.value !== builder.line) quickPick.value = builder.line;
    await this.refresh();
  }

  /** Draws the screen, and again when its preview is late. */
  private async refresh(): Promise<void> {
    this.refreshing.abort();
    const { signal } = (this.refreshing = new AbortController());
    const { builder, closing } = this;
    // Where the last preview was slow, the rows do not wait for this one.
    let isDrawn = this.isSlow && builder.isLoaded;
    if (isDrawn) this.draw(true);
    const begun = performance.now();
    const late = new Promise<void>((resolve) => setTimeout(resolve, PREVIEW_WAIT_MS));
    const previewed = builder.preview(signal, closing.signal).then(() => {
      if (signal.aborted) return;
      this.isSlow = performance.now() - begun > PREVIEW_WAIT_MS;
      isDrawn = true;
      this.draw(false);
      if (this.wantsDiff) void this.showDiff(signal);
    });
    await Promise.race([previewed, late]);
    if (!isDrawn && !signal.aborted) this.draw(true);
  }

  private draw(isBusy: boolean): void {
    const view = this.builder.view();
    try {
      this.target.checkUnchanged();
      this.show(view, isBusy);
    } catch (error) {
      this.showError(view, error);
    }
  }

  private showError(view: View<State>, error: unknown): void {
    const preview = { ...view.preview, keys: [], marked: [], warning: undefined, error: messageOf(error) };
    const others = view.rows.filter(({ then }) => then !== 'enter');
    this.show({ ...view, preview, rows: [...leadRows<State>(view.title, preview), ...others] }, false);
  }

  private show(
    { title, placeholder, rows, canGoBack, actions, preview }: View<State>,
    isBusy: boolean,
  ): void {
    const { quickPick } = this;
    this.highlights.show(preview);
    Object.assign(quickPick, { title, placeholder, busy: isBusy });
    const buttons = [
      ...(canGoBack ? [vscode.QuickInputButtons.Back] : []),
      ...actions.map((each) => BUTTONS[each]),
    ];
    // New buttons would take the focus from the one that has it.
    if (
      buttons.length !== quickPick.buttons.length ||
      buttons.some((each, index) => each !== quickPick.buttons[index])
    )
      quickPick.buttons = buttons;
    // After a heading, VS Code would start on another row than the first.
    this.showItems(rows.filter(({ then }, index) => index > 0 || then).map(itemOf));
  }

  private showItems(items: readonly Item<State>[]): void {
    const { quickPick, builder } = this;
    const isSameScreen = this.drawnFor !== undefined;
    // VS Code may still report a row of an earlier list as the active one.
    const focused = quickPick.activeItems.find((row) => quickPick.items.includes(row));
    const place = this.drawnFor === builder.line && focused !== quickPick.items[0] ? focused : undefined;
    this.drawnFor = builder.line;
    // A new list would take back an arrow key that was pressed while the list was on its way.
    if (isSameScreen && looksOf(items) === looksOf(quickPick.items))
      return quickPick.items.forEach((item, index) => (item.then = items[index].then));
    quickPick.items = items;
    const active = place?.label && quickPick.items.find(({ label, then }) => then && label === place.label);
    if (active) quickPick.activeItems = [active];
  }

  private async showDiff(signal: AbortSignal): Promise<void> {
    const { chain } = this.builder;
    if (chain instanceof InputError) return;
    try {
      const outcome = await withProgress('Working out the result…', (cancel) =>
        this.outcomeOf(chain, AbortSignal.any([cancel, signal])),
      );
      if (!signal.aborted) await this.diff.show(outcome);
    } catch (error) {
      if (error instanceof Cancelled || signal.aborted) return;
      // The diff of an earlier chain must not pass for this one.
      if (this.diff.isOpen) await this.diff.show({ edits: [] });
      this.showError(this.builder.view(), error);
    }
  }
}
