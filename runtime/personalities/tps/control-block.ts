// The Control Block and the reply codes. Part 1 of the manual and its Appendix A, which had them, are lost, so all of
// this is a reconstruction. copybooks/tps/TPSCB.cpy says the same to programs.
import { text } from '../../monitor/control-block.ts';
import { word } from './words.ts';

export const CONTROL_BLOCK = {
  'TPS-RE-ENTRY': word(0),
  'TPS-REPLY': word(4),
  'TPS-TERMINAL': word(8),
  'TPS-SERIAL': word(12),
  'TPS-REQUEST': word(16),
  'TPS-MESSAGE-TYPE': text(20, 4),
  'TPS-LBN': word(24),
};

export const CONTROL_BLOCK_LENGTH = 64;

/** Single digits, so that the word reads the same in binary as in characters. */
export const REPLY = {
  done: 0,
  notFound: 1,
  alreadyPresent: 2,
  endOfFile: 3,
  fileClosed: 4,
  fileOpen: 5,
  lockNotHeld: 6,
  wrongCall: 7,
  wrongState: 8,
  notPermitted: 9,
} as const;

/** One of REPLY or, after validation, 1000 plus the number of errors. */
export type Reply = number;

/** Bits 10 and 11 of TPS-REQUEST, where bit 0 is the highest of 24. */
export const REQUEST_BITS = { confirmOutput: 8192, lineTurnaround: 4096 } as const;
