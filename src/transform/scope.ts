import { choose, type Choice } from '../choose/choose';
import type { SortSpec } from '../order/spec';
import { countOf, type CutOptions, type Items, type List } from '../read/items';
import { cutLines } from '../read/lines/cut-lines';
import { recut } from '../read/recut';
import type { SortRun } from '../sort/sort-draft';
import { mapRanges, type Edit } from '../text/edits';
import { lineBreakOf, wholeLines } from '../text/lines';
import { isEmpty, merged, trimmed, type Range } from '../text/ranges';
import { selectedRanges } from '../text/selections';
import { arrange, type ArrangeOptions } from '../write/arrange';
import type { Draft } from '../write/draft';
import { detected } from './detect';
import { Growth } from './limit';

export interface Rearranged extends ArrangeOptions {
  order: Uint32Array;
}

/** A step gets the items that the pipeline's fields say, those that are detected, or every line. */
export type Taking = 'asSet' | 'detected' | 'lines';

/**
 * What the steps of a pipeline work on. The first step that needs items settles the regions and how they are cut,
 * so that a later one never strays outside them, however little is left.
 */
export class Scope {
  /** How the running step wants text cut. */
  options: CutOptions = {};
  taking: Taking = 'asSet';
  prefersLines: (list: List) => boolean = () => false;
  /** The same for the first step that gets detected items, if there is one. */
  firstDetected: Pick<Scope, 'options' | 'prefersLines'> | undefined;
  /** What the steps have to say beside their result. */
  readonly notes: string[] = [];
  /** A step has deleted every item that it got. */
  isEmptied = false;
  /** Whether the running step makes other items out of those it gets. */
  reshapes = false;
  /** How many items the steps have removed, and what they were called. */
  removed = 0;
  noun = 'line';
  /** The items of the original text that the first removal takes, if asked for. */
  doomed: Range[] | undefined;
  lastSort:
    { run: SortRun; spec: SortSpec; source: Draft['source']; selections: readonly Range[] } | undefined;
  readonly lineBreak: string;
  private settled: (Range & { items: Items })[] | undefined;
  private isReshaped = false;
  private unit: CutOptions['unit'];
  private readonly original: string;

  constructor(
    readonly draft: Draft,
    /** Whether any step of the pipeline works on items, rather than on what is selected. */
    readonly hasItemSteps: boolean,
  ) {
    this.original = draft.text;
    this.lineBreak = draft.source.lineBreak ?? lineBreakOf(draft.text);
  }

  /** The text with the document's own line breaks. */
  withLineBreaks(text: string): string {
    return text.includes('\n') ? text.replace(/\r?\n/g, this.lineBreak) : text;
  }

  growth(): Growth {
    return new Growth(this.draft.text.length, this.draft.source.maxLength);
  }

  /** Exactly what is selected, or what earlier steps have made of it. */
  ranges(): Range[] {
    return (
      this.settled?.map(({ start, end }) => ({ start, end })) ??
      selectedRanges(this.draft.text, this.draft.selections)
    );
  }

  /** The cursors, if nothing is selected and no step has made them mean the document. */
  cursors(): readonly Range[] | undefined {
    const { selections } = this.draft;
    return !this.hasItemSteps && selections.length > 0 && selections.every(isEmpty) ? selections : undefined;
  }

  /** With `withBlank`, blank lines are items too where items are lines. */
  items(withBlank = false): Items[] {
    const { source, selections } = this.draft;
    if (this.taking === 'lines') return this.lines().map((lines) => cutLines(source.text, lines, withBlank));
    if (this.settled && !this.isReshaped)
      return this.settled.map(({ items, ...region }) => recut(source, selections, items, region, withBlank));
    if (this.settled?.length === 0) return [];
    const choices = this.chosen(this, this.taking);
    const regions = choices.map(({ items }) => items);
    // Members sort by their names, and rows by their columns, as they do in Sort….
    if (this.taking === 'detected') this.unit = regions[0].kind === 'lines' ? 'line' : 'auto';
    this.settled = regions.map((items) => ({ ...items.region, items }));
    this.isReshaped = false;
    // Lines with one line break between each two have no blank ones among them.
    return regions.map((items) =>
      withBlank && items.kind === 'lines' && items.unit === 'line' && items.gap === undefined
        ? cutLines(source.text, items.region, true)
        : items,
    );
  }

  /** How the running step reads the keys of the items that it got. */
  get keyOptions(): CutOptions {
    return this.taking === 'detected' ? { ...this.options, unit: this.unit } : this.options;
  }

  /** Whether other steps of the pipeline work on the items of a list, whose indentation is then part of its syntax. */
  isInList(): boolean {
    if (this.taking !== 'lines' || !this.firstDetected) return false;
    const items = this.settled?.[0]?.items ?? this.chosen(this.firstDetected, 'detected')[0].items;
    return items.kind === 'list';
  }

  private chosen(
    { options, prefersLines }: Pick<Scope, 'options' | 'prefersLines'>,
    taking: Taking,
  ): Choice[] {
    const { source, selections, anyway } = this.draft;
    const ranges = this.settled ? this.ranges() : selections;
    return taking === 'detected'
      ? detected(source, ranges, { ...options, anyway }, prefersLines)
      : choose(source, ranges, { ...options, anyway });
  }

  private lines(): Range[] {
    const { text } = this.draft;
    const exact = (range: Range): Range =>
      this.settled?.[0].items.kind === 'list' ? trimmed(text, range) : range;
    return merged(this.ranges().map((range) => wholeLines(text, exact(range))));
  }

  /** After a step that makes other items, the next step looks at the text afresh. */
  markReshaped(): void {
    this.isReshaped = true;
  }

  rearrange(regions: readonly Items[], plan: (items: Items) => Rearranged): void {
    const arrangements = regions.map((items) => {
      const { order, ...options } = plan(items);
      this.noteRemovals(items, order);
      return { ...arrange(items, order, options), reshapes: this.reshapes };
    });
    this.isEmptied ||= regions.some(countOf) && arrangements.every(({ order }) => order.length === 0);
    this.follow(this.draft.rearrange(arrangements));
  }

  apply(edits: readonly Edit[]): void {
    this.draft.apply(edits);
    this.follow(edits);
  }

  /** Keeps the regions in step with edits to the draft. */
  follow(edits: readonly Edit[]): void {
    if (!this.settled) return;
    const before = this.settled;
    const mapped = mapRanges(before, edits).map((region, index) => ({
      ...region,
      items: before[index].items,
    }));
    // One edit can reach into two regions, which are then one.
    this.settled = merged(
      mapped.filter((region) => !isEmpty(region)),
      { touching: false },
    );
  }

  private noteRemovals(items: Items, order: Uint32Array): void {
    if (order.length === countOf(items)) return;
    this.removed += countOf(items) - order.length;
    this.noun = items.noun;
    if (!this.doomed || items.slots.text !== this.original) return;
    const kept = new Set(order);
    items.slots.starts.forEach(
      (start, item) => kept.has(item) || this.doomed!.push({ start, end: items.slots.ends[item] }),
    );
  }
}
