// Builds the package into dist/, or into the folder given. `--no-types` leaves out the type declarations.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { tsImport } from 'tsx/esm/api';
import { bundle } from './bundle.js';
import { ROOT, sourceStamp } from './project.js';

/** The package's exports and its commands. They are one build, so that they share one copy of the runtime. */
const ENTRIES = {
  index: 'app/index.ts',
  testing: 'app/testing/index.ts',
  runtime: 'runtime/cobol/index.ts',
  cli: 'cli/main.ts',
};

const COMMON = { absWorkingDir: ROOT, logLevel: 'error' };

/** Node takes several times as long to load these as files as it does in a bundle. */
const BUNDLED_PACKAGES = /^(chevrotain|@chevrotain|lodash-es|commander|fastest-levenshtein|zod|yaml)(\/|$)/;

/** Node loads CommonJS sooner than a module, and the toolchain must be loadable in the middle of a CALL. */
const COMMON_JS = {
  format: 'cjs',
  define: { 'import.meta.url': 'IMPORT_META_URL' },
  banner: { js: `'use strict';\nconst IMPORT_META_URL = require('node:url').pathToFileURL(__filename).href;` },
};

const plugin = {
  name: 'cobmon',
  setup({ onResolve }) {
    onResolve({ filter: /\/toolchain-loader\.ts$/ }, () => ({
      path: join(ROOT, 'app/build/toolchain-loader.bundled.ts'),
    }));
    onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || BUNDLED_PACKAGES.test(path) ? undefined : { path, external: true, sideEffects: false },
    );
  },
};

async function bundlePackage(outdir) {
  const common = { ...COMMON, outdir, plugins: [plugin] };
  const commonJs = { ...common, ...COMMON_JS, outExtension: { '.js': '.cjs' } };
  await bundle({ ...commonJs, entryPoints: { toolchain: './app/build/toolchain.ts' } });
  const digest = createHash('sha256')
    .update(readFileSync(join(outdir, 'toolchain.cjs')))
    .digest('hex');
  const define = { BUNDLED_TOOLCHAIN_DIGEST: JSON.stringify(digest) };
  await Promise.all([
    bundle({
      ...common,
      entryPoints: ENTRIES,
      format: 'esm',
      splitting: true,
      define,
      // Bundled CommonJS packages still require Node's own modules.
      banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);` },
    }),
    bundle({
      ...commonJs,
      entryPoints: { cobmon: './cli/bin.ts', batch: './cli/batch.ts' },
      define: { ...COMMON_JS.define, ...define },
      plugins: [quickStart, plugin],
    }),
  ]);
  chmodSync(join(outdir, 'cobmon.cjs'), 0o755);
  const { writeBytecode } = await tsImport('../cli/bytecode.ts', import.meta.url);
  writeBytecode(join(outdir, 'batch.cjs'));
}

/** Keeps out of cli/bin.ts and cli/batch.ts what a batch run does not use. */
const quickStart = {
  name: 'quick-start',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/(main|in-application)\.ts$/ }, () => ({ path: './cli.js', external: true }));
    // Commander loads this for subcommands that are separate programs, and we have none.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** Bundled first, which takes a fraction of the time that loading the sources would. */
async function writeManifestSchema(outdir) {
  const outfile = join(outdir, 'schema.cjs');
  await bundle({ ...COMMON, ...COMMON_JS, outfile, entryPoints: ['./app/manifest/json-schema.ts'], plugins: [plugin] });
  const { manifestJsonSchema } = createRequire(import.meta.url)(outfile);
  writeFileSync(join(outdir, 'cobmon.schema.json'), `${JSON.stringify(manifestJsonSchema(), undefined, 2)}\n`);
  rmSync(outfile);
}

function declareTypes(outdir) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', join(outdir, 'types')];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: ROOT, stdio: 'inherit' });
}

/** Whoever is running the last build sees it whole until the new one is. */
function replace(target, draft) {
  const old = `${draft}.old`;
  if (existsSync(target)) renameSync(target, old);
  renameSync(draft, target);
  rmSync(old, { recursive: true, force: true });
}

const { values, positionals } = parseArgs({ options: { 'no-types': { type: 'boolean' } }, allowPositionals: true });
const target = resolve(ROOT, positionals[0] ?? 'dist');
mkdirSync(dirname(target), { recursive: true });
const draft = mkdtempSync(`${target}.part-`);
try {
  writeFileSync(join(draft, '.source-stamp'), sourceStamp());
  await bundlePackage(draft);
  await writeManifestSchema(draft);
  if (!values['no-types']) declareTypes(draft);
  chmodSync(draft, 0o755);
  replace(target, draft);
} catch (error) {
  // esbuild has already shown its own errors.
  if (!error.errors) throw error;
  process.exitCode = 1;
} finally {
  rmSync(draft, { recursive: true, force: true });
}
