// Mistakes in what statements name and do.
import { error, warning } from './diagnostics.ts';
import type { Problem } from './diagnostics.ts';

export function unknownName(name: string, cure: string | undefined): Problem {
  return error('unknown-name', `${name} is not defined.`, cure ?? 'Declare it, or copy in the copybook that does.');
}

export function ambiguousName(name: string, choices: readonly string[]): Problem {
  const cure = choices.length > 0 ? `Write ${choices.join(' or ')}.` : 'Rename one of them.';
  return error('ambiguous-name', `There is more than one ${name}.`, cure);
}

export function unknownProcedure(name: string, cure: string | undefined): Problem {
  const fallback = 'If it is there, look for a period missing before its heading.';
  return error('unknown-procedure', `There is no paragraph or section ${name}.`, cure ?? fallback);
}

export function wrongKind(name: string, needed: string): Problem {
  return error('wrong-kind', `${name} is not ${needed}.`);
}

export function wrongSubscripts(name: string, needed: number, given: number): Problem {
  const message = `${name} takes ${needed || 'no'} subscript${needed === 1 ? '' : 's'}, but has ${given || 'none'}.`;
  return error('wrong-subscripts', message, 'An item takes one for each OCCURS clause on it or above it.');
}

export function subscriptOutside(name: string, value: bigint, occurs: number): Problem {
  return error('subscript-outside', `The subscript ${value} of ${name} is not between 1 and ${occurs}.`);
}

export function sliceOutside(name: string, length: number): Problem {
  return error('slice-outside', `This reference modification is not within the ${length} characters of ${name}.`);
}

export function notACondition(): Problem {
  const cure = 'Compare it with something, or use a level 88 name.';
  return error('not-a-condition', 'This is a value, where a condition is needed.', cure);
}

export function oddMove(source: string, target: string): Problem {
  return warning('odd-move', `The standard allows no MOVE from ${source} to ${target}; the characters are moved.`);
}

export function noneCorrespond(source: string, target: string): Problem {
  return warning('none-correspond', `No items of ${source} and ${target} correspond, so this does nothing.`);
}

export function unknownFunction(name: string, cure: string | undefined): Problem {
  return { ...error('unknown-function', `There is no FUNCTION ${name}.`, cure), subject: `FUNCTION ${name}` };
}

export function wrongArguments(name: string, takes: string): Problem {
  return error('wrong-arguments', `FUNCTION ${name} takes ${takes}.`);
}

export function badStatement(message: string, cure?: string): Problem {
  return error('bad-statement', message, cure);
}

export function needsMonitor(verb: string): Problem {
  return warning('needs-monitor', `${verb} works only under a monitor; a batch run that reaches it will stop there.`);
}
