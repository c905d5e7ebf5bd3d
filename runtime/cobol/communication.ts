// What the Communication module's statements ask of a monitor.
import type { Advancing } from './files/file.ts';
import type { Waiting } from './waiting.ts';

/** A CD entry. The monitor reads and sets the fields of `area` at the offsets that the standard fixes. */
export interface Cd {
  name: string;
  direction: 'input' | 'output' | 'i-o';
  initial: boolean;
  /** 87 bytes for input, 33 for I-O, and 10 plus 13 a destination for output. */
  area: Uint8Array;
}

export interface SendRequest {
  /** The whole FROM item; the CD's TEXT LENGTH says how much of it goes. */
  from?: Uint8Array;
  /** 0 none, 1 ESI, 2 EMI, 3 EGI. */
  indicator: 0 | 1 | 2 | 3;
  advancing?: Advancing;
  replacingLine?: boolean;
}

export interface SwitchRequest {
  enable: boolean;
  path: 'input' | 'input-terminal' | 'i-o-terminal' | 'output';
  key?: string;
}

export interface Communication {
  /** Called as a program's storage is set up, so that a monitor can fill in a CD FOR INITIAL. */
  declare?(cd: Cd): void;
  /** Whether data came. `noData` says that the statement has a NO DATA phrase. */
  receive(cd: Cd, unit: 'message' | 'segment', into: Uint8Array, noData: boolean): Waiting<boolean>;
  send(cd: Cd, request: SendRequest): Waiting;
  acceptCount(cd: Cd): Waiting;
  /** ENABLE and DISABLE. */
  switchPath(cd: Cd, request: SwitchRequest): Waiting;
  purge(cd: Cd): Waiting;
}

/** The end indicator in a data item. Anything but 1, 2 or 3 counts as none. */
export function endIndicator(text: string): SendRequest['indicator'] {
  return ([1, 2, 3] as const).find((indicator) => indicator === Number(text)) ?? 0;
}
