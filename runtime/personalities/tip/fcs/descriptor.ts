// The file descriptor packet: copybook TC-FDES.
import type { Arguments } from '../../../monitor/arguments.ts';
import { ControlBlock, lengthOf, text } from '../../../monitor/control-block.ts';

export const FDES = {
  'FDES-USER-ID': text(0, 8),
  'FDES-CATALOG': text(8, 8),
  'FDES-FILE-NAME': text(16, 8),
  'FDES-PASSWORD': text(24, 8),
  'FDES-FCS-CLASS': text(32, 1),
  'FDES-FCS-TYPE': text(33, 1),
  'FDES-FCS-PERM': text(34, 1),
  'FDES-FCS-LOCK': text(35, 1),
  'FDES-ELEMENT': text(36, 8),
  'FDES-COMMENTS': text(44, 30),
  'FDES-DATE': text(74, 8),
  'FDES-TIME': text(82, 5),
};

export type Descriptor = ControlBlock<keyof typeof FDES>;

/** Where the descriptor stands in FCS-OPEN and its kin. */
export const DESCRIPTOR = 2;

/** Only libraries use the fields from FDES-ELEMENT on, so other programs may leave them out. */
export function descriptorIn(args: Arguments): Descriptor {
  if (!args.has(DESCRIPTOR)) return new ControlBlock(FDES, new Uint8Array(lengthOf(FDES)), args.page);
  return args.block(DESCRIPTOR, FDES, FDES['FDES-ELEMENT'].offset);
}

export function nameIn(descriptor: Descriptor, field: keyof typeof FDES): string {
  return descriptor.trimmed(field).toUpperCase();
}

export interface Rights {
  read: boolean;
  /** FCS-PUT. */
  rewrite: boolean;
  /** FCS-ADD and FCS-DELETE. */
  write: boolean;
}

/** What FDES-FCS-PERM allows. */
export function rightsOf(permission: string): Rights {
  return { read: permission !== 'W', rewrite: permission !== 'R', write: permission !== 'R' && permission !== 'U' };
}
