// TDS COBOL Programmer's Guide, 7. Terminal Adapter Procedures.
import { lengthOf } from '../../../monitor/control-block.ts';
import { maySend } from '../communication.ts';
import type { Line } from '../lines/line.ts';
import { PROFILE_DESC, profileBlock, tabStops } from '../lines/profile.ts';
import type { ProfileBlock } from '../lines/profile.ts';
import type { Tpr } from '../tpr.ts';
import { setStatus } from './call.ts';
import type { Calls } from './call.ts';
import { levelOf } from './forms-status.ts';

type Variable = keyof typeof PROFILE_DESC;

const PROFILE_LENGTH = lengthOf(PROFILE_DESC);
/** In the order of their statuses in PROFILE-STATUS, which follow that of the whole call. */
const VARIABLES = Object.keys(PROFILE_DESC) as Variable[];
const [DONE, WARNING, ERROR, BAD_LAYOUT, IGNORED, MISPLACED] = [0, 1, 2, 3, 4, 5];

export const PROFILE_CALLS: Calls = {
  RDPROF({ session, system }, args) {
    args.expect(2);
    if (!system.settings.terminalAdapter) return setStatus(args, 1, 2);
    if (args.area(0).length < PROFILE_LENGTH) return setStatus(args, 1, 1);
    args.area(0).set(profileBlock(session.preferences.profile, session.line, system.page).bytes);
    setStatus(args, 1, 0);
  },

  MDPROF(tpr, args) {
    args.expect(2, 3);
    const { session, system, output } = tpr;
    const level = levelOf(args, 2);
    if (!system.settings.terminalAdapter) return setStatus(args, 1, IGNORED);
    if (!level || args.area(0).length < PROFILE_LENGTH || args.area(1).length <= VARIABLES.length) {
      return setStatus(args, 1, BAD_LAYOUT);
    }
    if (!maySend(tpr) || output.quarantined) return setStatus(args, 1, MISPLACED);
    const wanted = args.block(0, PROFILE_DESC);
    const profile = profileBlock(session.preferences.profile, session.line, system.page);
    const statuses = VARIABLES.map((variable) => {
      const status = judge(tpr, variable, wanted, profile);
      if (status === DONE) profile.setText(variable, wanted.text(variable));
      return status;
    });
    session.preferences = { ...session.preferences, profile: system.page.decode(profile.bytes) };
    args.setText(1, VARIABLES.length + 1, [Math.max(...statuses), ...statuses].join(''));
    if (level > 1) output.addOwn(level);
  },
};

function judge(
  { session: { line }, output }: Tpr,
  variable: Variable,
  wanted: ProfileBlock,
  now: ProfileBlock,
): number {
  if (variable === 'INVCHAR-D' || wanted.text(variable) === now.text(variable)) return DONE;
  if (!/^\d+$/.test(wanted.text(variable))) return ERROR;
  if (variable === 'TABS-ARRAY-D') {
    return tabStops(wanted).some((column) => column > line.columns) ? ERROR : output.forms ? WARNING : DONE;
  }
  const [least, most] = rangeOf(variable, line);
  if (wanted.number(variable) < least || wanted.number(variable) > most) return ERROR;
  // The application's code page decides the character set, and a batch program is never adapted to.
  return variable === 'CSET-D' || (variable === 'TA-D' && line.kind === 'batch') ? WARNING : DONE;
}

function rangeOf(variable: Variable, { rows, columns }: Line): [least: number, most: number] {
  if (variable === 'PL-D') return [11, rows];
  if (variable === 'PW-D') return [36, columns];
  return [0, variable === 'CSET-D' ? 6 : 1];
}
