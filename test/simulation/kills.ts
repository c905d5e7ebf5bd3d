// Real processes on a real store, each ended by SIGKILL in the middle of its work.
import { execaNode } from 'execa';
import { join } from 'node:path';
import { startApplication } from '../../app/start.ts';
import { audit } from './audit.ts';
import { loadBank } from './bank.ts';
import { Random } from './random.ts';

/** A victim lives for up to this long after its first reply. */
const LONGEST_LIFE_MS = 100;

/** Audits the books after each kill. Returns how many replies were seen, and how many slips are posted. */
export async function killRounds(folder, rounds, afterRound?) {
  const replies = [];
  let posted = 0;
  await withMonitor(folder, loadBank);
  for (let round = 1; round <= rounds; round++) {
    replies.push(...(await repliesUntilKilled(folder, round)));
    try {
      posted = await withMonitor(folder, (running) => audit(running, replies));
    } catch (error) {
      throw new Error(`Round ${round}: ${error.message}`, { cause: error });
    }
    afterRound?.(round);
  }
  return { replies: replies.length, posted };
}

async function repliesUntilKilled(folder, round) {
  const options = {
    nodeOptions: ['--import', 'tsx'],
    ipc: false,
    reject: false,
    stripFinalNewline: false,
    timeout: 60_000,
  };
  const victim = execaNode(join(import.meta.dirname, 'victim.ts'), [folder, String(round)], options);
  victim.stdout.once('data', () => setTimeout(() => victim.kill('SIGKILL'), new Random(round).below(LONGEST_LIFE_MS)));
  const { signal, stdout, stderr } = await victim;
  if (signal !== 'SIGKILL') throw new Error(`Round ${round}: the monitor ended before it was killed\n${stderr}`);
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

async function withMonitor(folder, work) {
  const running = await startApplication(folder);
  try {
    return await work(running);
  } finally {
    await running.stop();
  }
}
