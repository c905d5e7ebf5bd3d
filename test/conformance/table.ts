import { MODULES } from './catalogue.ts';
import { addTotals, noTotals } from './report.ts';
import type { Outcome } from './run-program.ts';

const HEADINGS = ['Module', 'Programs', 'Not run', 'Failing', 'Passed', 'Failed', 'Deleted', 'To inspect'];

export function table(outcomes: Outcome[]) {
  const rows = MODULES.map((module) => ({ module, of: outcomes.filter(({ name }) => name.startsWith(module)) }))
    .filter(({ of }) => of.length > 0)
    .map(({ module, of }) => row(module, of));
  const format = ([label, ...cells]: (string | number)[]) =>
    String(label).padEnd(6) + cells.map((cell) => String(cell).padStart(12)).join('');
  return [HEADINGS, ...rows, row('Total', outcomes)].map(format).join('\n');
}

export function notRunLines(outcomes: Outcome[]) {
  const reasons = new Set(outcomes.map(({ notRun }) => notRun).filter((reason) => reason !== undefined));
  const namesFor = (reason: string) => outcomes.filter(({ notRun }) => notRun === reason).map(({ name }) => name);
  return [...reasons].map((reason) => `Not run (${reason}): ${namesFor(reason).join(' ')}`);
}

function row(label: string, outcomes: Outcome[]) {
  const sum = noTotals();
  for (const { totals } of outcomes) addTotals(sum, totals);
  const notRun = outcomes.filter((outcome) => outcome.notRun).length;
  const failing = outcomes.filter(({ problems }) => problems.length > 0).length;
  return [label, outcomes.length, notRun, failing, sum.passed, sum.failed, sum.deleted, sum.inspect];
}
