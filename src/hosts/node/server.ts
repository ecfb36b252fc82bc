import { createConnection } from 'vscode-languageserver/node';
import { Pool } from '../../engine/pool';
import { listen } from '../../server/listen';
import { starterOf } from './host';

// The transport comes from the command line: --node-ipc in VS Code, --stdio elsewhere.
listen(createConnection(), new Pool(starterOf('worker.js')));
