// The field that holds each report, and the statements that drive it.
import type { LinePosition } from '../../runtime/cobol/report/description.ts';
import type { Group, Line, Report } from '../analysis/reports/model.ts';
import type { Reference } from '../syntax/ast/operands.ts';
import type { Statement, StatementOf } from '../syntax/ast/statements.ts';
import { addressOf } from './addresses.ts';
import { dataOf, objectOf, quote } from './code.ts';
import type { Context } from './context.ts';
import { countOf, lengthIn, valueOf } from './numbers.ts';
import { emitStatements } from './statements/index.ts';
import { store } from './store.ts';
import { placeOf } from './terms.ts';
import { viewOf } from './texts.ts';

const SINGLE_GROUPS = { RH: 'reportHeading', PH: 'pageHeading', PF: 'pageFooting', RF: 'reportFooting' };

export function reportStatement(cx: Context, statement: StatementOf<'report'>): void {
  for (const { report, detail } of cx.program.reports.actions.get(statement) ?? []) {
    const call = `this.${nameOf(cx, report)}.${statement.verb}(${detail ?? ''})`;
    if (statement.verb === 'initiate' || statement.verb === 'suppress') cx.code.line(`${call};`);
    else cx.code.block(`for (const step of ${call})`, () => emitSteps(cx, report, statement));
  }
}

/** A failure to write is shown at the statement that was printing. */
function emitSteps(cx: Context, report: Report, { at }: Statement): void {
  const steps = [...report.steps].filter(([step]) => step !== 'overprint' || overprints(report));
  cx.code.firstOf(
    steps.map(([step, action]) => [
      `step === ${typeof step === 'string' ? quote(step) : step}`,
      () => emitStatements(cx, cx.source.unresolved.has(action) ? [] : [{ ...action, at }]),
    ]),
  );
}

export function emitReportField(cx: Context, report: Report): void {
  const { entry, record, code, page, groups } = report;
  if (!record) return;
  const describe = (): void => {
    emitMembers(cx, {
      name: quote(entry.name),
      record: `() => ${bytesOf(cx, record)}`,
      codePage: 'PAGE',
      code: code && quote(code),
      page: page && dataOf(page),
      overprints: overprints(report) || undefined,
      sum: routine(cx, report.sum),
    });
    emitCounter(cx, 'lineCounter', report.lineCounter);
    emitCounter(cx, 'pageCounter', report.pageCounter);
    cx.code.indented('controls: [', () => report.resets.forEach((_, level) => emitControl(cx, report, level)), '],');
    const details = groups.filter(({ type }) => type === 'DE');
    cx.code.indented('details: [', () => details.forEach((group) => emitGroup(cx, '', group)), '],');
    for (const [type, key] of Object.entries(SINGLE_GROUPS))
      emitGroup(
        cx,
        `${key}:`,
        groups.find((group) => group.type === type),
      );
  };
  const type = cx.module.use('Report');
  cx.code.indented(`readonly ${nameOf(cx, report)}: ${type} = new ${type}({`, describe, '});');
}

function nameOf(cx: Context, report: Report): string {
  return cx.members.nameFor(report, report.entry.name);
}

function overprints({ groups }: Report): boolean {
  return groups.some(({ lines }) => lines.some(({ position }) => 'plus' in position && position.plus === 0));
}

function emitCounter(cx: Context, key: string, counter: Reference): void {
  const accessors = (): void => {
    cx.code.line(`get: () => ${countOf(cx, counter).code},`);
    cx.code.block('set: (number) =>', () => store(cx, placeOf(cx, counter), lengthIn('number')), '},');
  };
  cx.code.block(`${key}:`, accessors, '},');
}

function emitControl(cx: Context, { entry, groups, resets }: Report, level: number): void {
  const control = level > 0 ? entry.controls[level - 1] : undefined;
  const value = control && cx.expect('item', control).format && valueOf(cx, control);
  const describe = (): void => {
    emitMembers(cx, {
      bytes: control && `() => ${bytesOf(cx, control)}`,
      value: value?.kind === 'fixed' ? `() => ${value.code}` : undefined,
      reset: routine(cx, resets[level]),
    });
    emitGroup(
      cx,
      'heading:',
      groups.find((group) => group.type === 'CH' && group.level === level),
    );
    emitGroup(
      cx,
      'footing:',
      groups.find((group) => group.type === 'CF' && group.level === level),
    );
  };
  cx.code.block('', describe, '},');
}

function emitGroup(cx: Context, key: string, group: Group | undefined): void {
  if (!group) return;
  const { entry, lines, use, sum } = group;
  const describe = (): void => {
    cx.code.indented('lines: [', () => lines.forEach((line) => cx.code.line(`${lineOf(cx, line)},`)), '],');
    emitMembers(cx, {
      onNextPage: lines[0]?.onNextPage || undefined,
      nextGroup: entry.nextGroup && positionOf(entry.nextGroup),
      use,
      sum: routine(cx, sum),
    });
  };
  cx.code.block(key, describe, '},');
}

function lineOf(cx: Context, { position, record, compose, fields }: Line): string {
  const indicated = fields.filter(({ entry }) => entry.groupIndicate);
  const spans = indicated.map(({ offset, length }) => `[${offset}, ${offset + length}]`);
  return objectOf({
    position: positionOf(position),
    compose: routine(cx, compose),
    text: `() => ${bytesOf(cx, record)}`,
    indicated: spans.length > 0 ? `[${spans.join(', ')}]` : undefined,
  });
}

function positionOf(position: LinePosition | 'page'): string {
  return position === 'page' ? quote(position) : dataOf(position);
}

function bytesOf(cx: Context, item: Reference): string {
  return viewOf(cx, addressOf(cx, placeOf(cx, item)));
}

/** A call of the paragraph that was made of these statements. */
function routine(cx: Context, [first]: readonly Statement[]): string | undefined {
  const block = first && cx.program.procedures.blocks.find(({ sentences }) => sentences[0]?.[0] === first);
  return block && `() => this.${cx.members.nameOf(block)}()`;
}

function emitMembers(cx: Context, members: Record<string, string | number | boolean | undefined>): void {
  for (const [key, value] of Object.entries(members)) if (value !== undefined) cx.code.line(`${key}: ${value},`);
}
