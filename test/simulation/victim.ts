// A monitor that posts slips as fast as it can until it is killed. Each reply goes to standard output as it is shown.
import { writeSync } from 'node:fs';
import { startApplication } from '../../app/start.ts';
import { randomSlip, TERMINALS } from './bank.ts';
import { Clerk } from './clerk.ts';
import { Random } from './random.ts';

/** More than a round can post, so that no two rounds use one slip number. */
const SLIPS_A_ROUND = 1_000_000;

const [folder, round] = process.argv.slice(2);
const running = await startApplication(folder);
const random = new Random(round);
let slips = Number(round) * SLIPS_A_ROUND;

for (let i = 0; i < TERMINALS; i++) {
  const port = running.connect({ kind: 'screen' });
  const clerk = new Clerk(port, 'DC', (slip, outcome) => writeSync(1, `${JSON.stringify({ slip, outcome })}\n`));
  port.listen(({ type }) => type === 'turn' && clerk.work(() => randomSlip(random, ++slips)));
}
