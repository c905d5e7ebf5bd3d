// 2.3 MCS Interface Packet: copybook TC-MCS.
import { Fault } from '../../../cobol/fault.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { binary, lengthOf, text } from '../../../monitor/control-block.ts';
import type { ControlBlock } from '../../../monitor/control-block.ts';
import type { McsFormat } from '../catalogue.ts';
import type { Process } from '../process.ts';
import type { ShownFormat, Station } from './station.ts';

/** A program that ignores the status never waits for a lost format, and would fill the terminal until `maxCalls`. */
const MAX_UNDEFINED_FORMATS = 10;

export const MCS = {
  'MCS-NAME': text(0, 8),
  'MCS-TERM': text(8, 4),
  'MCS-FUNCTION': text(12, 1),
  'MCS-HOLD': text(13, 1),
  'MCS-SIZE': binary(14, 2, { signed: true }),
  'MCS-STATUS': text(16, 1),
  'MCS-FILLER': text(17, 1),
  'MCS-COUNT': binary(18, 2, { signed: true }),
};

const DATA_OFFSET = lengthOf(MCS);

export type Mcs = ControlBlock<keyof typeof MCS>;

export function packetOf(args: Arguments): Mcs {
  return args.block(0, MCS, DATA_OFFSET);
}

/** MCS-DATA, which must have `length` bytes. */
export function dataOf(args: Arguments, length: number): Uint8Array {
  return args.area(0, DATA_OFFSET + length).subarray(DATA_OFFSET);
}

/** The bytes of data that MCS-COUNT stands for. */
export function countOf(mcs: Mcs, { definition }: McsFormat): number {
  return Math.max(0, Math.min(mcs.number('MCS-COUNT'), definition.dataLength));
}

/** Nothing for spaces. */
export function fillOf(mcs: Mcs): string | undefined {
  const fill = mcs.text('MCS-FILLER');
  return fill === ' ' ? undefined : fill === '*' ? fill : '_';
}

/** MCS-HOLD, which is not preserved. */
export function takeHold(mcs: Mcs): string {
  const hold = mcs.text('MCS-HOLD');
  mcs.setText('MCS-HOLD', ' ');
  return hold;
}

/**
 * The format that MCS-NAME names, and its place: where it is now on the station, if `asShown` and it is there. If there
 * is no such format, the station is told.
 */
export function formatOf(process: Process, mcs: Mcs, station: Station, asShown: boolean): ShownFormat | undefined {
  const name = mcs.trimmed('MCS-NAME');
  const format = process.system.catalogue.format(name.toUpperCase(), process.user);
  if (!format) {
    if (++process.undefinedFormats > MAX_UNDEFINED_FORMATS)
      throw new Fault('undefined-format', `There is no screen ${name}, and the program keeps asking for it`);
    station.paint(process, (screen) => screen.clear());
    station.writeLine(process, `UNDEFINED FORMAT: ${name}`);
    return undefined;
  }
  const { shown } = station;
  const { movable, startRow } = format.definition;
  const chosen = movable ? process.pib.number('PIB-ALT-MCS-ROW') : 0;
  const top = chosen >= 1 && chosen <= station.terminal.screen.rows ? chosen : startRow;
  if (shown?.format === format && (asShown || shown.top === top)) return shown;
  return { format, top };
}
