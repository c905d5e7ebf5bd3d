// Section 7, "Offline (Batch) Recovery": applies the journal's images to HOLD=TR files, forward or backward.
import { Fault } from '../../../../cobol/fault.ts';
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Access } from '../../../../monitor/access.ts';
import { ControlBlock } from '../../../../monitor/control-block.ts';
import type { Task } from '../../../../monitor/task.ts';
import { LAST_KEY, numberKey } from '../../../../store/keys.ts';
import { DataFile } from '../data/data-file.ts';
import type { FileControl } from '../file-control.ts';
import { digitsOf } from '../timestamp.ts';
import { JOURNAL, JRN_PREFIX, PREFIX_LENGTH } from './journal.ts';

const MOMENT = String.raw`(\d\d/\d\d/\d\d \d\d:\d\d)`;
const ROLL = new RegExp(
  String.raw`^ROLL (FORWARD|BACKWARD) (\S+)(?: FOR (USER|TRAN|TERM)=(\S+))?(?: FROM ${MOMENT})?(?: TO ${MOMENT})?$`,
);
const SYNTAX = 'ROLL FORWARD|BACKWARD file|*ALL [FOR USER=u|TRAN=t|TERM=t] [FROM YY/MM/DD HH:MM] [TO YY/MM/DD HH:MM];';
const AUTHOR_FIELDS = { USER: 'JRN-UID', TRAN: 'JRN-TRID', TERM: 'JRN-TID' } as const;

/** Which types of image put their record in the file, and which take it out. */
const EFFECTS: Readonly<Record<string, Readonly<Record<string, 'write' | 'remove'>>>> = {
  FORWARD: { NEW: 'write', AFTR: 'write', DELT: 'remove' },
  BACKWARD: { NEW: 'remove', BEFR: 'write', DELT: 'write' },
};

type Prefix = ControlBlock<keyof typeof JRN_PREFIX>;

interface Roll {
  direction: string;
  files: DataFile[];
  selects(prefix: Prefix): boolean;
}

/** All the commands are one unit of work: one that fails changes nothing. */
export function* recover(control: FileControl, task: Task, commands: string): Waiting {
  const rolls = commands
    .toUpperCase()
    .split(';')
    .map((command) => command.trim().replace(/\s+/g, ' '))
    // The store never holds an unfinished transaction, so QUICK has nothing to do.
    .filter((command) => command !== '' && command !== 'QUICK')
    .map((command) => parseRoll(control, command));
  for (const each of rolls) yield* roll(control, task.unit.data, each);
  yield* task.unit.commit();
}

function parseRoll(control: FileControl, command: string): Roll {
  const match = ROLL.exec(command);
  if (!match) throw new Fault('recovery', `"${command}" is no recovery command. Write ${SYNTAX}`);
  const [, direction, name, authorKind, author, from, to] = match;
  const image = direction === 'FORWARD' ? 'after' : 'before';
  const files = [...control.catalogue.values()]
    .filter((file) => file instanceof DataFile)
    .filter((file) => (name === '*ALL' || name === file.name) && file.hold === 'TR' && file.images?.[image]);
  if (files.length === 0) {
    throw new Fault('recovery', `ROLL ${direction} needs hold: TR and a journal of ${image} images; ${name} has none`);
  }
  const field = AUTHOR_FIELDS[authorKind as keyof typeof AUTHOR_FIELDS];
  const earliest = from ? inCentury(digitsOf(from) * 100) : -Infinity;
  const latest = to ? inCentury(digitsOf(to) * 100) : Infinity;
  const selects = (prefix: Prefix): boolean => {
    const at = inCentury(prefix.number('JRN-DATE') * 1e6 + prefix.number('JRN-TIME'));
    return at >= earliest && at < latest && (!author || prefix.trimmed(field) === author);
  };
  return { direction, files, selects };
}

/** Puts YYMMDDHHMMSS in order: the years 00 to 49 come after 99. */
function inCentury(moment: number): number {
  return moment < 50e10 ? moment + 100e10 : moment;
}

function* roll(control: FileControl, access: Access, { direction, files, selects }: Roll): Waiting {
  const [relation, start] = direction === 'FORWARD' ? (['>', ''] as const) : (['<', LAST_KEY] as const);
  let entry = yield* access.seek(JOURNAL, relation, start);
  for (; entry; entry = yield* access.seek(JOURNAL, relation, entry.key)) {
    const prefix = new ControlBlock(JRN_PREFIX, entry.value, control.page);
    const effect = EFFECTS[direction][prefix.trimmed('JRN-REC-TYPE')];
    const file = files.find(({ name }) => name === prefix.trimmed('JRN-LFD'));
    if (effect && file && selects(prefix)) yield* apply(access, file, effect, prefix);
  }
}

function* apply(access: Access, { name, records }: DataFile, effect: 'write' | 'remove', prefix: Prefix): Waiting {
  const image = prefix.bytes.subarray(PREFIX_LENGTH);
  const number = prefix.number('JRN-DIRECT-BLK-NO') || undefined;
  const old = yield* records.read(access, number ? numberKey(number) : records.keyIn(image));
  if (effect === 'remove') {
    if (old) yield* records.remove(access, old);
  } else if (!(yield* old ? records.replace(access, old, image) : records.insert(access, image, number))) {
    const record = prefix.page.decode(image, 0, 40).replace(/\p{Cc}/gu, '.');
    throw new Fault('recovery', `Another record of ${name} has a unique key of the image "${record}"`);
  }
}
