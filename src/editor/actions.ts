import type * as vscode from 'vscode';
import type { Input, Outcome } from '../engine/job';
import { messagesOf } from '../engine/review/review';
import type { Runner } from '../engine/runner';
import { syntaxOf } from '../languages';
import { asJson } from '../languages/json';
import type { PresetKind } from '../order/presets';
import { SMART_SORT, unitOf, type Key, type SortSpec } from '../order/spec';
import { validateSortSpec } from '../order/validate';
import type { Stats } from '../sort/sort-draft';
import { tapeOf } from '../syntax/tape';
import { counted, InputError } from '../text/input-error';
import { emptyAt } from '../text/ranges';
import type { WarningKind } from '../text/warnings';
import { validatePipeline, type Pipeline } from '../transform/pipeline';
import { warnIfBroken } from './breakage';
import { deliver } from './elsewhere';
import type { FinishedSort } from './inspector/history';
import { Overrulable, showWarning } from './messages';
import type { Flow } from './picker/flow';
import { Picker } from './picker/picker';
import { ask } from './picker/questions';
import { sortFlow, type Saved } from './picker/sort-flow';
import { transformFlow } from './picker/transform-flow';
import { presetsOf, resolveArgument, savePreset } from './presets';
import { Recent } from './recent';
import type { Results } from './results';
import { ruledJobOf } from './saving/ruled-job';
import { showStatus } from './status';
import { activeEditor, Target } from './target';

export interface CommandResult {
  changed: boolean;
  stats?: Stats;
  error?: string;
  warning?: string;
}

export const UNCHANGED: CommandResult = Object.freeze({ changed: false });

/** What sorts and transforms differ in, on their way from an argument or a picker to an edit. */
interface Kind<State> {
  name: PresetKind;
  progressTitle: string;
  /** The button that accepts a warning that has stopped the command. */
  anywayLabel: string;
  recent: Recent<State>;
  validate: (value: unknown) => State;
  /** Whether the text around the selected lines makes no difference. */
  isLocal(state: State): boolean;
  /** Whether the result goes into the document. */
  writes(state: State): boolean;
  /** Whether the engine has read the result again. */
  isChecked(state: State): boolean;
  /** The same with the items that Smart Sort would take. */
  asSmartSort?(this: void, state: State): State;
  flow(target: Target, saved: Saved<State>, only?: string): Flow<State>;
  outcome(input: Input, state: State, signal: AbortSignal): Promise<Outcome>;
}

export class Actions {
  private readonly sorts: Kind<SortSpec>;
  private readonly transforms: Kind<Pipeline>;
  private last: (() => Promise<CommandResult>) | undefined;

  constructor(
    private readonly runner: Runner,
    storage: vscode.Memento,
    private readonly results: Results,
    private readonly onSorted: (sort: FinishedSort) => void,
  ) {
    this.sorts = {
      name: 'sort',
      progressTitle: 'Sorting…',
      anywayLabel: 'Sort Anyway',
      recent: new Recent(storage, 'recentSorts', validateSortSpec),
      validate: validateSortSpec,
      isLocal: (spec) => ['line', 'paragraph', 'selection'].includes(unitOf(spec)),
      writes: () => true,
      isChecked: (spec) => ['auto', 'block', 'list'].includes(unitOf(spec)),
      asSmartSort: (spec) => ({ ...SMART_SORT, ...spec, unit: 'auto' }),
      flow: (target, saved) => sortFlow(target, runner, saved),
      async outcome(input, spec, signal) {
        const sortJob = { ...input, spec };
        return { ...(await runner.run('sort', sortJob, signal)), sortJob };
      },
    };
    this.transforms = {
      name: 'transform',
      progressTitle: 'Transforming…',
      anywayLabel: 'Transform Anyway',
      recent: new Recent(storage, 'recentTransforms', validatePipeline),
      validate: validatePipeline,
      // The limit on the result's size is about the whole document.
      isLocal: () => false,
      writes: ({ to }) => !to,
      isChecked: () => false,
      flow: (target, saved, only) => transformFlow(target, runner, saved, only),
      outcome: (input, pipeline, signal) => runner.run('transform', { ...input, pipeline }, signal),
    };
  }

  startTransform(argument: unknown): Promise<CommandResult> {
    return this.start(this.transforms, argument);
  }

  /** Asks the questions of one of the picker's offers, and runs its step. */
  askAndTransform(offer: string): Promise<CommandResult> {
    return this.pick(this.transforms, offer);
  }

  startSort(argument: unknown): Promise<CommandResult> {
    return this.start(this.sorts, argument);
  }

  async sortByColumnAtCursor(key: Key): Promise<CommandResult> {
    const target = Target.active();
    const column = await target.whileUnchanged(this.sorts.progressTitle, (signal) =>
      this.runner.run('columnAtCursor', { ...target.input, cursor: target.cursor }, signal),
    );
    return this.apply(this.sorts, { unit: 'auto', by: [{ column, ...key }] }, target);
  }

