import type { Preview } from '../engine/preview';

/** What a picker builds, and the choices that lead from one state of it to the next. */
export interface Flow<State> {
  /** Such as "Sort". */
  verb: string;
  initial: State;
  /** The picker only asks this, and runs what comes of it. */
  opening?: Prompt<State>;
  placeholder: string;
  /** What the marked items of a preview are. */
  markLabel: string;
  /** Whether a rule can do this on every save. */
  canKeep?: boolean;
  /** The state as a sentence. The preview may still lack its own. */
  title(state: State, preview: Preview): string;
  /** The state as a row of Recent or Presets shows it. */
  describe(this: void, state: State): string;
  /** Whether there is anything to run yet. */
  isReady(state: State): boolean;
  choices(state: State, preview: Preview): Section<State>[];
}

export interface Section<State> {
  heading: string;
  choices: (Choice<State> | false | undefined)[];
}

export interface Choice<State> {
  label: string;
  description?: string;
  icon?: string;
  then: Next<State>;
}

export type Next<State> = Answered<State> | { run: State } | { choose: Menu<State> };
export type Answered<State> = { go: State } | { ask: Prompt<State> };

/** A question that is answered by a row. Typing finds the row. */
export interface Menu<State> {
  /** What the question belongs to, for the title. */
  about?: string;
  placeholder: string;
  choices: Choice<State>[];
}

/** A question that is answered by typing. The preview follows each keystroke. */
export interface Prompt<State> {
  /** What the question belongs to, for the title until there is an answer. */
  about?: string;
  placeholder: string;
  value?: string;
  allowsEmpty?: boolean;
  /** Rows that put a longer answer into the input, such as one with another column. */
  completions?(text: string): { line: string; label: string; hint?: string }[];
  /** Throws an InputError for an answer that will not do. */
  answer(text: string): Answered<State>;
}
