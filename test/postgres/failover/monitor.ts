// One monitor process, whose clerks post slips until it is killed. Each reply goes to standard output as it is shown.
import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { startApplication } from '../../../app/start.ts';
import { randomSlip } from '../../simulation/bank.ts';
import { Clerk } from '../../simulation/clerk.ts';
import { Random } from '../../simulation/random.ts';

const TERMINALS = 4;
/** More than one process can post, so that no two use one slip number. */
const SLIPS_A_PROCESS = 10_000_000;

const [folder, store, serial] = process.argv.slice(2);
const running = await startApplication(folder, { store, data: join(folder, `.data-${serial}`) });
const random = new Random(serial);
let slips = Number(serial) * SLIPS_A_PROCESS;
const nextSlip = () => randomSlip(random, ++slips);
const report = (slip, outcome) => writeSync(1, `${JSON.stringify({ slip, outcome })}\n`);

/** An abort is a reply too: it says that the slip was not posted. */
function employClerk(port) {
  let unanswered;
  const clerk = new Clerk(port, 'DC', (slip, outcome) => {
    unanswered = undefined;
    report(slip, outcome);
  });
  port.listen(({ type }) => {
    if (type !== 'turn') return;
    if (unanswered) report(unanswered, 'ABORTED');
    unanswered = undefined;
    clerk.work(() => (unanswered = nextSlip()));
  });
}

function connect() {
  const port = running.connect({ kind: 'screen' });
  employClerk(port);
  port.listen(({ type }) => type === 'closed' && !running.isStopping && setImmediate(connect));
}

for (let i = 0; i < TERMINALS; i++) connect();
// The channel closes if whoever started this process dies.
process.on('disconnect', () => process.exit(1));
await running.stopped;
