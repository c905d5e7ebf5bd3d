// npm run simulate: the long runs, which `npm test` only samples.
import { rmSync } from 'node:fs';
import { Command } from 'commander';
import { makeBank } from './bank.ts';
import { count } from './count.ts';
import { killRounds } from './kills.ts';
import { simulateAll } from './simulation.ts';

const SEEDS_A_REPORT = 500;
const KILLS_A_REPORT = 20;

const { seeds, first, kills } = new Command('npm run simulate --')
  .option('--seeds <count>', 'how many seeds to simulate', count, 10_000)
  .option('--first <seed>', 'the first of them', count, 1)
  .option('--kills <count>', 'how many real processes to kill', count, 200)
  .parse()
  .opts();

const folder = makeBank();
try {
  for (let from = first; from < first + seeds; from += SEEDS_A_REPORT) {
    const some = Math.min(SEEDS_A_REPORT, first + seeds - from);
    console.log(`Seeds ${from} to ${from + some - 1} agree:`, JSON.stringify(await simulateAll(folder, from, some)));
  }
  const report = (round) => round % KILLS_A_REPORT === 0 && console.log(`Kill ${round} of ${kills}`);
  if (kills > 0) console.log(`The books agree after each of ${kills} kills:`, await killRounds(folder, kills, report));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
