// The areas that TDS fills in for a TPR. TDS COBOL Programmer's Guide, 2.3.6 LINKAGE SECTION.
import type { CodePage } from '../../cobol/code-page.ts';
import { binary, text, zoned } from '../../monitor/control-block.ts';
import type { BlockField } from '../../monitor/control-block.ts';

export const comp1 = (offset: number): BlockField => binary(offset, 2, { signed: true });
export const comp2 = (offset: number): BlockField => binary(offset, 4, { signed: true });

export const TDS_STORAGE = {
  'SYMBOLIC-QUEUE': text(0, 12),
  'PRIOR-TPR': text(12, 12),
  'CURRENT-TPR': text(24, 12),
  'NEXT-TPR': text(36, 12),
  'ON-ABORT-TPR': text(48, 12),
  'ABORT-CODE': comp1(60),
  'USER-ID': text(62, 8),
  'TX-MODE': zoned(70, 1),
  'RESTART-STATUS': zoned(71, 1),
  'TRANSACTION-SERIAL-NUMBER': comp2(72),
  'TPR-SERIAL-NUMBER': comp1(76),
  'WAIT-TIME': comp1(78),
  'ABORT-ICC': text(80, 8),
  'RESTART-CODE': text(88, 1),
  'USER-FULLNAME': text(89, 12),
  'NO-RESTART': text(101, 1),
  'REST-CVSTAT': text(102, 1),
  'RESTART-INFO': text(103, 1),
  'LAST-TPRNAME': text(104, 12),
  'EXCP-CLASS-TYPE': text(116, 4),
  LNODENAME: text(120, 4),
  'WATCH-TIME': comp1(124),
};

/** The start of the LOGON transaction's TRANSACTION-STORAGE: 12.4 LOGON Transaction. */
export const LOGON_STORAGE = {
  'USER-ID': text(0, 12),
  PROJECT: text(12, 12),
  BILLING: text(24, 12),
  'TERMINAL-ID': text(36, 24),
  'TERMINAL-TYPE': text(60, 8),
  'TERMINAL-MODE': text(68, 1),
  'CONTEXT-FLAG': text(69, 1),
  'AUTHORITY-CODES': text(70, 32),
  SPAWNCOUNT: comp1(103),
  'USED-BY-TDS': text(105, 12),
};

/** The name of the one node that there is. */
export const LOCAL_NODE = 'LOCL';

/** Starts blinking text on a DKU7007. In EBCDIC its byte is also the not sign's. */
export const BLINK = '\xac';

/** In the order of the copybook. Table 2-2, DKU7007 Control Codes. */
const CONTROL_CODES = {
  FF: '\f',
  CR: '\r',
  LF: '\n',
  NL: '\r\n',
  BLK: BLINK,
  DC3: '\x13',
  SCM: '\x1bM',
  SCN: '\x1bN',
  FS: '\x1c',
  GS: '\x1d',
  DC4: '\x14',
  HT: '\t',
};

/** The items of CONSTANT-STORAGE in order: the standard ones, changed and followed by the manifest's. */
function constants(specialChars: ReadonlyMap<string, string>): Map<string, string | Uint8Array> {
  const special = Array.from(specialChars, ([name, hex]) => [name, Buffer.from(hex, 'hex')] as const);
  return new Map<string, string | Uint8Array>([...Object.entries(CONTROL_CODES), ...special]);
}

export function constantStorage(specialChars: ReadonlyMap<string, string>, page: CodePage): Uint8Array {
  const items = [...constants(specialChars).values()];
  return Uint8Array.from(items.flatMap((item) => [...(typeof item === 'string' ? page.encode(item) : item)]));
}

export function constantStorageCopybook(specialChars: ReadonlyMap<string, string>): string {
  const items = Array.from(
    constants(specialChars),
    ([name, { length }]) => `           02 ${name} PIC X(${length}).\n`,
  );
  return `       01  CONSTANT-STORAGE.\n${items.join('')}`;
}
