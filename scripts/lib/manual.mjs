import { cpSync, readFileSync, writeFileSync } from 'node:fs';

const OPEN_IT = 'Run **Sortsmith: Open the Manual** for these pages.';

/** The manual ships as it is in the repository, so its links hold. */
export function writeManual() {
  for (const path of ['README.md', 'docs', 'media/screenshot.png'])
    cpSync(path, `dist/manual/${path}`, { recursive: true });
  writeFileSync('dist/README.md', extensionPage(readFileSync('README.md', 'utf8')));
}

/** An installed extension's page shows only pictures and links on the web, and its reader has nothing to build. */
function extensionPage(readme) {
  return readme
    .replace(/^!\[.*\n\n/gm, '')
    .replace(/<!-- from source -->[^]*?<!-- end -->\n\n/, '')
    .replace(/\[([^\]]+)\]\((?!https:)[^)]+\)/g, '$1')
    .replace('## Manual\n', `$&\n${OPEN_IT}\n`);
}
