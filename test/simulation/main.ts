// npm run simulate: the long runs, which `npm test` only samples.
import { rmSync } from 'node:fs';
import { Command } from 'commander';
import { makeBank } from './bank.ts';
import { count } from './count.ts';
import { killRounds } from './kills.ts';
import { simulateAll } from './simulation.ts';

const { seeds, first, kills } = new Command('npm run simulate --')
  .option('--seeds <count>', 'how many seeds to simulate', count, 10_000)
  .option('--first <seed>', 'the first of them', count, 1)
  .option('--kills <count>', 'how many real processes to kill', count, 200)
  .parse()
  .opts();

const folder = makeBank();
try {
  if (seeds > 0) console.log(`Seeds ${first} to ${first + seeds - 1} agree:`, await simulateAll(folder, first, seeds));
  if (kills > 0) console.log(`The books agree after each of ${kills} kills:`, await killRounds(folder, kills));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
