import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startApplication } from '../../app/start.ts';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { answeringLater } from '../tds/later-store.ts';
import { tpsFolder } from './support.ts';

const TERMINALS = 6;
const ROUNDS = 5;
const REPLY_WITH_REC = 'MOVE TCR-TEXT TO TPS-MESSAGE-TEXT TPSCSD 0 3 8 0 "X" 0';

/** Every terminal sends each input so many times, all at once. Gives the lines of all of them, sorted. */
async function rush(store, routines) {
  const files = {
    TOTS: { recordLength: 8, keys: [{ position: 1, length: 4 }] },
    LOG: { recordLength: 8 },
    SLOTS: { organization: 'relative', recordLength: 8 },
  };
  const folder = tpsFolder({ routines, manifest: { files } });
  const running = await startApplication(folder, { store: store(new SqliteStore(join(folder, 'store.db'))) });
  onTestFinished(() => running.stop());
  const lines = [];
  const ports = Array.from({ length: TERMINALS }, () => running.connect({ kind: 'line' }));
  for (const port of ports) port.listen((event) => event.type === 'line' && lines.push(event.text));
  return async (line) => {
    for (const port of ports) for (let round = 0; round < ROUNDS; round++) port.press('ENTER', { line });
    await running.idle();
    return lines.splice(0).sort();
  };
}

test('on a store that answers later, no update is lost and a sequence gives each record to one reader', async () => {
  const all = await rush(answeringLater, {
    ADD: [
      'MOVE "KEY 0000" TO TCR-TEXT TPSCRR TOTS TCR 1 0 TCR BACK',
      `MOVE TCR-TEXT (5:4) TO SHOWN ADD 1 TO SHOWN MOVE SHOWN (2:4) TO TCR-TEXT (5:4)
       IF TPS-DONE TPSCWRU TOTS TCR 0 0 BACK ELSE TPSCWR TOTS TCR 0 0 BACK END-IF`,
      'TPSCWRB LOG TCR BACK',
      'TPSCWBS SLOTS TCR 0 0 BACK',
      REPLY_WITH_REC,
    ],
    RRS: ['TPSCRRS LOG TCR 1 BACK', REPLY_WITH_REC],
    RBS: ['TPSCRBS SLOTS TCR 0 0 BACK', REPLY_WITH_REC],
  });
  const sums = Array.from({ length: TERMINALS * ROUNDS }, (_, index) => `KEY ${String(index + 1).padStart(4, '0')}`);
  for (const type of ['ADD', 'RRS', 'RBS']) expect(await all(type)).toEqual(sums);
});

test('a reply that ends a transaction is not sent if its commit fails', async () => {
  let isFull = false;
  const filling = (store) => {
    const later = answeringLater(store);
    return { ...later, write: (changes) => (isFull ? Promise.reject(new Error('disc full')) : later.write(changes)) };
  };
  const all = await rush(filling, { PUT: ['MOVE "SAVED" TO TCR-TEXT TPSCWRB LOG TCR BACK', REPLY_WITH_REC] });
  isFull = true;
  expect(new Set(await all('PUT'))).toEqual(new Set(['TPS LOGIC ERROR The store could not commit: disc full']));
  isFull = false;
  expect(await all('PUT')).toEqual(Array(TERMINALS * ROUNDS).fill('SAVED'));
});
