// npm run simulate:postgres
import { Command } from 'commander';
import { count } from '../../simulation/count.ts';
import { Cluster } from '../cluster.ts';
import { failOver } from './failover.ts';

const { rounds } = new Command('npm run simulate:postgres --')
  .option('--rounds <count>', 'how often the database is restarted and a monitor killed', count, 20)
  .parse()
  .opts();

// The server's own default is the unsafe one, so that a monitor which relied on it would lose slips.
const cluster = await Cluster.start({ synchronous_commit: 'off' });
try {
  for (const personality of ['tip', 'tds'] as const)
    console.log(
      `${personality}: the books agree after ${rounds} rounds:`,
      await failOver(cluster, personality, rounds),
    );
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await cluster.remove();
}
