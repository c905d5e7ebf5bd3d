// Several whole monitors on one store.
import { expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { startApplication } from '../../app/start.ts';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { folderWith } from '../support/folder.ts';
import { show, tdsFolder } from '../tds/support.ts';
import { say, sayNumbers, transaction } from '../tip/support.ts';
import { withPostgres } from './support.ts';

const shows = (lines, text) =>
  vi.waitFor(() => expect(lines.join('\n')).toContain(text), { timeout: 30_000, interval: 10 });

function tipFolder(procedure, { manifest = {}, takesGda = false } = {}) {
  const source = transaction({ id: 'MAIN', data: '01 MASK PIC S9(8) COMP VALUE 1.', work: '05 PIC X(9).', procedure });
  return folderWith({
    'cobmon.yaml': stringify({ monitor: 'tip', transactions: { MAIN: 'MAIN' }, ...manifest }),
    'MAIN.cbl': takesGda ? source : source.replace('WORK-AREA GDA.', 'WORK-AREA.'),
  });
}

async function start(folder, store) {
  const running = await startApplication(folder, { store, clock: new VirtualClock(0), data: folderWith() });
  onTestFinished(() => running.stop({ drainMs: 0 }));
  const connect = (request = {}) => {
    const port = running.connect({ kind: 'line', ...request });
    const lines: string[] = [];
    port.listen((event) => event.type === 'line' && lines.push(event.text));
    return { name: port.name, lines, enter: (line) => port.press('ENTER', { line }) };
  };
  return { running, connect };
}

withPostgres((cluster) => {
  test.each([
    ["TIP's global data area (GDA), which MAIN takes", () => tipFolder('CONTINUE', { takesGda: true })],
    ["the numbering of TIP's journal", () => tipFolder('CONTINUE', { manifest: { journal: true } })],
    ['COMMON-STORAGE', () => tdsFolder({ manifest: { commonStorageSize: 8 } })],
  ])('a second monitor is refused for %s', async (what, makeFolder) => {
    const [folder, store] = [makeFolder(), cluster().newStore()];
    await start(folder, store);
    await expect(start(folder, store)).rejects.toThrow(`is in use by a monitor that cannot share ${what}`);
  });

  test('a personality that says nothing is refused a second monitor', async () => {
    const [folder, store] = [tdsFolder({}), cluster().newStore()];
    (await start(folder, store)).running.monitor.unshared = undefined;
    await expect(start(folder, store)).rejects.toThrow('cannot share the state of a tds application');
  });

  test("TIP's flags keep a second monitor out once they are used, and cannot be used once it is in", async () => {
    const folder = tipFolder(`CALL 'TIPFLAG' USING '8' MASK ${say("'SET'")}`);
    const [alone, shared] = [cluster().newStore(), cluster().newStore()];
    const first = (await start(folder, alone)).connect();
    first.enter('MAIN');
    await shows(first.lines, 'SET');
    await expect(start(folder, alone)).rejects.toThrow("cannot share TIP's flags");
    const [{ running, connect }] = [await start(folder, shared), await start(folder, shared)];
    connect().enter('MAIN');
    await running.idle();
    expect(running.application.kernel.failures).toMatchObject([{ code: 'unshared', reason: /TIP's flags/ }]);
  });

  test("TIP's FCS-ADD past the end of a direct file never overwrites what another monitor is adding", async () => {
    const procedure = `MOVE 'SLOTS' TO WORK-AREA MOVE 999 TO MASK
      CALL 'TIPFCS' USING FCS-ADD WORK-AREA OUT-LINE MASK
      ${sayNumbers('MASK')} MOVE 'H' TO PIB-LOCK-INDICATOR CALL 'PROMPT' USING OUT-LINE`;
    const files = { SLOTS: { organization: 'relative', recordLength: 4, hold: 'TR' } };
    const folder = tipFolder(procedure, {
      manifest: { files, transactions: { MAIN: { program: 'MAIN', files: ['SLOTS'] } } },
    });
    const store = cluster().newStore();
    const [here, there] = [await start(folder, store), await start(folder, store)];
    const [first, second] = [here.connect(), there.connect()];
    first.enter('MAIN');
    await shows(first.lines, '1');
    second.enter('MAIN');
    await there.running.idle();
    first.enter('COMMIT');
    await shows(second.lines, '2');
  });

  test('a monitor that joins cannot add a file', async () => {
    const store = cluster().newStore();
    await start(tipFolder('CONTINUE'), store);
    const files = { NEW: { recordLength: 4, keys: [{ position: 1, length: 1 }] } };
    await expect(start(tipFolder('CONTINUE', { manifest: { files } }), store)).rejects.toThrow('adds or changes NEW');
  });

  test('a TDS spawn reaches a user at another monitor, who can log on at no second one', async () => {
    const folder = tdsFolder({ tprs: { S: 'CALL "SPAWN" USING "BOB" "E" ST', E: show('"SPAWNED"') } });
    const store = cluster().newStore();
    const here = await start(folder, store);
    const bob = here.connect({ user: 'BOB', name: 'DESK' });
    await shows(bob.lines, 'READY');
    const there = await start(folder, store);
    const ann = there.connect({ user: 'ANN' });
    ann.enter('S');
    await shows(bob.lines, 'SPAWNED');
    expect(ann.name).not.toBe(here.connect().name);
    const [twin, squatter] = [there.connect({ user: 'BOB' }), there.connect({ name: 'DESK' })];
    await shows(twin.lines, 'BOB is already logged on, at another monitor');
    await shows(squatter.lines, 'Terminal DESK is already connected, to another monitor');
  });
});
