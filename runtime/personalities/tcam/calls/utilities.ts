// The macros that touch no queue.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Run } from '../run.ts';
import { WORD, wordIn } from './call.ts';
import type { Calls } from './call.ts';

const DISPLAYED_BYTES = 60;
const [GO, NO] = [0, 4];

export const UTILITY_CALLS: Calls = {
  TCBINCNV: { takes: [3, 3], run: convert },
  COREDSP: { takes: [1, 3], run: displayStorage },
  DKJFND: { takes: [0, Infinity], state: 'refused', run: refuseHeaderPrefix },
};

function* convert(_: Run, args: Arguments): Waiting<number> {
  const mode = args.text(0, 3).toUpperCase();
  const unsigned = (): number => args.halfword(1) & 0xffff;
  if (mode === 'DEC') args.setText(2, 5, String(unsigned()).padStart(5));
  else if (mode === 'HEX') args.setText(2, 4, hex(unsigned(), 4));
  else if (mode === 'BIN') args.setHalfword(2, Number(args.text(1, 5).replace(/\D.*/s, '')));
  else throw new Fault('bad-argument', `TCBINCNV converts to DEC, HEX or BIN, not to ${mode}`);
  return 0;
}

/** "Displaying Main Storage from Within an Application Program". An address is an offset from the argument. */
function* displayStorage(run: Run, args: Arguments): Waiting<number> {
  const { questions } = run.system;
  const name = (wordIn(args, 1) || run.program).slice(0, WORD).padEnd(WORD);
  let offset = 0;
  showStorage(run, name, args.area(0), offset);
  while (wordIn(args, 2).startsWith('Y') && questions.attended) {
    const answer = (yield* questions.ask(run, `DKJ871D ${name} -STARTUP-ENTER GO, NO, OR AD=`))?.toUpperCase().trim();
    if (answer === 'GO' || answer === 'NO') return answer === 'GO' ? GO : NO;
    const address = /^AD *= *(MORE|[\dA-F]{1,6})$/.exec(answer ?? '')?.[1];
    if (!address) continue;
    offset = address === 'MORE' ? offset + DISPLAYED_BYTES : parseInt(address, 16);
    showStorage(run, name, args.area(0), offset);
  }
  return GO;
}

function showStorage(run: Run, name: string, storage: Uint8Array, offset: number): void {
  const { questions, page } = run.system;
  const bytes = storage.subarray(offset, offset + DISPLAYED_BYTES);
  const address = hex(offset, 6);
  if (bytes.length === 0) return questions.tell(run, `DKJ862I ${name} - ${address} IS AN INVALID CORE ADDRESS`);
  const digits = (shift: number): string => Array.from(bytes, (byte) => hex((byte >> shift) & 15, 1)).join('');
  questions.tell(run, `DKJ860I ${name} -${page.decode(bytes).replace(/\p{C}/gu, '.')}`);
  questions.tell(run, `DKJ860I ${'AT ADDR'.padEnd(WORD)} -${digits(4)}`);
  questions.tell(run, `DKJ860I ${address.padEnd(WORD)} -${digits(0)}`);
}

function* refuseHeaderPrefix({ task }: Run): Waiting<number> {
  const reason = 'DKJFND is not supported: no message here has a fixed header prefix';
  task.kernel.log.warn({ task: task.name, code: 'unsupported' }, reason);
  return 4;
}

function hex(number: number, digits: number): string {
  return number.toString(16).toUpperCase().padStart(digits, '0');
}
