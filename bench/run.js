// node bench/run.js NAME [ARGUMENT...] runs bench/NAME/main.ts as one bundle, as the package is. Loaders such as tsx
// add work to every closure, which would be measured too.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../scripts/bundle.js';
import { ROOT } from '../scripts/project.js';

const [name, ...args] = process.argv.slice(2);
const outfile = join(ROOT, `.cobmon/bench/${name}.mjs`);

const keepLocations = {
  name: 'keep-locations',
  setup({ onLoad }) {
    onLoad({ filter: /\.[jt]s$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path)))
        .replaceAll('import.meta.dirname', JSON.stringify(dirname(path))),
    }));
  },
};

await bundle({
  entryPoints: [join(ROOT, 'bench', name, 'main.ts')],
  outfile,
  packages: 'external',
  format: 'esm',
  plugins: [keepLocations],
});
// Reading extra certificates can triple the time that Node takes to start, which would hide ours.
delete process.env.NODE_EXTRA_CA_CERTS;
const { status } = spawnSync(process.execPath, [...process.execArgv, outfile, ...args], { stdio: 'inherit' });
process.exitCode = status ?? 1;
