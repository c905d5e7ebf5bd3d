// The process information block: copybook TC-PIB.
import { binary, lengthOf, packed, text } from '../../monitor/control-block.ts';
import type { ControlBlock } from '../../monitor/control-block.ts';

export const PIB = {
  'PIB-TRID': text(0, 8),
  'PIB-UID': text(8, 8),
  'PIB-TID': text(16, 4),
  'PIB-STATUS': text(20, 1),
  'PIB-SYSTEM': text(21, 1),
  'PIB-GROUP-1': text(22, 8),
  'PIB-GROUP-2': text(30, 8),
  'PIB-DATE': packed(38, 6, { signed: true }),
  'PIB-TIME': packed(42, 6, { signed: true }),
  'PIB-YEAR': binary(46, 2),
  'PIB-DAY-OF-YEAR': binary(48, 2),
  'PIB-SITE-NAME': text(50, 12),
  'PIB-SECURITY-CODE': binary(62, 2),
  'PIB-ACCOUNT-NUMBER': text(64, 4),
  'PIB-LAST-MCS-NAME': text(68, 8),
  'PIB-LOCAP': text(76, 4),
  'PIB-WAIT-TIME': binary(80, 2, { signed: true }),
  'PIB-DETAIL-STATUS': binary(82, 2),
  'PIB-LOCK-INDICATOR': text(84, 1),
  'PIB-RPG-UPSI': text(85, 1),
  'PIB-ALT-MCS-ROW': binary(86, 2),
  'PIB-CDA-I': binary(88, 4),
  'PIB-WRK-I': binary(92, 4),
  'PIB-LEVEL': binary(96, 2),
  'PIB-TERM-TYPE': binary(98, 2),
  'PIB-MIRAM-REL-REC-NUM': binary(100, 4),
  'PIB-CDA-SIZE': binary(104, 4),
  'PIB-MCS-SIZE': binary(108, 4),
  'PIB-WRK-SIZE': binary(112, 4),
  'PIB-CDA-LENGTH': binary(116, 4),
  'PIB-LANGUAGE': text(120, 1),
  'PIB-WDEL-INDICATOR': text(121, 1),
};

export const PIB_LENGTH = lengthOf(PIB);

export type Pib = ControlBlock<keyof typeof PIB>;
