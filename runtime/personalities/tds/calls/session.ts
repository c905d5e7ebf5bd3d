// TDS COBOL Programmer's Guide, 3. Session Management Procedures, and SETMGPRES from 12.4.
import { text } from '../../../monitor/control-block.ts';
import { comp1 } from '../storages.ts';
import { setStatus } from './call.ts';
import type { Calls } from './call.ts';

/** Each character of `device` and `features` is 0 or 1. */
export const TERMINAL_FACTS = {
  correspondent: text(0, 12),
  project: text(12, 12),
  billing: text(24, 12),
  model: comp1(36),
  /** A display, a keyboard, a printer. */
  device: text(38, 3),
  pageLength: comp1(41),
  lineLength: comp1(43),
  /** Roll-up, wrap-around, line feed, line folding, horizontal tabs, vertical tabs. */
  features: text(45, 6),
  filler: text(51, 12),
};

const DEVICES = { screen: '110', printing: '011', batch: '010', dummy: '000' };
const NOT_HIGH_AVAILABILITY = 5;

export const SESSION_CALLS: Calls = {
  'SET-ACTIVE'({ session }) {
    session.preferences = { ...session.preferences, passive: undefined };
  },

  'SET-PASSIVE'({ session }) {
    session.preferences = { ...session.preferences, passive: true };
  },

  TERMID({ session: { user, line }, system }, args) {
    args.expect(1);
    const facts = args.block(0, TERMINAL_FACTS);
    const { project = '', billing = '' } = system.settings.correspondents.get(user) ?? {};
    facts.setText('correspondent', user);
    facts.setText('project', project);
    facts.setText('billing', billing);
    facts.setNumber('model', Number(/\d+/.exec(line.model) ?? 0));
    facts.setText('device', DEVICES[line.kind]);
    facts.setNumber('pageLength', line.rows);
    facts.setNumber('lineLength', line.columns);
    facts.setText('features', '101110');
    facts.setText('filler', '');
  },

  'RECONNECT-OPTION'(_, args) {
    args.expect(2);
    setStatus(args, 1, NOT_HIGH_AVAILABILITY);
  },

  SETMGPRES({ session, system }, args) {
    args.expect(4);
    const [which, length] = [args.halfword(0), args.halfword(1)];
    if (which < 1 || which > 4) return setStatus(args, 3, 1);
    if (length < 0 || length > 16 || length % 2 !== 0) return setStatus(args, 3, 2);
    const digits = args.text(2, length);
    if (!/^[\da-f]*$/i.test(digits)) return setStatus(args, 3, 3);
    const { framing = ['', '', '', ''] } = session.preferences;
    const value = system.page.decode(Buffer.from(digits, 'hex'));
    session.preferences = { ...session.preferences, framing: framing.with(which - 1, value) };
    setStatus(args, 3, 0);
  },
};
