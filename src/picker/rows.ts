import type { Preview } from '../engine/preview';
import { counted, shorten } from '../text/input-error';
import { wrapped } from '../text/shown-width';
import { ASKINGS, type Settling } from './answers';
import type { Next, Section } from './flow';

/** What the picker itself does with its current chain. */
export type Control = 'back' | 'diff' | 'enter' | 'name' | 'keep' | 'saveForUser' | 'saveInWorkspace';

/** All of its text is shown as it is. One without `then` is a heading. */
export interface Row<State> {
  label: string;
  description?: string;
  detail?: string;
  icon?: string;
  /** `isExample`: the line is no reading of what was typed, so Enter never takes it unasked. */
  then?:
    | Next<State>
    | Control
    | { type: string; isExample?: boolean }
    | { settle: Settling }
    | { sought: Control };
}

const RESULT_WIDTH = 28;
/** So many average characters fit the picker at its default width, of which an icon and an ellipsis take some. */
const WIDTH = 84;
const ICON_WIDTH = 7;

export function section<State>(heading: string, rows: readonly Row<State>[]): Row<State>[] {
  return rows.length > 0 ? [{ label: heading }, ...rows] : [];
}

export function rowsOf<State>(sections: readonly Section<State>[]): Row<State>[] {
  return sections.flatMap(({ heading, choices }) =>
    section(
      heading,
      choices.filter((choice) => !!choice).map((choice) => ({ ...choice, icon: choice.icon ?? 'blank' })),
    ),
  );
}

/** The row that goes ahead, with the first results or what stands in the way. What does not fit goes on in rows below it. */
export function leadRows<State>(title: string, preview: Preview): Row<State>[] {
  const { error, warning, first, subject, sampleSize } = preview;
  const results = first.map((text) => shorten(text.trim(), RESULT_WIDTH)).join('  ·  ');
  const sampled = sampleSize ? `preview of a sample of ${counted(sampleSize, 'item')}` : undefined;
  const description = [subject, sampled].filter(Boolean).join(', ');
  const anyway = warning ? ' anyway' : '';
  // What the line means counts for more than what it is about, which then leads the results.
  const isRoomy = (title + anyway + description).length <= WIDTH - ICON_WIDTH;
  const [label, ...moreLabel] = wrapped(title, WIDTH - ICON_WIDTH - anyway.length);
  const [message, ...moreMessage] = wrapped(error ?? warning ?? '', WIDTH);
  const rest = [
    ...moreMessage,
    // An answer such as a sum is wanted also where there is a warning.
    ...(warning && !error && results ? [shorten(results, WIDTH)] : []),
    ...(moreLabel.length > 0 && !message ? wrapped(`… ${moreLabel.join(' ')}`, WIDTH) : []),
  ];
  return [
    {
      icon: message ? 'warning' : 'check',
      label: `${label}${moreLabel.length > 0 ? ' …' : ''}${anyway}`,
      description: isRoomy ? description : undefined,
      detail: message || (isRoomy || !description ? results : `${description}:  ${results}`) || ' ',
      then: 'enter',
    },
    ...rest.map((line): Row<State> => ({ label: '', description: line, then: 'enter' })),
  ];
}

export function answerRows<State>({ question, columns }: Preview): Row<State>[] {
  const answers = question ? ASKINGS[question].answers(columns) : [];
  return section(
    'Choose one',
    answers.map(({ label, description, fields }) => ({
      label,
      description,
      icon: 'question',
      then: { settle: fields },
    })),
  );
}

/** These are rows at the end of the list, and buttons beside the title. */
export const CHAIN_ACTIONS = {
  diff: {
    icon: 'diff',
    label: 'Show the whole result as a diff',
    tooltip: 'Show the Whole Result as a Diff',
  },
  name: { icon: 'save', label: 'Save as a preset…', description: 'and run it', tooltip: 'Save as a Preset…' },
  keep: {
    icon: 'sync',
    label: 'Keep this sorted on save',
    description: 'adds a rule to the workspace settings',
    tooltip: 'Keep This Sorted on Save',
  },
};
export type ChainAction = keyof typeof CHAIN_ACTIONS;

export const BACK_ROW: Row<never> = { icon: 'arrow-left', label: 'Go back', then: 'back' };

/** Where a preset can go. */
export function savingRows<State>(isTaken: boolean, hasWorkspace: boolean): Row<State>[] {
  const warning = isTaken ? '; replaces the preset of that name' : '';
  const rows: Row<State>[] = [
    {
      icon: 'account',
      label: 'Save in user settings',
      description: `for all your projects${warning}`,
      then: 'saveForUser',
    },
    {
      icon: 'folder',
      label: 'Save in workspace settings',
      description: `for everyone who opens this project${warning}`,
      then: 'saveInWorkspace',
    },
  ];
  return rows.slice(0, hasWorkspace ? 2 : 1);
}
