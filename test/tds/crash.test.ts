import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApplication } from '../../app/start.ts';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { cobmon } from '../support/cli.ts';
import { answeringLater } from './later-store.ts';
import { ACCOUNTS, addTo, ask, next, read, send, show, tdsFolder } from './support.ts';

const ALL = { ...ACCOUNTS.tpr, data: `${ACCOUNTS.tpr.data} 01 FI. COPY PAYI. 01 FV. COPY PAYV. 01 FR. COPY PAYR.` };
const OPEN = 'MOVE "A000" TO ACCOUNT WRITE ACCOUNT MOVE "B000" TO ACCOUNT WRITE ACCOUNT';
const PAY = 'NF HEADING-TEXT LINE 1 COL 2 SPIC X(20) PR NF AMOUNT LINE 2 COL 2 SPIC ZZ9';
const LOOK = read('A') + show('ACCOUNT') + read('B') + show('ACCOUNT');

test('killed in mid-conversation, the monitor gives back the last committed screen and completes exactly once', async () => {
  const folder = tdsFolder({
    tprs: {
      O: OPEN,
      P: `${addTo('A')} CALL "CDGET" USING CDO FI MOVE "HOW MUCH FOR B?" TO HEADING-TEXT MOVE " S" TO PAY-V
        CALL "CDSEND" USING CDO FR "3" FV ${next('P2')}`,
      P2: {
        receives: false,
        procedure: `MOVE "  S" TO PAY-V CALL "CDRECV" USING CDI FR "0" FV ${addTo('B', 'AMOUNT')} CALL "CDRELS" USING CDO
          IF RESTART-STATUS = 0 ${show('"UNCOMMITTED"')} PERFORM UNTIL 1 = 2 ADD 1 TO HALF END-PERFORM END-IF ${send('PAID')}`,
      },
      L: LOOK,
    },
    all: ALL,
    manifest: ACCOUNTS.manifest,
    sources: { 'PAY.fdl': PAY },
  });
  const start = (input) => cobmon(['start', folder, '--data', join(folder, 'data')], { input });
  const first = start('O\nP\n25\n');
  for await (const line of first) if (line.includes('UNCOMMITTED')) first.kill('SIGKILL');
  expect((await first).signal).toBe('SIGKILL');
  const { stdout, exitCode } = await start('30\nL\n');
  expect({ stdout, exitCode }).toEqual({ stdout: ' HOW MUCH FOR B?\nPAID\nA001\nB030\nREADY', exitCode: 0 });
});

/** An application on a store of the test's own, with line terminals. */
async function startOn(store, tprs) {
  const running = await startApplication(tdsFolder({ tprs, all: ACCOUNTS.tpr, manifest: ACCOUNTS.manifest }), {
    store,
  });
  const connect = async (user) => {
    const port = running.connect({ kind: 'line', user });
    const lines: string[] = [];
    port.listen((event) => event.type === 'line' && lines.push(event.text));
    await running.idle();
    return { lines, enter: (line) => port.press('ENTER', { line }) };
  };
  return { running, connect };
}

test('with a store that answers later, crossing transfers and their spawns each happen once', async () => {
  const { running, connect } = await startOn(answeringLater(new SqliteStore(':memory:')), {
    O: OPEN,
    X: `${addTo('A')} ${addTo('B')} CALL "SPAWN" USING "DUMMY" "D" ST`,
    Y: `${addTo('B')} ${addTo('A')} CALL "SPAWN" USING "U*" "D" ST`,
    D: addTo('A', 10),
    L: LOOK,
  });
  const users = [await connect('U1'), await connect('U2'), await connect('U3'), await connect('U4')];
  users[0].enter('O');
  await running.idle();
  for (let round = 0; round < 5; round++) users.forEach((user, index) => user.enter(index % 2 ? 'X' : 'Y'));
  await running.idle();
  users[0].enter('L');
  await running.idle();
  expect(users[0].lines.slice(-3)).toEqual(['A220', 'B020', 'READY']);
  expect(running.application.kernel.failures).toEqual([]);
  await running.stop();
});

test('a commitment that the store refuses aborts the transaction, and its message is never shown', async () => {
  const store = new SqliteStore(':memory:');
  const { running, connect } = await startOn(store, { O: OPEN, A: addTo('A') + ask('STORED', 'A'), L: LOOK });
  const ann = await connect('ANN');
  ann.enter('O');
  await running.idle();
  store.write = () => {
    delete store.write;
    throw new Error('disk full');
  };
  ann.enter('A');
  ann.enter('L');
  await running.idle();
  expect(ann.lines.slice(2)).toEqual([expect.stringContaining('UNRECIO'), 'A000', 'B000', 'READY']);
  await running.stop();
});
