// A user of the pickers without an editor. All that it does goes through the code behind the quick pick.
import assert from 'node:assert/strict';
import { perform } from '../../src/engine/tasks.ts';
import { Builder } from '../../src/picker/builder.ts';
import { settle } from '../../src/picker/settle.ts';
import { sortFlow } from '../../src/picker/sort-flow.ts';
import { transformFlow } from '../../src/picker/transform-flow.ts';
import { applyEdits } from '../../src/text/edits.ts';
import { sourceOf } from './language-ids.mjs';
import { parseMarked } from './marked.mjs';
import './parsing.cjs';

/** As from a worker, so that nothing is shared with the caller. */
export const tasks = {
  run: async (name, input) => structuredClone(perform({ name, input: structuredClone(input) })),
};

export function inputOf(marked, file) {
  const { text, selections } = parseMarked(marked);
  return { source: sourceOf(text, file), selections };
}

export const outcomeOf = (input, args) =>
  args.steps
    ? tasks.run('transform', { ...input, pipeline: args })
    : tasks.run('sort', { ...input, spec: args });

export const textAfter = (input, { edits }) => applyEdits(input.source.text, edits);

export class PickerUser {
  /** `answer` is the fields that it gives if it is asked after Enter. */
  static async opens(kind, input, { recent = [], presets = [], answer, through = tasks } = {}) {
    const flow = kind === 'sort' ? sortFlow(input.selections.length) : transformFlow(input);
    const saved = { recent, presets, presetNames: presets.map(([name]) => name), hasWorkspace: true };
    const builder = new Builder(flow, { input, tasks: through, saved, visible: () => 0 });
    const user = Object.assign(new PickerUser(), { builder, input, answer });
    await user.looks();
    return user;
  }

  async looks() {
    await this.builder.preview();
    this.view = this.builder.view();
    return this.view;
  }

  get rows() {
    return this.view.rows.filter(({ then }) => then);
  }

  types(line) {
    this.builder.line = line;
    return this.looks();
  }

  /** A button, or without one Enter on the first row. Once the picker closes, it returns what came of the chain. */
  async presses(then) {
    const built = this.builder.follow(then);
    if (typeof built !== 'object') return void (await this.looks());
    const { input } = this;
    const settled = await settle(built.chain, {
      input,
      tasks,
      work: (chain) => outcomeOf({ ...input, seed: built.seed, accepted: built.accepted }, chain),
      ask: async () => this.answer,
    });
    return settled && { ...built, ...settled, text: settled.outcome && textAfter(input, settled.outcome) };
  }

  picks(label) {
    const row = this.rows.find((each) =>
      label instanceof RegExp ? label.test(each.label) : each.label === label,
    );
    assert.ok(row, `There is no row ${label} under "${this.view.title}".`);
    return this.presses(row.then);
  }

  /** With the button beside the title. */
  async savesPreset() {
    await this.presses('name');
    await this.types('mine');
    return this.presses();
  }

  /** The text that the diff would show. */
  async diff() {
    const { chain, seed } = this.builder;
    return textAfter(
      this.input,
      await outcomeOf({ ...this.input, seed, accepted: ['order', 'formula'] }, chain),
    );
  }
}
