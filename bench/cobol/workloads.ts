// Each workload as a whole process: cobmon with a warm cache, against a binary from `cobc -x -O2`.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaSync } from 'execa';
import { race, row } from './measure.ts';

const FOLDER = fileURLToPath(new URL('workloads', import.meta.url));

export const WORKLOADS = readdirSync(FOLDER).map((file) => file.replace('.cbl', ''));

export function compareWorkloads(names: string[], cobmon: string[], scratch: string, rounds: number) {
  console.log(row('Workload', 'GnuCOBOL s', 'cobmon s', 'Speed'));
  const ratios = names.map((name) => compare(name, cobmon, scratch, rounds));
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(row('Geometric mean', '', '', `${mean.toFixed(2)}x`));
}

function compare(name: string, cobmon: string[], scratch: string, rounds: number): number {
  const [source, binary, cwd] = [join(FOLDER, `${name}.cbl`), join(scratch, name), join(scratch, 'files')];
  const emptyFolder = () => {
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd);
  };
  execaSync('cobc', ['-x', '-O2', '-o', binary, source]);
  const command = [...cobmon, 'run', source];
  race([command], 1, { cwd }, emptyFolder);
  const [theirs, ours] = race([[binary], command], rounds, { cwd }, emptyFolder);
  if (theirs.output !== ours.output)
    throw new Error(`${name} differs.\nGnuCOBOL: ${theirs.output}\ncobmon:   ${ours.output}`);
  const ratio = theirs.seconds / ours.seconds;
  console.log(row(name, theirs.seconds.toFixed(2), ours.seconds.toFixed(2), `${ratio.toFixed(2)}x`));
  return ratio;
}
