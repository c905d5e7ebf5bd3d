// Debit-credit with the terminals in the monitor's own process.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import type { RunningApplication } from '../../app/start.ts';
import type { TerminalPort } from '../../runtime/monitor/terminal-port.ts';
import { fillField } from '../../runtime/screen/keyboard.ts';
import { TERMINALS, totalsOf, withMonitor } from './bank.ts';
import type { Bank } from './bank.ts';
import { Load, typed } from './load.ts';
import type { Slip } from './load.ts';

const WAITING_TERMINALS = 10_000;
const TRANSACTIONS_FOR_MEMORY = 1_000_000;

export function throughput(bank: Bank, seconds: number) {
  return withMonitor(bank, (running) => underLoad(running, bank, (load) => load.measure(seconds)));
}

export function besideWaitingTerminals(bank: Bank, seconds: number) {
  return withMonitor(bank, async (running) => {
    const alone = await underLoad(running, bank, (load) => load.measure(seconds));
    const before = bytesInUse();
    await atTheSlip(running, WAITING_TERMINALS);
    const kilobytesEach = Math.round((bytesInUse() - before) / WAITING_TERMINALS / 100) / 10;
    const { tps } = await underLoad(running, bank, (load) => load.measure(seconds));
    return { kilobytesEach, tps, tpsAlone: alone.tps };
  });
}

export function besideLoop(bank: Bank, seconds: number, terminals: number) {
  return withMonitor(bank, async (running) => {
    const measure = async (load: Load) => {
      running.connect({ kind: 'line' }).press('ENTER', { line: 'LOOP' });
      const figures = await load.measure(seconds);
      assert.deepEqual(running.application.kernel.failures, [], 'The loop ended too soon');
      return figures;
    };
    return underLoad(running, bank, measure, terminals);
  });
}

export function memoryOverTime(bank: Bank) {
  return withMonitor(bank, (running) =>
    underLoad(running, bank, async (load) => {
      const megabytesAt = async (count: number) => {
        while (load.posted < count) await setTimeout(100);
        return Math.round(bytesInUse() / 1e5) / 10;
      };
      const firstMegabytes = await megabytesAt(TRANSACTIONS_FOR_MEMORY / 10);
      return { firstMegabytes, lastMegabytes: await megabytesAt(TRANSACTIONS_FOR_MEMORY * 1.1) };
    }),
  );
}

/** Afterwards the books must hold just what the clerks were told. */
async function underLoad<T>(
  running: RunningApplication,
  { accounts }: Bank,
  work: (load: Load) => Promise<T>,
  terminals = TERMINALS,
) {
  const before = await totalsOf(running);
  const load = new Load(accounts, before.lastSlip);
  const ports = await atTheSlip(running, terminals);
  for (const port of ports) post(port, load);
  const result = await work(load);
  const { cents, lastSlip } = await load.end();
  assert.deepEqual(await totalsOf(running), { cents: before.cents + cents, lastSlip });
  for (const port of ports) port.disconnect();
  return result;
}

async function atTheSlip(running: RunningApplication, count: number) {
  const ports = Array.from({ length: count }, () => running.connect({ kind: 'screen' }));
  await running.idle();
  for (const port of ports) port.press('ENTER', { line: 'DC' });
  await running.idle();
  assert(ports.every((port) => port.hasTurn && outcomeOn(port) === ''));
  return ports;
}

function post(port: TerminalPort, load: Load) {
  let slip: Slip | undefined;
  const next = () => {
    if (!(slip = load.next())) return;
    const inputs = port.screen.fields.filter((field) => !field.protected);
    typed(slip).forEach((text, index) => fillField(inputs[index], text));
    port.press('ENTER');
  };
  port.listen(({ type }) => {
    if (type !== 'turn' || !slip) return;
    load.answered(slip, outcomeOn(port) === 'POSTED');
    next();
  });
  next();
}

function outcomeOn({ screen }: TerminalPort) {
  return screen.fields.find(({ name }) => name === 'SLIP-OUTCOME')?.text.trim();
}

function bytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
