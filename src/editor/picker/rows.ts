import * as vscode from 'vscode';
import type { Preview } from '../../engine/preview';
import { counted, shorten } from '../../text/input-error';
import { wrapped } from '../../text/shown-width';
import { asPlainText } from '../plain-text';
import { isPresetName } from '../presets';
import type { Next, Section } from './flow';

/** What the picker itself does, whatever it builds. */
export type Control =
  'back' | 'diff' | 'answer' | 'chain' | 'name' | 'keep' | 'saveForUser' | 'saveInWorkspace';

export interface Row<State> extends vscode.QuickPickItem {
  then?: Next<State> | Control | { type: string };
}

const RESULT_WIDTH = 28;
/** So many average characters fit the picker at its default width, of which an icon and an ellipsis take some. */
const WIDTH = 84;
const ICON_WIDTH = 7;

export function rowsOf<State>(sections: readonly Section<State>[]): Row<State>[] {
  return sections.flatMap(({ heading, choices }) => {
    const rows = choices
      .filter((choice) => !!choice)
      .map(({ label, description, icon, then }) => ({
        label: `$(${icon ?? 'blank'}) ${asPlainText(label)}`,
        description: description && asPlainText(description),
        then,
      }));
    return rows.length > 0 ? [separator(heading), ...rows] : [];
  });
}

export function separator(label: string): vscode.QuickPickItem {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

/** The row that goes ahead, with the first results or what stands in the way. What does not fit goes on in rows below it. */
export function leadRows<State>(title: string, preview: Preview, then: Row<State>['then']): Row<State>[] {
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
      label: `$(${message ? 'warning' : 'check'}) ${asPlainText(label)}${moreLabel.length > 0 ? ' …' : ''}${anyway}`,
      description: isRoomy ? description : undefined,
      detail:
        asPlainText(message || (isRoomy || !description ? results : `${description}:  ${results}`)) || ' ',
      then,
    },
    ...rest.map((line) => ({ label: '', description: asPlainText(line), then })),
  ];
}

/** Where a preset can go, under the name that is being typed. */
export function savingRows<State>(name: string): Row<State>[] {
  const warning = isPresetName(name) ? '; replaces the preset of that name' : '';
  const row = (label: string, description: string, then: Control): Row<State> => ({
    label,
    description: description + warning,
    alwaysShow: true,
    then,
  });
  const forUser = row('$(account) Save in user settings', 'for all your projects', 'saveForUser');
  const inWorkspace = row(
    '$(folder) Save in workspace settings',
    'for everyone who opens this project',
    'saveInWorkspace',
  );
  return vscode.workspace.workspaceFolders ? [forUser, inWorkspace] : [forUser];
}
