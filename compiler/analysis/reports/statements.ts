// Joins Report Writer's statements and USE sentences to the reports and groups that they name.
import { reject } from '../../diagnostics/diagnostics.ts';
import {
  ambiguousGroup,
  badGroup,
  badReport,
  misplacedSuppress,
  unknownReportName,
} from '../../diagnostics/reports.ts';
import type { Reference } from '../../syntax/ast/operands.ts';
import type { Section } from '../../syntax/ast/program.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { perform } from '../made.ts';
import type { Declarations } from '../model.ts';
import { statementsOf } from '../procedures.ts';
import type { Group, Report, ReportAction, Reports } from './model.ts';

export function attachUses(reports: readonly Report[], { syntax, source }: Declarations): void {
  for (const [number, { use, name = '', at }] of syntax.procedure.sections.entries()) {
    if (use?.kind !== 'reporting' || isBroken(use.group, reports)) continue;
    source.diagnostics.attempt(() => {
      const { report, group } = findGroup(use.group, reports, 'a report group');
      if (group.use !== undefined) reject(badGroup('has two USE BEFORE REPORTING sections'), group.entry.at);
      group.use = number;
      report.steps.set(number, perform({ first: { at, name } }));
    });
  }
}

export function resolveStatements(reports: readonly Report[], { syntax, source }: Declarations): Reports['actions'] {
  const actions: Reports['actions'] = new Map();
  for (const section of syntax.procedure.sections) {
    for (const statement of section.paragraphs.flatMap(statementsOf)) {
      if (statement.kind !== 'report') continue;
      const found = source.diagnostics.attempt(() => actionsOf(statement, section, reports)) ?? [];
      actions.set(statement, found);
      statement.references = [];
      const prints = statement.verb === 'generate' || statement.verb === 'terminate';
      statement.blocks = prints ? found.map(({ report }) => [...report.steps.values()]) : [];
    }
  }
  return actions;
}

function actionsOf(
  statement: StatementOf<'report'>,
  { declarative, use }: Section,
  reports: readonly Report[],
): ReportAction[] {
  const { verb, names, at } = statement;
  // A USE section may perform other declaratives, so any of them may hold a SUPPRESS.
  if (verb === 'suppress') return declarative ? reports.map((report) => ({ report })) : reject(misplacedSuppress(), at);
  if (names.some((name) => isBroken(name, reports))) return [];
  return names.map((name) => {
    const report = reports.find(({ entry }) => entry.name === name.name);
    if (report && use?.kind === 'reporting')
      reject(badReport(name.name, 'cannot be driven from USE BEFORE REPORTING'), at);
    if (report) return { report };
    if (verb === 'generate') return detailAction(name, reports);
    return reject(
      unknownReportName(
        name.name,
        'a report',
        reports.map(({ entry }) => entry.name),
      ),
      name.at,
    );
  });
}

/** Whether the name is that of a group whose entry has a mistake, which has been reported. */
function isBroken({ name }: Reference, reports: readonly Report[]): boolean {
  return reports.some(({ entry, groups }) =>
    entry.entries.some(
      (each) => each.level === 1 && each.name === name && !groups.some((group) => group.entry === each),
    ),
  );
}

function detailAction(name: Reference, reports: readonly Report[]): ReportAction {
  const needed = 'a report or a detail group';
  const { report, group } = findGroup(name, reports, needed);
  const detail = report.groups.filter(({ type }) => type === 'DE').indexOf(group);
  return detail >= 0 ? { report, detail } : reject(unknownReportName(name.name, needed, []), name.at);
}

function findGroup(
  { name, qualifiers, at }: Reference,
  reports: readonly Report[],
  needed: string,
): { report: Report; group: Group } {
  const all = reports.flatMap((report) => report.groups.map((group) => ({ report, group })));
  const found = all.filter(
    ({ report, group }) => group.entry.name === name && qualifiers.every((each) => each === report.entry.name),
  );
  if (found.length > 1)
    reject(
      ambiguousGroup(
        name,
        found.map(({ report }) => report.entry.name),
      ),
      at,
    );
  return (
    found[0] ??
    reject(
      unknownReportName(
        name,
        needed,
        all.flatMap(({ group }) => group.entry.name ?? []),
      ),
      at,
    )
  );
}
