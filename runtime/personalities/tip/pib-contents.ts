// What the monitor writes in a PIB (1.5 Process Information Block).
import type { Identity } from './identity.ts';
import { PIB } from './pib.ts';
import type { Pib } from './pib.ts';
import type { Process } from './process.ts';
import type { Status } from './status.ts';

/** PIB-TELETYPE, PIB-IBM-3270 and PIB-UTS-20. */
const TERMINAL_TYPES = { line: 11, tn3270: 8, screen: 2 };
const NO_FORMAT = new Uint8Array(PIB['PIB-LAST-MCS-NAME'].length);

/** At the start of a program. */
export function describeProcess(process: Process): void {
  const { pib } = process;
  restoreNames(process);
  describeUser(pib, process.user);
  pib.setText('PIB-SITE-NAME', process.system.settings.siteId);
  pib.setText('PIB-LOCAP', '');
  pib.setNumber('PIB-LEVEL', process.level);
  pib.setNumber('PIB-TERM-TYPE', TERMINAL_TYPES[process.terminal?.kind ?? 'screen']);
}

export function describeUser(pib: Pib, { id, groups, security, account, language }: Identity): void {
  pib.setText('PIB-UID', id);
  pib.setText('PIB-GROUP-1', groups[0] ?? '');
  pib.setText('PIB-GROUP-2', groups[1] ?? '');
  pib.setNumber('PIB-SECURITY-CODE', security);
  pib.setText('PIB-ACCOUNT-NUMBER', account);
  pib.setText('PIB-LANGUAGE', language);
}

/** After a call that took its target from them. */
export function restoreNames({ pib, transactionName, terminalName }: Process): void {
  pib.setText('PIB-TRID', transactionName);
  pib.setText('PIB-TID', terminalName);
}

/** At the start of a program, and after every call. */
export function refreshPib({ pib, system, station }: Process, status: Status): void {
  const { bytes, page } = pib;
  page.write(status, bytes, PIB['PIB-STATUS'].offset, 1);
  page.write(system.eoj ? 'E' : ' ', bytes, PIB['PIB-SYSTEM'].offset, 1);
  bytes.set(station?.shown?.format.name ?? NO_FORMAT, PIB['PIB-LAST-MCS-NAME'].offset);
  system.calendar.stamp(pib);
}
