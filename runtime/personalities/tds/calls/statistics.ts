// TDS COBOL Programmer's Guide, 6.5 The CALL "GET-TDS-STAT" Procedure.
import type { Arguments } from '../../../monitor/arguments.ts';
import { ControlBlock } from '../../../monitor/control-block.ts';
import type { BlockLayout } from '../../../monitor/control-block.ts';
import { MAX_TERMINALS } from '../correspondents.ts';
import { firstMode } from '../files/table.ts';
import type { SharedFile } from '../files/table.ts';
import type { Session } from '../session.ts';
import type { System } from '../system.ts';
import type { Calls } from './call.ts';
import * as layouts from './statistics-layouts.ts';

type Control = ControlBlock<keyof typeof layouts.TRS_CONTROL>;
type Facts<Layout> = Partial<Record<keyof Layout, string | number>>;

/** The blocks for users, or for files, as TRS-CONTROL describes them. */
interface Table {
  /** The argument that is its first block. */
  first: number;
  blocks: number;
  entries: number;
  most: number;
  entryLength: number;
}

const MAX_ARGUMENTS = 15;
const MAX_FILE_BLOCKS = 10;
const [GENERAL, USERS, FILES] = [1, 2, 3];
const STATES = { tpr: 1, 'between-tprs': 2, command: 3, frozen: 4, blocked: 5 };
const USER_TYPES = { screen: '', printing: '', batch: 'B', dummy: 'D' };
const MODES = { input: 'IN', 'i-o': 'UP', output: 'OU', extend: 'AP' };

export const STATISTICS_CALLS: Calls = {
  'GET-TDS-STAT'({ system }, args) {
    const control = args.block(0, layouts.TRS_CONTROL);
    const general = control.number('NB-GBLK');
    const users = tableOf(control, 'U', 'MAX-USERS', 1 + general, layouts.USERINFO_LENGTH);
    const files = tableOf(control, 'F', 'MAX-FILES', users.first + users.blocks, layouts.FILEINFO_LENGTH);
    const [status, subStatus] = check(args, general, users, files);
    control.setNumber('TRS-STATUS', status);
    control.setNumber('TRS-SUB-STATUS', subStatus);
    if (status !== 0) return;
    if (general) fillGeneral(args, system);
    const selectedUsers = userFacts(system).filter(({ USERID }) => isSelected(control.trimmed('SELECT-USERS'), USERID));
    const selectedFiles = system.files.all.filter(({ name }) => isSelected(control.trimmed('SELECT-FILES'), name));
    control.setNumber('NB-USERS', fillTable(args, users, layouts.TRS_USERINFO, selectedUsers));
    control.setNumber('NB-FILES', fillTable(args, files, layouts.TRS_FILEINFO, selectedFiles.map(fileFacts)));
  },
};

function tableOf(
  control: Control,
  letter: 'U' | 'F',
  most: 'MAX-USERS' | 'MAX-FILES',
  first: number,
  entryLength: number,
): Table {
  const [blocks, entries] = [control.number(`NB-${letter}BLK`), control.number(`NB-${letter}ENT`)];
  return { first, blocks, entries, most: control.number(most), entryLength };
}

function check(args: Arguments, general: number, users: Table, files: Table): [status: number, subStatus: number] {
  const isNegative = ({ blocks, most }: Table): boolean => blocks < 0 || most < 0;
  const lacksEntries = ({ blocks, entries, most }: Table): boolean =>
    blocks > 0 && blocks * entries < Math.max(most, 0);
  const isShort = ({ first, blocks, entries, entryLength }: Table): boolean =>
    args.list.slice(first, first + blocks).some(({ bytes }) => bytes.length < entries * entryLength);
  const count = files.first + files.blocks;
  if (general < 0 || isNegative(users) || isNegative(files))
    return [1, general < 0 ? GENERAL : isNegative(users) ? USERS : FILES];
  if (general > 1) return [2, GENERAL];
  if (files.blocks > MAX_FILE_BLOCKS) return [3, FILES];
  if (count > MAX_ARGUMENTS || args.count > count) return [3, users.blocks >= MAX_ARGUMENTS ? USERS : GENERAL];
  if (args.count < count) return [4, 0];
  if (lacksEntries(users)) return [5, USERS];
  if (lacksEntries(files)) return [6, FILES];
  if (general && args.area(1).length < layouts.GENERALINFO_LENGTH) return [-2, GENERAL];
  return isShort(users) ? [-2, USERS] : isShort(files) ? [-2, FILES] : [0, 0];
}

function isSelected(pattern: string, name: string | number = ''): boolean {
  return pattern.endsWith('*') ? String(name).startsWith(pattern.slice(0, -1)) : pattern === '' || pattern === name;
}

function fill<Name extends string>(block: ControlBlock<Name>, facts: Facts<BlockLayout<Name>>): void {
  for (const [name, value] of Object.entries(facts) as [Name, string | number][]) {
    if (typeof value === 'string') block.setText(name, value);
    else block.setNumber(name, Math.round(value));
  }
}

