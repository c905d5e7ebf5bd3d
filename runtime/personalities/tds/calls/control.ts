// TDS COBOL Programmer's Guide, 4. TPR Control Procedures: ending a TPR, breaks and return codes.
import type { Arguments } from '../../../monitor/arguments.ts';
import { Abort, Exit, nameOfCode } from '../aborts.ts';
import type { BreakRequest } from '../alerts.ts';
import type { Session } from '../session.ts';
import { Priority } from '../spawns.ts';
import type { Tpr } from '../tpr.ts';
import { setStatus } from './call.ts';
import type { Calls } from './call.ts';

export const CONTROL_CALLS: Calls = {
  ABORT({ name }, args) {
    args.expect(0, 1);
    throw new Abort('USERREQ', `${name} called ABORT`, args.has(0) ? args.halfword(0) : undefined);
  },

  EXITS() {
    throw new Exit('EXITS');
  },

  'DISPLAY-MENU'({ unit, session, system }) {
    unit.spawns.push({ recipient: session.user, text: system.settings.menuCharacter, priority: Priority.high });
  },

  SIMBRK(tpr, args) {
    args.expect(2, 3);
    const target = targetOf(tpr, args.trimmed(0, 8));
    const onBreak = breakOption(tpr, args, 2);
    setStatus(
      args,
      1,
      !onBreak ? 3 : typeof target === 'number' ? target : interrupt(target, { id: 'BREAK', onBreak }),
    );
  },

  XSIMBRK(tpr, args) {
    args.expect(3, 4);
    const { system, session } = tpr;
    const target = targetOf(tpr, args.trimmed(0, 12));
    const id = args.trimmed(1, 8).toUpperCase();
    const entry = id === 'BREAK' ? system.special(id) : system.command(id);
    const onBreak = breakOption(tpr, args, 3);
    if (!onBreak) return setStatus(args, 2, 6);
    if (typeof target === 'number') return setStatus(args, 2, target);
    if (!entry) return setStatus(args, 2, 3);
    const allowed = [session, target].every(({ user }) => system.correspondents.mayRun(user, entry));
    setStatus(args, 2, allowed ? interrupt(target, { id, onBreak }) : 4);
  },

  /** A return code as text. */
  H_STD_UEDTG4(_, args) {
    args.expect(2);
    const code = args.fullword(1);
    const digits = (code >>> 0).toString(16).toUpperCase().padStart(8, '0');
    args.setText(0, 30, `RC=${digits} TDS, ${code === 0 ? 'DONE' : nameOfCode(code & 0xffff)}`);
  },

  /** The return code of the last file statement: its unit, which is always 0, and its code. */
  H_CBL_UGETG4({ lastFileCode }, args) {
    args.expect(1, 2);
    if (!args.has(1)) return args.setFullword(0, lastFileCode);
    args.setHalfword(0, 0);
    args.setHalfword(1, lastFileCode);
  },
};

/** Or the status: 1 for an unknown correspondent, and 2 for one that is not logged on. */
function targetOf({ system: { correspondents } }: Tpr, name: string): Session | number {
  return correspondents.sessionOf(name) ?? (correspondents.userNamed(name) || /[^\w$#@-]/.test(name) ? 2 : 1);
}

/** Nothing if the option is wrong. A real break follows the commitment option of the caller's transaction. */
function breakOption({ context, system }: Tpr, args: Arguments, index: number): BreakRequest['onBreak'] {
  if (!args.has(index)) return 'wait';
  if (args.trimmed(index, 7) !== 'REALBRK') return undefined;
  return context.entry.onBreak ?? system.entryOf('BREAK').onBreak ?? 'rollback';
}

function interrupt(target: Session, request: BreakRequest): number {
  if (target.passThrough) return 5;
  target.alerts.requestBreak(request);
  return 0;
}
