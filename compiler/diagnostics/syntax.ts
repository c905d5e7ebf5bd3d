import { error, warning } from './diagnostics.ts';
import type { Problem } from './diagnostics.ts';

export function syntaxError(expected: string, found: string, cure: string): Problem {
  return error('syntax', `Expected ${expected}, but found ${found}.`, cure);
}

export function tooDeep(): Problem {
  return error(
    'too-deep',
    'Statements and parentheses are nested too deeply: the limit is about 150 statements or 100 parentheses.',
    'Move the inner part to a paragraph of its own, or use EVALUATE.',
  );
}

export function tooLong(limit: number): Problem {
  return error('too-long', `An expression may have ${limit} operators in a row.`, 'Compute it in parts.');
}

export function unsupported(subject: string, cure?: string): Problem {
  return { ...error('unsupported', `${subject} is not supported.`, cure), subject };
}

export function noProgram(): Problem {
  return error('no-program', 'There is no program in this file.', 'A program begins with IDENTIFICATION DIVISION.');
}

export function wrongEndProgram(written: string, open: string): Problem {
  return error('end-program', `END PROGRAM names ${written}, but the program here is ${open}.`, `Write ${open}.`);
}

export function notAnInteger(text: string): Problem {
  return error('not-an-integer', `${text} must be a whole number with no sign.`);
}

export function badNumber(text: string, limit: number): Problem {
  return error('bad-number', `The number ${text} has more than ${limit} digits.`);
}

export function repeatedClause(clause: string): Problem {
  return error('repeated-clause', `This entry has two ${clause} clauses.`, 'Is a period missing before this?');
}

export function missingPeriod(): Problem {
  return warning('missing-period', 'A period is missing before this, and is assumed.');
}