/** Returns the number of entries filled, and clears the rest. */
function fillTable<Name extends string>(
  args: Arguments,
  table: Table,
  layout: BlockLayout<Name>,
  rows: Facts<BlockLayout<Name>>[],
): number {
  const { first, blocks, entries, most, entryLength } = table;
  const reported = blocks > 0 ? rows.slice(0, most) : [];
  for (let block = 0; block < blocks; block++) args.bytes(first + block, entries * entryLength).fill(args.page.space);
  reported.forEach((facts, index) => {
    const bytes = args.area(first + Math.floor(index / entries)).subarray((index % entries) * entryLength);
    fill(new ControlBlock(layout, bytes, args.page), facts);
  });
  return reported.length;
}

function fillGeneral(
  args: Arguments,
  { settings, counts, correspondents, files, application, messageOfTheDay }: System,
): void {
  const block = args.block(1, layouts.TRS_GENERALINFO);
  const sizes = Array.from(application.transactions.values(), ({ storageSize }) => storageSize ?? 0);
  const textStart = layouts.TRS_GENERALINFO['BROADCAST-MESS'].offset;
  block.bytes.fill(0, 0, textStart).fill(args.page.space, textStart, layouts.GENERALINFO_LENGTH);
  fill(block, {
    'TDS-NAME': settings.tdsName,
    TPR: counts.tprs,
    'TPR-ABORT': counts.tprAborts,
    TX: counts.transactions,
    'TX-ABORT': counts.transactionAborts,
    EXCHANGE: counts.exchanges,
    COMMIT: counts.commitments,
    // These two have three decimal places.
    'CPU-MIN': counts.processorMs / 60,
    'ELAPSED-MIN': counts.elapsedMs / 60,
    'CPU-MILSEC': counts.processorMs,
    'ELAPSED-MILSEC': counts.elapsedMs,
    USERS: correspondents.users.length + correspondents.frozen.size,
    FROZEN: correspondents.frozen.size,
    'TOTAL-FILES': files.all.length,
    LONGWAIT: counts.longWaits,
    DEADLOCK: counts.deadlocks,
    'NON-CONC': counts.nonConcurrentWaits,
    TIMELIMIT: settings.tprTimeLimit * 1000,
    'MAX-TERMS': MAX_TERMINALS,
    'CUR-SIMU': correspondents.sessions.size,
    'COMMON-SIZE': settings.commonStorageSize,
    'PRIVATE-SIZE': settings.maxPrivateStorageSize ?? settings.privateStorageSize,
    'MAX-TX-SIZE': settings.maxTransactionStorageSize ?? Math.max(settings.transactionStorageSize, ...sizes),
    'HA-TDS': '',
    'BROADCAST-SIZE': messageOfTheDay.length,
    'BROADCAST-MESS': messageOfTheDay,
  });
}

/** Users first, then the dummies that are at work. */
function userFacts({ correspondents, nonConcurrency }: System): Facts<typeof layouts.TRS_USERINFO>[] {
  const sessions = [...correspondents.users, ...correspondents.dummies.filter(({ context }) => context)];
  const blockerOf = ({ unit, activity }: Session): unknown =>
    activity === 'blocked' && unit?.claim && nonConcurrency.blockerOf(unit.claim);
  const blockers = new Set(sessions.map(blockerOf));
  const present = sessions.map(({ line, user, activity, context, unit, passThrough }) => ({
    'USER-TYPE': USER_TYPES[line.kind],
    USERID: user,
    STATE: STATES[activity],
    'SEND-LEVEL': (context?.progress.turn ?? 'terminal') === 'terminal' ? 3 : 1,
    WAITTIME: context?.progress.wakeAtMs ? 'W' : '',
    BLOCKING: unit?.claim && blockers.has(unit.claim) ? 'B' : '',
    'MULTI-TPR-COMMIT': unit?.spansTprs ? 'M' : '',
    'PASS-THROUGH': passThrough ? 'P' : '',
    'TERM-TYPE': line.model,
    'TERM-NAME': line.name,
    'TX-NAME': context?.progress.id ?? '',
    'TX-STORE-SIZE': context ? context.lengthOf('P') + context.lengthOf('T') : 0,
    'TX-NAME-BLOCKED': (unit?.claim && nonConcurrency.blockerOf(unit.claim)?.id) ?? '',
  }));
  const frozen = Array.from(correspondents.frozen.keys(), (user) => ({
    USERID: user,
    STATE: STATES.frozen,
    'SEND-LEVEL': 1,
    'TX-STORE-SIZE': 0,
  }));
  return [...present, ...frozen];
}

function fileFacts(file: SharedFile): Facts<typeof layouts.TRS_FILEINFO> {
  const { name, controlled, readOnly, mode } = file;
  return {
    'FILE-TYPE': controlled ? 'C' : 'N',
    'FILE-NAME': name,
    'FILE-STATE': mode ? 'O' : 'C',
    'SHARE-LEVEL': 'E',
    'DEFERRED-UPDATE': controlled ? 'D' : '',
    'SHARE-MODE': controlled ? 'M' : 'N',
    'ACCESS-MODE': readOnly ? 'R' : 'W',
    'INIT-PMD': MODES[firstMode(file)],
    'CUR-PMD': mode ? MODES[mode] : '',
    'FILE-INTEGRITY': controlled ? 'H' : 'N',
    EFN: name,
  };
}
