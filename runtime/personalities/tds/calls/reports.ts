// TDS COBOL Programmer's Guide, 11. GTWRITER Procedures. It names them, but gives none of their parameters.
import { Abort } from '../aborts.ts';
import type { Call, Calls } from './call.ts';

/** These ask about a queue of reports and their printers, which the spool does not have. */
const REFUSED_REPORT_CALLS = ['UGETR', 'UCOMM', 'UDRE', 'UMAINE', 'UQNE', 'UQRE', 'USAVE', 'UTRE'].map(
  (name) => `H_TW_${name}`,
);

const startReport: Call = ({ unit }) => void unit.reports.push({ name: 'REPORT', text: '' });

const refuse: Call = (_, args) => {
  throw new Abort('FUNCNAV', `${args.call} is not supported: of GTWriter's procedures, only H_TW_USTARTE is`);
};

export const REPORT_CALLS: Calls = {
  H_TW_USTARTE: startReport,
  H_TW_USTART: startReport,
  ...Object.fromEntries(REFUSED_REPORT_CALLS.map((name) => [name, refuse])),
};
