// The blocks of GET-TDS-STAT. TDS COBOL Programmer's Guide, 6.5.
import { text, zoned } from '../../../monitor/control-block.ts';
import { comp1, comp2 } from '../storages.ts';

export const TRS_CONTROL = {
  'TRS-STATUS': comp1(0),
  'TRS-SUB-STATUS': comp1(2),
  'NB-GBLK': comp1(4),
  'NB-UBLK': comp1(6),
  'NB-UENT': comp1(8),
  'SELECT-USERS': text(10, 12),
  'MAX-USERS': comp1(22),
  'NB-USERS': comp1(24),
  'NB-FBLK': comp1(26),
  'NB-FENT': comp1(28),
  'SELECT-FILES': text(30, 8),
  'MAX-FILES': comp1(38),
  'NB-FILES': comp1(40),
};

/** The counters that are not here count what cannot happen, and are zero. */
export const TRS_GENERALINFO = {
  'TDS-NAME': text(0, 4),
  TPR: comp2(4),
  'TPR-ABORT': comp2(8),
  TX: comp2(12),
  'TX-ABORT': comp2(16),
  EXCHANGE: comp2(20),
  COMMIT: comp2(24),
  'CPU-MIN': zoned(28, 7),
  'CPU-MILSEC': comp2(35),
  'ELAPSED-MIN': zoned(39, 7),
  'ELAPSED-MILSEC': comp2(46),
  USERS: comp1(50),
  FROZEN: comp1(52),
  'TOTAL-FILES': comp1(54),
  LONGWAIT: comp2(64),
  DEADLOCK: comp1(74),
  'NON-CONC': comp1(78),
  TIMELIMIT: comp2(80),
  'MAX-TERMS': comp1(88),
  'CUR-SIMU': comp2(90),
  'COMMON-SIZE': comp2(96),
  'PRIVATE-SIZE': comp2(100),
  'MAX-TX-SIZE': comp2(104),
  'HA-TDS': text(108, 1),
  'BROADCAST-SIZE': comp1(109),
  'BROADCAST-MESS': text(111, 46),
};
export const GENERALINFO_LENGTH = 389;

/** One entry. */
export const TRS_USERINFO = {
  'USER-TYPE': text(0, 2),
  USERID: text(2, 12),
  STATE: zoned(14, 1),
  'SEND-LEVEL': zoned(15, 1),
  WAITTIME: text(16, 1),
  BLOCKING: text(18, 1),
  'MULTI-TPR-COMMIT': text(19, 1),
  'PASS-THROUGH': text(20, 1),
  'TERM-TYPE': text(21, 8),
  'TERM-NAME': text(29, 8),
  'TX-NAME': text(37, 8),
  'TX-STORE-SIZE': comp2(45),
  'TX-NAME-BLOCKED': text(49, 8),
};
export const USERINFO_LENGTH = 77;

/** One entry. */
export const TRS_FILEINFO = {
  'FILE-TYPE': text(0, 1),
  'FILE-NAME': text(1, 8),
  'FILE-STATE': text(9, 1),
  'SHARE-LEVEL': text(12, 1),
  'DEFERRED-UPDATE': text(13, 1),
  'SHARE-MODE': text(14, 1),
  'ACCESS-MODE': text(15, 1),
  'INIT-PMD': text(16, 2),
  'CUR-PMD': text(18, 2),
  'FILE-INTEGRITY': text(20, 1),
  EFN: text(21, 44),
};
export const FILEINFO_LENGTH = 85;
