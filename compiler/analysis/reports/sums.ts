// Turns SUM clauses into ADD statements, each run at its own time.
import { reject } from '../../diagnostics/diagnostics.ts';
import { badGroup } from '../../diagnostics/reports.ts';
import type { Dialect } from '../../dialects.ts';
import type { Operand, Reference } from '../../syntax/ast/operands.ts';
import type { Statement } from '../../syntax/ast/statements.ts';
import { add, figurative, move } from '../made.ts';
import type { Declarations } from '../model.ts';
import { controlLevel } from './groups.ts';
import type { Counter, Group, Report } from './model.ts';

export function planSums(report: Report, { source }: Declarations): void {
  /** A footing's counters are complete only after crossfooting, so rolling them forward comes after it. */
  const rollings: [Group, Statement][] = [];
  const plan = (group: Group, counter: Counter): void => {
    for (const { addends, upon } of counter.entry.sums ?? []) {
      for (const addend of addends) {
        const other = findCounter(addend, report);
        const adding = (): Statement => add({ ...(other?.counter.name ?? addend), at: addend.at }, { ...counter.name });
        if (!other)
          for (const target of subtotalled(addend, upon, report, source.options.dialect)) target.push(adding());
        else if (other.group === group) group.sum.push(adding());
        else if (other.group.level > group.level) rollings.push([other.group, adding()]);
        else reject(badGroup(`sums ${addend.name}, which belongs to a higher control`), addend.at);
      }
    }
    const { at } = counter.entry;
    report.resets[resetLevel(counter, group, report)].push(move(figurative(at, 'ZERO'), { ...counter.name }));
  };
  for (const group of report.groups) {
    for (const counter of group.counters) source.diagnostics.attempt(() => plan(group, counter));
  }
  for (const [group, statement] of rollings) group.sum.push(statement);
}

export function findCounter(
  { name, qualifiers }: Reference,
  report: Report,
): { group: Group; counter: Counter } | undefined {
  const fits = (counter: Counter): boolean =>
    counter.name.name === name && qualifiers.every((qualifier) => counter.name.qualifiers.includes(qualifier));
  const found = report.groups.flatMap((group) => group.counters.filter(fits).map((counter) => ({ group, counter })));
  return found.length === 1 ? found[0] : undefined;
}

/** The lists of statements in which an ordinary item is added. */
function subtotalled(addend: Reference, upon: readonly Reference[], report: Report, dialect: Dialect): Statement[][] {
  const details = report.groups.filter(({ type }) => type === 'DE');
  if (upon.length === 0) {
    const showing = dialect.sumsFollowSources
      ? details.filter(({ sources }) => sources.some((source) => isSame(source, addend)))
      : [];
    return showing.length > 0 ? showing.map(({ sum }) => sum) : [report.sum];
  }
  return upon.map(({ name, at }) => {
    const detail = details.find(({ entry }) => entry.name === name);
    return detail?.sum ?? reject(badGroup(`sums ${addend.name} upon ${name}, which is no detail of this report`), at);
  });
}

/** As written, subscripts too. */
function isSame(a: Operand, b: Operand): boolean {
  const spelt = (operand: Operand): string =>
    JSON.stringify(operand, (key, value) =>
      key === 'at' ? undefined : typeof value === 'bigint' ? String(value) : value,
    );
  return spelt(a) === spelt(b);
}

function resetLevel({ entry: { reset, at } }: Counter, group: Group, report: Report): number {
  const level = reset === undefined ? group.level : reset === 'FINAL' ? 0 : controlLevel(reset, report.entry);
  return level <= group.level ? level : reject(badGroup('is reset on a control lower than its own'), at);
}
