// Problems with Report Writer and with debugging sections.
import { didYouMean, error, type Problem } from './diagnostics.ts';

export function badReport(name: string, why: string, cure?: string): Problem {
  return error('bad-report', `The report ${name} ${why}.`, cure);
}

export function badGroup(why: string): Problem {
  return error('bad-report-group', `This entry ${why}.`);
}

export function unknownReportName(name: string, needed: string, known: Iterable<string>): Problem {
  return error('unknown-name', `${name} is not ${needed} of this program.`, didYouMean(name, known));
}

export function ambiguousGroup(name: string, reports: readonly string[]): Problem {
  const cure = `Write ${reports.map((report) => `${name} OF ${report}`).join(' or ')}.`;
  return error('ambiguous-name', `More than one report group is called ${name}.`, cure);
}

export function misplacedSuppress(): Problem {
  return error('bad-statement', 'SUPPRESS belongs in a USE BEFORE REPORTING section.');
}

export function unknownDebuggingSubject(name: string): Problem {
  return error('unknown-name', `${name} is not a procedure, a data item, a file or a CD of this program.`);
}
