// Runs the editor tests that touch paths, saving, the worker and the server, with the extension host on node.exe.
import { installWindowsCodeServer } from '../../scripts/lib/windows-code-server.mjs';
import { runOn } from '../editor/support/run-on.mjs';

installWindowsCodeServer();
runOn('windows', 'hosts windows spelling saving workspace cases long-work regions', { SORTSMITH_SLOW: '1' });
