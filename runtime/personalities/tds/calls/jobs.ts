// TDS COBOL Programmer's Guide, 4.11 SUBJOB and 4.12 JOBINFO.
import type { Arguments } from '../../../monitor/arguments.ts';
import { readBinary, text } from '../../../monitor/control-block.ts';
import type { ControlBlock } from '../../../monitor/control-block.ts';
import { ABORT_CODES } from '../aborts.ts';
import type { JobValues } from '../jobs.ts';
import { comp1, comp2, LOCAL_NODE } from '../storages.ts';
import type { Calls } from './call.ts';

const JOB_DESCRIPTION = {
  class: text(2, 1),
  priority: text(3, 1),
  switches: text(4, 32),
  delete: text(36, 1),
  host: text(37, 4),
  longClass: text(41, 2),
  skipsBlanks: text(43, 1),
  destination: text(45, 16),
};
const VALUES_OFFSET = 61;

const JOB_STATUS = { result: text(0, 1), id: comp2(1), errorType: comp1(1), errorNumber: comp1(3) };
const JOB_INFO = {
  id: comp2(0),
  result: comp1(4),
  code: comp2(6),
  number: comp1(10),
  state: comp1(12),
  ending: comp1(14),
};

const Wrong = { priority: 2, class: 4, values: 13, switches: 26, delete: 27, fileLiteral: 29, host: 30 };
const STATES = { queued: 6, running: 7, completed: 9, aborted: 9 };

export const JOB_CALLS: Calls = {
  *SUBJOB({ system, session, task }, args) {
    args.expect(3, 4);
    const description = args.block(0, JOB_DESCRIPTION);
    const status = args.block(1, JOB_STATUS);
    const refuse = (result: string, type: number, number: number): void => {
      status.setText('result', result);
      status.setNumber('errorType', type);
      status.setNumber('errorNumber', number);
    };
    const values = valuesOf(args, description.text('skipsBlanks') === 'Y');
    const member = memberOf(args.text(2, Math.max(0, args.halfword(2)) + 2).slice(2));
    const wrong = wrongField(description) ?? (!values ? Wrong.values : !member ? Wrong.fileLiteral : undefined);
    if (wrong || !values || !member) return refuse('1', 1, wrong ?? 0);
    if (!system.settings.jobs.has(member.name)) return refuse('2', member.isSubfile ? 4 : 2, 0);
    const job = { member: member.name, user: session.user, switches: description.text('switches'), ...values };
    status.setNumber('id', yield* system.jobs.submit(task, job, Number(description.text('priority'))));
    status.setText('result', '0');
  },

  *JOBINFO({ system, task }, args) {
    args.expect(1);
    const info = args.block(0, JOB_INFO);
    const state = yield* system.jobs.stateOf(task, info.number('id'));
    info.setNumber('result', state ? 0 : 1);
    info.setNumber('code', state ? 0 : ABORT_CODES.NOMATCH);
    info.setNumber('number', state ? info.number('id') % 10_000 : 0);
    info.setNumber('state', state ? STATES[state] : 0);
    info.setNumber('ending', state === 'aborted' ? 3 : 0);
  },
};

function wrongField(description: ControlBlock<keyof typeof JOB_DESCRIPTION>): number | undefined {
  const jobClass = description.trimmed('class');
  if (!/^[0-7]$/.test(description.text('priority'))) return Wrong.priority;
  if (!/^[A-P]?$/.test(jobClass) || (jobClass && description.trimmed('longClass'))) return Wrong.class;
  if (!/^[01]+$/.test(description.text('switches'))) return Wrong.switches;
  if (!/^[YN]$/.test(description.text('delete'))) return Wrong.delete;
  return ['', LOCAL_NODE].includes(description.trimmed('host')) ? undefined : Wrong.host;
}

/** Each value has its length before it, and a keyword's has its name between the two. Nothing if they do not fit. */
function valuesOf(args: Arguments, skipsBlanks: boolean): JobValues | undefined {
  const values: JobValues = { positional: [], keywords: {} };
  const area = args.area(0).subarray(VALUES_OFFSET);
  const halfword = (offset: number): number => (offset + 2 <= area.length ? readBinary(area, offset, 2, true) : -1);
  if (area.length < 2 || halfword(0) === 0) return values;
  const [end, positionals, keywords] = [Math.min(halfword(0) + 2, area.length), halfword(2), halfword(4)];
  if (Math.min(halfword(0), positionals, keywords) < 0) return undefined;
  for (let index = 0, offset = 6; index < positionals + keywords; index++) {
    const start = offset + (index < positionals ? 2 : 10);
    const length = halfword(offset);
    if (length < 0 || start + length > end) return undefined;
    const written = args.page.decode(area, start, length);
    const value = skipsBlanks ? written.trimEnd() : written;
    if (index < positionals) values.positional.push(value);
    else values.keywords[args.page.decode(area, offset + 2, 8).trim()] = value;
    offset = start + length;
  }
  return values;
}

/** A file literal is `file[..subfile][:media:class]` in GCL, or `[subfile:]file[:media:class]` in OCL. */
function memberOf(literal: string): { name: string; isSubfile: boolean } | undefined {
  const parts = literal.trim().toUpperCase().split(':');
  const [file, subfile] = parts[0].split('..');
  const name = subfile ?? file;
  return /^[\w.$#@-]+$/.test(name) ? { name, isSubfile: subfile !== undefined || parts.length % 2 === 0 } : undefined;
}
