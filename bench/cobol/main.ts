// npm run bench:cobol
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { builtCli } from '../../test/support/cli.ts';
import { measureCompiler } from './compiler.ts';
import { race, row } from './measure.ts';
import { compareWorkloads, WORKLOADS } from './workloads.ts';

const PARTS = [...WORKLOADS, 'start', 'compiler'];
const START_ROUNDS = 30;

program
  .name('npm run bench:cobol --')
  .addArgument(new Argument('[parts...]', 'all, if none').choices(PARTS))
  .option('--rounds <count>', 'runs of each workload, of which the best counts', '3')
  .parse();

function measureStart(cobmon: string[], cwd: string) {
  const source = join(cwd, 'hello.cbl');
  writeFileSync(source, 'IDENTIFICATION DIVISION.\nPROGRAM-ID. HELLO.\nPROCEDURE DIVISION.\nDISPLAY "HELLO".\n');
  const [bare, ours] = race(
    [
      [process.execPath, '-e', '0'],
      [...cobmon, 'run', source],
    ],
    START_ROUNDS,
    { cwd },
  );
  console.log(row('Start', 'node ms', 'cobmon ms', 'Time'));
  const ratio = `${(ours.seconds / bare.seconds).toFixed(2)}x`;
  console.log(row('A cached program', (bare.seconds * 1000).toFixed(1), (ours.seconds * 1000).toFixed(1), ratio));
}

const chosen = program.args.length > 0 ? program.args : PARTS;
const scratch = mkdtempSync(join(tmpdir(), 'cobmon-bench-'));
process.env.COBMON_CACHE = join(scratch, 'cache');
try {
  const cobmon = [process.execPath, builtCli()];
  const workloads = WORKLOADS.filter((name) => chosen.includes(name));
  if (workloads.length > 0) compareWorkloads(workloads, cobmon, scratch, Number(program.opts().rounds));
  if (chosen.includes('start')) measureStart(cobmon, scratch);
  if (chosen.includes('compiler')) measureCompiler();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
