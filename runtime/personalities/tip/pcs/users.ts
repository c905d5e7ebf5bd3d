// The calls about users and their groups.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { binary, text, trimmedText } from '../../../monitor/control-block.ts';
import type { EntryPointTable } from '../entry-point.ts';
import { userRecord, withGroups } from '../identity.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';

/** TC-GRPS. */
export const GRPS = { 'GRPS-MAX': binary(0, 2), 'GRPS-ACTUAL': binary(2, 2), 'GRPS-NAMES': text(4, 128) };
const NAMES = GRPS['GRPS-NAMES'].offset;
const NAME_LENGTH = 8;
const MOST_GROUPS = GRPS['GRPS-NAMES'].length / NAME_LENGTH;

const USER_PACKET = { user: text(0, 8), terminal: text(8, 4) };
const USER_DATA = { user: text(0, 8), group1: text(8, 8), group2: text(16, 8), comment: text(24, 30) };

export const USER_CALLS: EntryPointTable<Process> = {
  TIPGRPS: { takes: [1, 1], run: tipGrps },
  TIPGRPST: { takes: [1, 1], run: tipGrpst },
  TIPUSR: { takes: [1, 1], run: tipUsr },
  TIPUSRID: { takes: [2, 2], run: tipUsrid },
};

/** 1.21 Retrieve Elective Groups. */
function* tipGrps({ user }: Process, args: Arguments): Waiting {
  const grps = args.block(0, GRPS, NAMES);
  const groups = user.groups.slice(0, grps.number('GRPS-MAX'));
  const length = groups.length * NAME_LENGTH;
  const names = groups.map((name) => name.padEnd(NAME_LENGTH)).join('');
  args.page.write(names, args.area(0, NAMES + length), NAMES, length);
  grps.setNumber('GRPS-ACTUAL', groups.length);
}

/** 1.22 Change Elective Groups: all of them, or none. */
function* tipGrpst(process: Process, args: Arguments): Waiting<Status | void> {
  const { settings } = process.system;
  const count = Math.min(args.block(0, GRPS, NAMES).number('GRPS-MAX'), MOST_GROUPS);
  const area = args.area(0, NAMES + count * NAME_LENGTH);
  const asked = Array.from({ length: count }, (_, index) =>
    trimmedText(area, NAMES + index * NAME_LENGTH, NAME_LENGTH, args.page).toUpperCase(),
  );
  const { groups: usual = [], groupSet = [] } = userRecord(settings, process.user.owner) ?? {};
  const groups = asked[0]?.includes('*') ? usual : asked.slice(0, asked.findLastIndex(Boolean) + 1);
  const allowed = ['', ...usual, ...groupSet];
  if (groups.length > settings.maxGroups || !groups.every((name) => allowed.includes(name))) return Status.NOT_FOUND;
  process.become(withGroups(process.user, groups));
}

/** 1.29 Where is User. */
function* tipUsr({ system }: Process, args: Arguments): Waiting {
  const packet = args.block(0, USER_PACKET);
  const id = packet.trimmed('user').toUpperCase();
  const found = [...system.foreground.values()].find(({ user }) => user.loggedOn && user.id === id);
  packet.setText('terminal', found?.terminalName ?? '');
}

/** 1.30 User Information. */
function* tipUsrid({ system }: Process, args: Arguments): Waiting<Status> {
  const id = args.trimmed(1, NAME_LENGTH).toUpperCase();
  const record = userRecord(system.settings, id);
  const data = args.block(0, USER_DATA);
  data.setText('user', record ? id : '');
  data.setText('group1', record?.groups[0] ?? '');
  data.setText('group2', record?.groups[1] ?? '');
  data.setText('comment', record?.comment ?? '');
  return record ? Status.GOOD : Status.NOT_FOUND;
}
