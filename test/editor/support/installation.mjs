import { installCodeServer, RELEASES } from '../../../scripts/lib/code-server.mjs';
import { installWindowsCodeServer } from '../../../scripts/lib/windows-code-server.mjs';

/** The code-server of a host. The suite and its launcher are two processes, and must agree on it. */
export const installationFor = ({ release, underWine }) =>
  underWine ? installWindowsCodeServer() : installCodeServer(RELEASES[release]);
