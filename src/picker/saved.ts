import type { Section } from './flow';

export interface Saved<State> {
  recent: State[];
  presets: [string, State][];
  /** Those of both kinds, since they share one setting. */
  presetNames: string[];
  hasWorkspace: boolean;
}

/** Chains from earlier, each one Enter from running. */
export function savedSections<State>(
  { recent, presets }: Saved<State>,
  describe: (state: State) => string,
): Section<State>[] {
  return [
    {
      heading: 'Recent',
      choices: recent.map((state) => ({
        label: `Again: ${describe(state)}`,
        icon: 'history',
        then: { run: state },
      })),
    },
    {
      heading: 'Presets',
      choices: presets.map(([label, state]) => ({
        label,
        description: describe(state),
        icon: 'bookmark',
        then: { run: state },
      })),
    },
  ];
}
