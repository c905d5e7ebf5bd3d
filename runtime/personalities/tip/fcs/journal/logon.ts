// The data of LGON and LGOF records, by offset within JRN-DATA.
import type { CodePage } from '../../../../cobol/code-page.ts';
import { binary, ControlBlock, lengthOf, packed } from '../../../../monitor/control-block.ts';
import { digitsOf, timestamp } from '../timestamp.ts';

export const JRN_LGON = {
  'JRN-LGON-DATE': packed(20, 6),
  'JRN-LGON-TIME': packed(24, 6),
};

export const JRN_LGOF = {
  'JRN-LGOF-LGON-HH': packed(2, 2),
  'JRN-LGOF-LGON-MM': packed(4, 2),
  'JRN-LGOF-LGON-SS': packed(6, 2),
  'JRN-LGOF-WALL-MSEC': binary(8, 4),
  'JRN-LGOF-I-O': binary(12, 4),
  'JRN-LGOF-MSGIN': binary(16, 2),
  'JRN-LGOF-MSGOUT': binary(18, 2),
  'JRN-LGOF-LGON-DATE': packed(20, 6),
  'JRN-LGOF-LGON-TIME': packed(24, 6),
  'JRN-LGOF-DATE': packed(28, 6),
  'JRN-LGOF-TIME': packed(32, 6),
  'JRN-LGOF-AVG-RESP': binary(36, 4),
};

export interface Logon {
  fromMs: number;
  toMs: number;
  fileCalls: number;
  received: number;
  sent: number;
}

export function logonData(atMs: number, page: CodePage): Uint8Array {
  const data = new ControlBlock(JRN_LGON, new Uint8Array(lengthOf(JRN_LGON)), page);
  const { date, time } = timestamp(atMs);
  data.setNumber('JRN-LGON-DATE', digitsOf(date));
  data.setNumber('JRN-LGON-TIME', digitsOf(time));
  return data.bytes;
}

export function logoffData({ fromMs, toMs, fileCalls, received, sent }: Logon, page: CodePage): Uint8Array {
  const data = new ControlBlock(JRN_LGOF, new Uint8Array(lengthOf(JRN_LGOF)), page);
  const seconds = Math.floor((toMs - fromMs) / 1000);
  const { date, time } = timestamp(toMs);
  data.bytes.set(logonData(fromMs, page));
  data.setNumber('JRN-LGOF-LGON-HH', Math.floor(seconds / 3600));
  data.setNumber('JRN-LGOF-LGON-MM', Math.floor(seconds / 60) % 60);
  data.setNumber('JRN-LGOF-LGON-SS', seconds % 60);
  data.setNumber('JRN-LGOF-WALL-MSEC', toMs - fromMs);
  data.setNumber('JRN-LGOF-I-O', fileCalls);
  data.setNumber('JRN-LGOF-MSGIN', received);
  data.setNumber('JRN-LGOF-MSGOUT', sent);
  data.setNumber('JRN-LGOF-DATE', digitsOf(date));
  data.setNumber('JRN-LGOF-TIME', digitsOf(time));
  return data.bytes;
}
