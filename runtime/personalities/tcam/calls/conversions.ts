// The parts of TCBINCNV and COREDSP that need no monitor.
import type { CodePage } from '../../../cobol/code-page.ts';
import { Fault } from '../../../cobol/fault.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { WORD } from './call.ts';

export const DISPLAYED_BYTES = 60;

export function convert(args: Arguments): void {
  const mode = args.text(0, 3).toUpperCase();
  const unsigned = (): number => args.halfword(1) & 0xffff;
  if (mode === 'DEC') args.setText(2, 5, String(unsigned()).padStart(5));
  else if (mode === 'HEX') args.setText(2, 4, hex(unsigned(), 4));
  else if (mode === 'BIN') args.setHalfword(2, Number(args.text(1, 5).replace(/\D.*/s, '')));
  else throw new Fault('bad-argument', `TCBINCNV converts to DEC, HEX or BIN, not to ${mode}`);
}

/** "Displaying Main Storage from Within an Application Program". An address is an offset from the argument. */
export function storageLines(name: string, storage: Uint8Array, offset: number, page: CodePage): string[] {
  const bytes = storage.subarray(offset, offset + DISPLAYED_BYTES);
  const address = hex(offset, 6);
  if (bytes.length === 0) return [`DKJ862I ${name.padEnd(WORD)} - ${address} IS AN INVALID CORE ADDRESS`];
  const digits = (shift: number): string => Array.from(bytes, (byte) => hex((byte >> shift) & 15, 1)).join('');
  return [
    [name, page.decode(bytes).replace(/\p{C}/gu, '.')],
    ['AT ADDR', digits(4)],
    [address, digits(0)],
  ].map(([caption, data]) => `DKJ860I ${caption.padEnd(WORD)} -${data}`);
}

function hex(number: number, digits: number): string {
  return number.toString(16).toUpperCase().padStart(digits, '0');
}
