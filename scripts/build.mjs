import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { writeManual } from './lib/manual.mjs';
import { writeNotices } from './lib/notices.mjs';

const forDebugging = process.argv.includes('--debug');
const shared = {
  bundle: true,
  minify: !forDebugging,
  sourcemap: forDebugging,
  metafile: true,
  target: 'es2022',
};

/** In Node, what is imported on demand is a file of its own, so that activation does not even parse it. */
const onDemandFiles = {
  name: 'on-demand-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, importer }) =>
      kind === 'dynamic-import' && !importer.includes('node_modules')
        ? { path: `./${basename(path)}.js`, external: true }
        : undefined,
    );
  },
};

/** So is each package that the source requires when it first needs it, and what those packages share. */
const LATE_PACKAGES = /^(?:@lezer\/\w+|js-yaml|smol-toml|entities\/decode)$/;
const fileOf = (name) => name.replace('@', '').replace('/', '-');
const latePackages = new Set();
const lateFiles = {
  name: 'late-files',
  setup(bundler) {
    bundler.onResolve({ filter: LATE_PACKAGES }, ({ kind, path }) => {
      if (kind === 'entry-point') return undefined;
      latePackages.add(path);
      return { path: `./${fileOf(path)}.js`, external: true };
    });
  },
};
const forNode = {
  ...shared,
  outdir: 'dist/node',
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['vscode'],
  supported: { 'dynamic-import': false },
  plugins: [onDemandFiles, lateFiles],
};

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...forNode,
    entryPoints: [
      'src/extension.ts',
      'src/editor/sortsmith.ts',
      'src/editor/regions/region-client.ts',
      'src/hosts/node/worker.ts',
      'src/hosts/node/server.ts',
    ],
    entryNames: '[name]',
  }),
  // The web host loads one file. What is imported on demand is in it, but is not run until then.
  build({
    ...shared,
    entryPoints: ['src/extension.ts'],
    outdir: 'dist/web',
    format: 'cjs',
    external: ['vscode'],
  }),
  build({
    ...shared,
    entryPoints: ['src/hosts/web/worker.ts', 'src/hosts/web/server.ts'],
    outdir: 'dist/web',
  }),
  build({ ...shared, entryPoints: ['src/webview/main.ts'], outdir: 'dist/inspector' }),
]);
// The set grows while it is read, as packages require each other.
for (const name of latePackages)
  results.push(await build({ ...forNode, entryPoints: { [fileOf(name)]: name } }));
writeNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
writeManual();
