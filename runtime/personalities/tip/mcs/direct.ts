// 2.7 TIPTERM Functions: terminal messages with no format.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { binary, lengthOf, text } from '../../../monitor/control-block.ts';
import type { Input } from '../../../screen/input.ts';
import type { EntryPointTable } from '../entry-point.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import { Destination } from './destination.ts';
import { checkMayRead, readStatus, requestInput, takeDeadline } from './input.ts';
import { keyCode } from './keys.ts';
import type { Station } from './station.ts';
import { decodeMessage, linesOf, paintMessage } from './uniscope.ts';

/** TC-DCINP. */
export const DCINP = {
  'DCIO-INP-PKT': text(0, 24),
  'DCIO-INP-STATUS': text(0, 1),
  'DCIO-INP-BUF-LEN': binary(2, 2),
  'DCIO-INP-COUNT': binary(4, 2),
  'DCIO-INP-TERM-ID': text(8, 4),
};

/** TC-DCOUT. */
export const DCOUT = {
  'DCIO-OUT-STATUS': text(0, 1),
  'DCIO-OUT-TERM-ID': text(8, 4),
  'DCIO-OUT-AUX-FUNC': text(16, 1),
  'DCIO-OUT-AUX-DVC': text(17, 1),
  'DCIO-OUT-COUNT': binary(18, 2),
};

const InputStatus = { GOOD: ' ', NOT_AVAIL: 'E', TRUNC: 'E', FKEY: 'F' };
const OutputStatus = { GOOD: ' ', NO_BUF: 'E', INVALID_LEN: 'G', NOT_CONN: 'N' };
const INPUT_DATA = lengthOf(DCINP);
const OUTPUT_DATA = lengthOf(DCOUT);

/** TC-DCIO, by code. The manual only names those that have nothing to run. */
const FUNCTIONS: Record<string, { name: string; run?(process: Process, args: Arguments): Waiting<Status | void> }> = {
  G: { name: 'T-GET', run: get },
  P: { name: 'T-PUT', run: (process, args) => put(process, args, false) },
  W: { name: 'T-TEST', run: test },
  U: { name: 'T-UN', run: (process, args) => put(process, args, true) },
  R: { name: 'T-READ' },
  S: { name: 'T-SEND' },
  O: { name: 'T-MSGO' },
  I: { name: 'T-MSGI' },
  E: { name: 'T-MSGE' },
  '#': { name: 'T-PHN' },
  D: { name: 'T-DISC' },
  H: { name: 'T-HELD' },
};

export const DIRECT_CALLS: EntryPointTable<Process> = {
  TIPTERM: {
    takes: [1, 2],
    functions: Object.fromEntries(
      Object.values(FUNCTIONS).map(({ name, run }) => [name, run ? 'supported' : 'refused']),
    ),
    run: tipTerm,
  },
};

function* tipTerm(process: Process, args: Arguments): Waiting<Status | void> {
  const chosen = FUNCTIONS[args.text(0, 1)];
  if (!chosen?.run) return Status.FUNCTION;
  args.expect(2, 2, `TIPTERM with ${chosen.name}`);
  return yield* chosen.run(process, args);
}

/** 2.7.1 Get Input. */
function* get(process: Process, args: Arguments): Waiting<Status> {
  const packet = args.block(1, DCINP);
  const room = packet.number('DCIO-INP-BUF-LEN');
  const area = args.area(1, INPUT_DATA + room);
  const station = checkMayRead(process);
  const dueMs = takeDeadline(process);
  const input = yield* requestInput(process, dueMs);
  const message = input ? transmitted(station, input) : '';
  const count = Math.min(message.length, room);
  args.page.write(message, area, INPUT_DATA, count);
  packet.setNumber('DCIO-INP-COUNT', count);
  packet.setText('DCIO-INP-TERM-ID', process.terminalName);
  if (!input) packet.setText('DCIO-INP-STATUS', InputStatus.NOT_AVAIL);
  else if (input.key !== 'ENTER') packet.setText('DCIO-INP-STATUS', InputStatus.FKEY);
  else packet.setText('DCIO-INP-STATUS', count < message.length ? InputStatus.TRUNC : InputStatus.GOOD);
  return readStatus(input !== undefined, dueMs);
}

/** 2.7.3 Test For Input. */
function* test(process: Process, args: Arguments): Waiting<Status | void> {
  const packet = args.block(1, DCINP);
  yield* process.pause();
  if (process.station?.announce(process)) return yield* get(process, args);
  packet.setText('DCIO-INP-STATUS', InputStatus.NOT_AVAIL);
  packet.setNumber('DCIO-INP-COUNT', 0);
}

/** What the terminal sends, by the transmit mode of its control page. */
function transmitted({ transmit, terminal }: Station, input: Input): string {
  if (input.key !== 'ENTER') return keyCode(input);
  if (transmit === 'VAR' || !terminal.screen.format) return input.line;
  const typed = new Map(input.fields.map((sent) => [sent.field, sent]));
  const fields = terminal.screen.fields.filter((field) => transmit === 'ALL' || typed.get(field)?.modified);
  return fields
    .map((field) => (typed.get(field) ?? field).text.trim())
    .filter(Boolean)
    .join(' ');
}

/** 2.7.2 Output Message, and 2.7.4 Send Unsolicited Message. */
function* put(process: Process, args: Arguments, unsolicited: boolean): Waiting {
  const packet = args.block(1, DCOUT);
  const count = packet.number('DCIO-OUT-COUNT');
  const steps = decodeMessage(args.bytes(1, OUTPUT_DATA + count).subarray(OUTPUT_DATA), args.page);
  const destination = Destination.of(process, packet.trimmed('DCIO-OUT-TERM-ID'), unsolicited);
  const device = packet.trimmed('DCIO-OUT-AUX-DVC') ? packet.slice('DCIO-OUT-AUX-DVC')[0] & 15 : 0;
  let status = OutputStatus.GOOD;
  if (count === 0) status = OutputStatus.INVALID_LEN;
  else if (!destination) status = OutputStatus.NOT_CONN;
  else if (device > 0) process.task.output(() => destination.station.print(linesOf(steps).join('\n'), device));
  else {
    const messages = steps.every((step) => typeof step === 'string')
      ? linesOf(steps).map((line) => ({ line }))
      : [{ paint: paintMessage(steps) }];
    if (!messages.every((message) => destination.send(message))) status = OutputStatus.NO_BUF;
  }
  packet.setText('DCIO-OUT-STATUS', status);
}
