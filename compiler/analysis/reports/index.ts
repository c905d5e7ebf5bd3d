// Report Writer. What a report moves, adds and writes becomes ordinary entries and statements, which the rest of the
// compiler treats like any others. Only the deciding of what happens when is left to runtime/cobol/report.
import type { ReportStep } from '../../../runtime/cobol/report/description.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badGroup, badReport, unknownReportName } from '../../diagnostics/reports.ts';
import type { Reference } from '../../syntax/ast/operands.ts';
import type { FileEntry, Paragraph } from '../../syntax/ast/program.ts';
import type { ReportEntry } from '../../syntax/ast/reports.ts';
import type { Statement } from '../../syntax/ast/statements.ts';
import { numberLiteral } from '../../syntax/operands.ts';
import { madeSection, madeStatement, named } from '../made.ts';
import type { Declarations } from '../model.ts';
import { madeEntry } from '../registers.ts';
import { readGroups } from './groups.ts';
import type { Report, Reports } from './model.ts';
import { checkFit, pageLimits } from './page.ts';
import { attachUses, resolveStatements } from './statements.ts';
import { counterEntries, lineEntries, widthOf } from './storage.ts';
import { planSums } from './sums.ts';

/** Adds to the program's syntax, so it comes before the data is declared. */
export function expandReports(program: Declarations): Reports {
  const { data, procedure, at } = program.syntax;
  const list = data.reports.filter(({ name }) => name).map((entry) => readReport(entry, program));
  for (const file of data.files) addRecord(file, list, program);
  for (const report of list) data.working = [...data.working, ...counterEntries(report), ...lineEntries(report)];
  attachUses(list, program);
  const actions = resolveStatements(list, program);
  if (list.length > 0) procedure.sections.unshift(madeSection(at, 'Reports', list.flatMap(paragraphsOf)));
  return { list, actions };
}

/** The items that the running report uses itself. */
export function referencesOfReport({ entry, record, lineCounter, pageCounter, groups }: Report): Reference[] {
  const lines = groups.flatMap((group) => group.lines.map((line) => line.record));
  return [...(record ? [record] : []), lineCounter, pageCounter, ...entry.controls, ...lines];
}

function readReport(entry: ReportEntry, program: Declarations): Report {
  const { diagnostics } = program.source;
  const { name, at } = entry;
  const report: Report = {
    entry,
    code: diagnostics.attempt(() => codeOf(entry, program)),
    page: diagnostics.attempt(() => pageLimits(entry)),
    groups: readGroups(entry, program),
    lineCounter: named(at, 'LINE-COUNTER', name),
    pageCounter: named(at, 'PAGE-COUNTER', name),
    sum: [],
    resets: [[], ...entry.controls.map(() => [])],
    steps: new Map(),
  };
  const places = new Set<string>();
  for (const group of report.groups) {
    if (report.page || !entry.page) diagnostics.attempt(() => checkFit(group, report.page));
    const place = `${group.type} ${group.level}`;
    if (group.type !== 'DE' && places.has(place)) diagnostics.report(badGroup('repeats a TYPE'), group.entry.at);
    places.add(place);
  }
  const files = program.syntax.data.files.filter((file) => file.reports?.some(({ text }) => text === name));
  if (files.length !== 1)
    diagnostics.report(badReport(name, 'needs one file', `Write REPORT IS ${name} in one FD.`), at);
  planSums(report, program);
  return report;
}

function codeOf({ code, name }: ReportEntry, { syntax }: Declarations): string | undefined {
  if (code?.kind !== 'word') return code?.text;
  const mnemonic = syntax.environment.specialNames.find((each) => each.kind === 'mnemonic' && each.name === code.text);
  if (mnemonic?.kind === 'mnemonic') return mnemonic.system;
  return reject(badReport(name, `has the CODE ${code.text}, which SPECIAL-NAMES does not define`), code);
}

/** A report file has no records of its own. It is given one as wide as its FD says, or else as its widest line. */
function addRecord(file: FileEntry, all: readonly Report[], { syntax, source: { diagnostics } }: Declarations): void {
  const reports = (file.reports ?? []).flatMap((word) => {
    const found = all.find(({ entry }) => entry.name === word.text);
    if (!found)
      diagnostics.report(
        unknownReportName(
          word.text,
          'a report',
          all.map(({ entry }) => entry.name),
        ),
        word,
      );
    return found ?? [];
  });
  let width = file.record?.max ?? 1;
  for (const { groups, code = '' } of reports) {
    for (const line of groups.flatMap(({ lines }) => lines)) {
      const needed = code.length + widthOf(line);
      if (file.record?.max === undefined) width = Math.max(width, needed);
      else if (needed > width) {
        diagnostics.report(
          badGroup(`needs ${needed} columns, but ${file.name} has records of ${width}`),
          line.record.at,
        );
      }
    }
  }
  if (!file.reports) return;
  // As lines of text, so that they end where their printing does.
  for (const select of syntax.environment.selects)
    if (select.name === file.name) select.organization = 'line-sequential';
  const record = named(file.at, `${file.name}-record`);
  file.entries.push(madeEntry(file.at, 1, record.name, `X(${width || 1})`));
  for (const report of reports) {
    report.record = record;
    for (const [step, lines] of WRITES) report.steps.set(step, write(report, record, lines));
  }
}

const WRITES: readonly (readonly [ReportStep, lines: number])[] = [
  ['write', 1],
  ['overprint', 0],
];

function write({ entry: { at } }: Report, record: Reference, lines: number): Statement {
  const advancing = { when: 'before', by: numberLiteral(lines, at) } as const;
  return madeStatement(at, { kind: 'write', record, advancing, endOfPage: {}, invalidKey: {} });
}

function paragraphsOf({ entry, groups, sum, resets }: Report): Paragraph[] {
  const routines: [string, Statement[]][] = [
    [`${entry.name}-sum`, sum],
    ...resets.map((reset, level): [string, Statement[]] => [`${entry.name}-reset-${level}`, reset]),
    ...groups.flatMap((group): [string, Statement[]][] => [
      [`${group.entry.name ?? entry.name}-sum`, group.sum],
      ...group.lines.map(({ record, compose }): [string, Statement[]] => [record.name, compose]),
    ]),
  ];
  const used = routines.filter(([, statements]) => statements.length > 0);
  return used.map(([name, statements]) => ({ at: statements[0].at, name, sentences: [statements] }));
}
