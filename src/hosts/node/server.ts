import { createConnection } from 'vscode-languageserver/node';
import { listen } from '../../server/listen';

// The transport comes from the command line: --node-ipc in VS Code, --stdio elsewhere.
listen(createConnection());
