// Debit-credit over real connections: each monitor is `cobmon start --tn3270`, and this process is the terminals.
import assert from 'node:assert/strict';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { execaNode } from 'execa';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { AIDS, ORDER, pushAddress, readAddress, WCC } from '../../runtime/screen/3270/codes.ts';
import { DO, IAC, recordOf, SB, SE, TelnetReader, WILL, WONT } from '../../runtime/terminals/tn3270/telnet.ts';
import { builtCli } from '../../test/support/cli.ts';
import { TERMINALS, totalsOf, withMonitor } from './bank.ts';
import type { Bank } from './bank.ts';
import { Load, typed } from './load.ts';
import type { Slip } from './load.ts';

const PAGE = codePage('037');
const [TITLE, POSTED, NOT, BUSY] = ['DEBIT-CREDIT', 'POSTED', 'NOT POSTED', 'BUSY'].map((text) =>
  Buffer.from(PAGE.encode(text)),
);
const [TERMINAL_TYPE, TN3270E] = [24, 40];
/** Rows 3 to 6, at column 12 of SLIP.screen. */
const INPUTS = [2, 3, 4, 5].map((row) => row * 80 + 11);

export async function overTn3270(bank: Bank, seconds: number, monitorCount = 1) {
  const before = await withMonitor(bank, totalsOf);
  const load = new Load(bank.accounts, before.lastSlip);
  const monitors = [];
  let figures, posted;
  try {
    while (monitors.length < monitorCount) monitors.push(await startMonitor(bank, monitors.length));
    for (let i = 0; i < TERMINALS; i++) post(monitors[i % monitorCount].port, load);
    figures = await load.measure(seconds);
    posted = await load.end();
  } finally {
    await Promise.all(monitors.map(({ child }) => (child.kill('SIGKILL'), child)));
  }
  // Killed, so that the books hold only what was committed when it was answered.
  assert.deepEqual(await withMonitor(bank, totalsOf), { ...posted, cents: before.cents + posted.cents });
  return { ...figures, resent: load.resent };
}

async function startMonitor({ folder, store }: Bank, serial: number) {
  const flags = store ? ['--store', store, '--data', join(folder, `.data-${serial}`)] : [];
  const args = ['start', folder, '--tn3270', '0', '--log', 'json', ...flags];
  const child = execaNode(builtCli(), args, { nodeOptions: [], reject: false, ipc: false });
  for await (const line of createInterface(child.stderr)) {
    if (line.includes('"listening"')) return { child, port: JSON.parse(line).port };
  }
  throw new Error((await child).stderr);
}

function post(port: number, load: Load) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).unref();
  let slip: Slip | undefined;
  const answer = (record: Buffer) => {
    if (!(record[1] & WCC.unlock)) return;
    // TIP gives up on a record lock after a second, and the clerk then sends the slip again.
    if (slip && record.includes(BUSY)) {
      load.resent++;
      socket.write(enter(INPUTS, typed(slip)));
      return;
    }
    if (slip) load.answered(slip, record.includes(POSTED) && !record.includes(NOT));
    if (!record.includes(TITLE)) socket.write(enter([readAddress(record, record.length - 3, 1920)], ['DC']));
    else if ((slip = load.next())) socket.write(enter(INPUTS, typed(slip)));
  };
  const reader = new TelnetReader({
    record: (bytes) => answer(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    option: (verb, option) => socket.write(Buffer.of(IAC, option === TN3270E ? WONT : verb === DO ? WILL : DO, option)),
    subnegotiation: () => socket.write(Buffer.of(IAC, SB, TERMINAL_TYPE, 0, ...Buffer.from('IBM-3278-2'), IAC, SE)),
    attention() {},
  });
  socket.on('data', (chunk) => reader.read(chunk)).on('error', () => socket.destroy());
}

function enter(addresses: number[], texts: string[]) {
  const stream = [AIDS.get('ENTER')];
  pushAddress(stream, addresses[0]);
  for (const [index, address] of addresses.entries()) {
    stream.push(ORDER.setBufferAddress);
    pushAddress(stream, address);
    stream.push(...PAGE.encode(texts[index]));
  }
  return recordOf(stream);
}
