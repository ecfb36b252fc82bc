import { host, setSetting } from './editor.mjs';

/** Saving has a worker of its own, which is made ready between a change and the save. */
export const pauseAsTypist = () => host.page.waitForTimeout(700);

/** A setting takes effect once the code behind it is loaded. */
export async function turnOn(name, value, set = setSetting) {
  await set(name, value);
  await host.run(
    async ({ vscode }) =>
      void (await (await vscode.extensions.getExtension('sortsmith.sortsmith').activate()).sortText('a')),
  );
}