  sortAllKeys(): Promise<CommandResult> {
    const target = Target.active();
    const { source } = target.input;
    const hasKeys = syntaxOf(source).load !== undefined;
    if (!hasKeys && !tapeOf(source)) {
      throw new InputError(
        'This document is not JSON, YAML or TOML. Select the members to sort, and choose "Children too" in the picker.',
      );
    }
    // To a sort of blocks, a bare cursor means the whole document.
    target.input = {
      ...target.input,
      source: hasKeys ? source : asJson(source),
      selections: [emptyAt(target.cursor)],
    };
    return this.apply(this.sorts, { unit: 'block', deep: true, by: [{ part: 'name' }] }, target);
  }

  async sortByRules(): Promise<CommandResult> {
    const target = Target.active();
    const job = await ruledJobOf(target.document);
    if (job.rules.length === 0)
      throw new InputError(
        'No rule matches this file. Add a rule to the setting sortsmith.rules, or choose "Keep this sorted on save" in Sort….',
      );
    const review = await target.whileUnchanged(this.sorts.progressTitle, (signal) =>
      this.runner.run('review', { ...job, selections: target.input.selections }, signal),
    );
    const changed = await target.write(review);
    const warning = messagesOf(review, 'refused').join(' ');
    if (warning && !changed) throw new InputError(warning);
    showStatus(
      messagesOf(review, 'done').join('; ') || `Already sorted by ${counted(job.rules.length, 'rule')}`,
    );
    if (warning) showWarning(warning);
    return { changed, ...(warning && { warning }) };
  }

  repeat(): Promise<CommandResult> {
    if (!this.last) throw new InputError('There is nothing to repeat yet. Run a sort or a transform first.');
    return this.last();
  }

  private start<State extends { locale?: string }>(
    kind: Kind<State>,
    argument: unknown,
  ): Promise<CommandResult> {
    return argument === undefined
      ? this.pick(kind)
      : this.apply(kind, resolveArgument(kind.name, kind.validate, argument));
  }

  private async pick<State extends { locale?: string }>(
    kind: Kind<State>,
    only?: string,
  ): Promise<CommandResult> {
    // The transform picker can send its result elsewhere.
    const target = kind.name === 'transform' && !only ? new Target(activeEditor()) : Target.active();
    await target.learnLanguage();
    const flow = kind.flow(
      target,
      {
        recent: kind.recent.list(),
        presets: presetsOf(kind.name, kind.validate, target.document),
      },
      only,
    );
    const picked = await new Picker(target, flow).pick();
    if (!picked) return UNCHANGED;
    await flow.ready;
    if (picked.saveAs) await savePreset(kind.name, picked.state, picked.saveAs);
    if (picked.isKept) await flow.keepOnSave!(picked.state);
    if (picked.state !== flow.initial) void kind.recent.add(picked.state);
    const { warned } = picked.preview;
    try {
      return await this.apply(kind, picked.state, target, warned);
    } catch (error) {
      if (!(error instanceof InputError && error.question)) throw error;
      const answer = await ask(error.question, picked.preview);
      return answer ? this.apply(kind, { ...picked.state, ...answer }, target, warned) : UNCHANGED;
    }
  }

  private async apply<State>(
    kind: Kind<State>,
    state: State,
    target = kind.writes(state) ? Target.active(kind.isLocal(state)) : new Target(activeEditor()),
    accepted: readonly WarningKind[] = [],
  ): Promise<CommandResult> {
    if (!kind.isLocal(state)) await target.learnLanguage();
    const outcome = await target
      .whileUnchanged(kind.progressTitle, (signal) =>
        kind.outcome({ ...target.input, accepted }, state, signal),
      )
      .catch((error: unknown) => {
        const asked = error instanceof InputError && error.question;
        if (asked !== 'order' && asked !== 'formula') throw error;
        const goOn = (): Promise<CommandResult> => this.apply(kind, state, target, [...accepted, asked]);
        throw new Overrulable((error as InputError).message, kind.anywayLabel, goOn);
      });
    if (outcome.output) await deliver(outcome.output, target.document.languageId);
    const changed = !outcome.output && (await target.write(outcome));
    this.last = () => this.apply(kind, state);
    this.results.show(outcome, target);
    if (changed && !kind.isChecked(state) && !outcome.isConverted) {
      const smart = kind.asSmartSort?.(state);
      warnIfBroken(target, outcome.edits, this.runner, smart && (() => this.apply(kind, smart)));
    }
    const { report, sortJob, warning } = outcome;
    if (warning) showWarning(warning);
    if (!report || !sortJob) return { changed, ...(warning && { warning }) };
    this.onSorted({ report, job: sortJob, uri: target.document.uri, firstLine: target.firstLine });
    return { changed, stats: report.stats, ...(warning && { warning }) };
  }
}
