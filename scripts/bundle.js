import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';

/** Bundles for Node with esbuild, and undoes what that does to the speed of the code. */
export async function bundle(options) {
  const { outputFiles } = await build({
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Or each such literal becomes a `new RegExp`, made again at every use.
    supported: { 'regexp-unicode-property-escapes': true },
    write: false,
    ...options,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    // Every top-level constant and class has become a `var`, which V8 reads again at each use. It folds a `let`.
    writeFileSync(path, text.replace(/^var (?=[\w$]+ = )/gm, 'let '));
  }
}
