// TDS COBOL Programmer's Guide, 3.2, 3.3, 6.3 and 6.6. There are terminals and dummies, but no XCP partners.
import { text } from '../../../monitor/control-block.ts';
import { DUMMY, MAX_TERMINALS } from '../correspondents.ts';
import { comp1, comp2, LOCAL_NODE } from '../storages.ts';
import type { System } from '../system.ts';
import type { Calls } from './call.ts';
import { Coc, forMaster, hasVersion, optionOf } from './operator-status.ts';

export const H_DC_TP_TDSLIMIT = {
  'COC-MXNB-OF-TMSES': comp1(1),
  'COC-CNB-OF-TMSES': comp1(7),
  'COC-CNB-OF-XCP2SES': comp1(11),
};

export const H_DC_TP_DISPCOR = {
  'COC-COR-TYPE': text(1, 1),
  'COC-SESS-CONTROL': text(2, 4),
  'COC-MAILBOX': text(6, 8),
  'COC-EXTENSION': text(14, 4),
  'COC-COR-BACKUP': text(18, 12),
  'COC-COR-PROFILE': text(30, 6),
  'COC-COR-ATTRIB-DYNAMIC': text(36, 23),
  'COC-TXACC': comp2(50),
  'COC-TPRACC': comp2(54),
  'COC-STATE': text(58, 1),
};

export const H_DC_TP_LISTCOR = {
  'COC-C-INDEX': comp1(1),
  'COC-C-LIST-MAX-SIZE': comp1(3),
  'COC-C-ACTUAL-LIST-SIZE': comp1(5),
  'COC-C-TOTAL-LIST-SIZE': comp1(7),
};
const LIST_OFFSET = 9;
const LIST_ENTRY_LENGTH = 13;
const LONGEST_LIST = 5000;

const Type = { terminal: '1', dummy: '4' };

export const CORRESPONDENT_CALLS: Calls = {
  'DISP-SESLIMIT': forMaster(3, ({ system: { correspondents } }, args) => {
    const option = optionOf(args, 0);
    if (!option || !hasVersion(args, 1)) return Coc.badArgument;
    const limits = args.block(1, H_DC_TP_TDSLIMIT);
    args.bytes(1, 13).fill(0, 1);
    limits.setNumber('COC-MXNB-OF-TMSES', option === 'S' || correspondents.admitsUsers ? MAX_TERMINALS : 0);
    limits.setNumber('COC-CNB-OF-TMSES', option === 'S' ? 0 : correspondents.users.length);
    return Coc.done;
  }),

  /** After the version come the flags for XCP2, terminals, XCP1 and, in version 2, TCP/IP. */
  'MD-NEWCONNECT': forMaster(2, ({ system: { correspondents } }, args) => {
    const request = args.text(0, args.text(0, 1) === '2' ? 5 : 4);
    if (!/^[12][YNU]+$/.test(request)) return Coc.badArgument;
    if (request[2] !== 'U') correspondents.admitsUsers = request[2] === 'Y';
    args.setText(0, request.length, request[0].padEnd(request.length, '1'));
    return Coc.done;
  }),

  'LIST-COR': forMaster(4, ({ system }, args) => {
    const [type, option] = [args.text(0, 1), optionOf(args, 1)];
    const list = args.block(2, H_DC_TP_LISTCOR);
    const [index, room] = [list.number('COC-C-INDEX'), list.number('COC-C-LIST-MAX-SIZE')];
    const inRange =
      index >= 0 && room >= 0 && room <= LONGEST_LIST && args.area(2).length >= LIST_OFFSET + room * LIST_ENTRY_LENGTH;
    if (
      !option ||
      !/^[1-4]$/.test(type) ||
      (type === Type.dummy && option === 'S') ||
      !hasVersion(args, 2) ||
      !inRange
    ) {
      return Coc.badArgument;
    }
    const entries = entriesOf(system, type, option);
    const listed = entries.slice(index, index + room);
    const isCut = index + listed.length < entries.length;
    args.page.write(listed.join(''), list.bytes, LIST_OFFSET, listed.length * LIST_ENTRY_LENGTH);
    list.setNumber('COC-C-ACTUAL-LIST-SIZE', listed.length);
    list.setNumber('COC-C-TOTAL-LIST-SIZE', entries.length);
    list.setNumber('COC-C-INDEX', isCut ? index + listed.length : 0);
    return isCut ? Coc.more : Coc.done;
  }),

  'DISP-COR': forMaster(4, ({ system }, args) => {
    const { correspondents } = system;
    const [name, option] = [args.trimmed(0, 12), optionOf(args, 1)];
    if (!option || !name || (name === DUMMY && option === 'S') || !hasVersion(args, 2)) return Coc.badArgument;
    const session = correspondents.sessionOf(name);
    const sessions = name === DUMMY ? correspondents.dummies : session ? [session] : [];
    const isPresent = sessions.length > 0 || correspondents.frozen.has(name);
    if (option === 'S' ? !correspondents.userNamed(name) : !isPresent) return Coc.unknown;
    const facts = args.block(2, H_DC_TP_DISPCOR);
    facts.setText('COC-COR-TYPE', name === DUMMY ? Type.dummy : Type.terminal);
    facts.setText('COC-SESS-CONTROL', LOCAL_NODE);
    facts.setText('COC-MAILBOX', session?.line.name ?? '');
    facts.setText('COC-EXTENSION', '');
    if (option === 'S') {
      facts.setText('COC-COR-BACKUP', '');
      facts.setText('COC-COR-PROFILE', '    NU');
      return Coc.done;
    }
    facts.slice('COC-COR-ATTRIB-DYNAMIC').fill(0);
    facts.setNumber(
      'COC-TXACC',
      sessions.reduce((sum, { counts }) => sum + counts.transactions, 0),
    );
    facts.setNumber(
      'COC-TPRACC',
      sessions.reduce((sum, { counts }) => sum + counts.tprs, 0),
    );
    facts.setText('COC-STATE', sessions.length > 0 ? 'C' : 'D');
    return Coc.done;
  }),
};

/** Each is a name and a state. */
function entriesOf({ correspondents, settings }: System, type: string, option: 'S' | 'D'): string[] {
  const entry = (name: string, state: string): string => name.padEnd(12) + state;
  if (type === Type.dummy) return correspondents.dummies.map(({ user }) => entry(user, 'C'));
  if (type !== Type.terminal) return [];
  if (option === 'S') return [...settings.correspondents.keys()].map((user) => entry(user, ' '));
  const frozen = [...correspondents.frozen.keys()].map((user) => entry(user, 'D'));
  return [...correspondents.users.map(({ user }) => entry(user, 'C')), ...frozen];
}
