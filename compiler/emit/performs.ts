// Running a range of paragraphs, and jumping to one.
import { firstWritten, statementsOf } from '../analysis/procedures.ts';
import type { Block, Range } from '../analysis/procedures.ts';
import type { Statement } from '../syntax/ast/statements.ts';
import type { Context } from './context.ts';

/** A range with no GO TO is written as one call after another, if it takes no more than this. */
const MOST_CALLS = 4;
/** Segments numbered from here are independent: their altered GO TO statements are reset on each entry. */
const FIRST_INDEPENDENT_SEGMENT = 50;

export function performRange(cx: Context, range: Range): void {
  const blocks = straightCalls(cx, range);
  if (range.open) cx.code.line(`yield* this.returnPoints.perform(${labelsOf(cx, range)});`);
  else if (blocks) for (const block of blocks) runChecked(cx, `this.${cx.members.nameOf(block)}()`, block);
  else runChecked(cx, cx.call(range.waits ? 'performWaiting' : 'perform', 'this', labelsOf(cx, range)), range);
  if (cx.block && alteredInSegments(cx).length > 0) cx.code.line(`this.segment = ${cx.block.section.segment};`);
}

function runChecked(cx: Context, call: string, { waits, exits }: Block | Range): void {
  const result = waits ? `yield* ${call}` : call;
  if (!exits) return cx.code.line(`${result};`);
  const exit = cx.module.use('EXIT');
  cx.code.line(`if (${waits ? `(${result})` : result} === ${exit}) return ${exit};`);
}

/** The blocks to call in turn, if that is all that the range does. A GO TO its empty last paragraph is a return. */
function straightCalls(cx: Context, { first, last, body }: Range): Block[] | undefined {
  if (body.some(({ label }) => label < first || label > last)) return undefined;
  const busy = body.filter((block) => !isEmpty(cx, block));
  const final = busy.at(-1);
  const goesBack = (block: Block): boolean => [...block.jumps].some((label) => label <= block.label);
  if (busy.length > MOST_CALLS || body.some((block) => block.jumps.size > 0 && (block !== final || goesBack(block))))
    return undefined;
  return busy.every((block, index) => index === 0 || block.label > busy[index - 1].label) ? busy : undefined;
}

function isEmpty(cx: Context, block: Block): boolean {
  return statementsOf(block).every(({ kind }) => kind === 'continue') && alteredInSegments(cx).length === 0;
}

function labelsOf(cx: Context, { first, last }: Range): string {
  return `${labelOf(cx, first)}, ${labelOf(cx, last)}`;
}

export function labelOf(cx: Context, label: number): string {
  const block = cx.program.procedures.blocks[label];
  return block ? cx.members.labelOf(block) : cx.module.use('EXIT');
}

/** Under a monitor, each turn of a loop spends some of a budget, and gives way to other tasks when it is gone. */
export function spendBudget(cx: Context): void {
  if (cx.source.options.monitored) cx.code.line('if (--this.budget < 0) yield* this.pause();');
}

/** The field that holds where an altered paragraph's GO TO leads. */
export function alteredTarget(cx: Context, block: Block): string {
  const name = cx.members.nameFor(block.jumps, `${block.name}-TARGET`);
  cx.members.fields.set(name, `${name}: ${cx.module.useType('Jump')} = ${writtenTarget(cx, block)};`);
  return `this.${name}`;
}

function writtenTarget(cx: Context, block: Block): string {
  const goTo = firstWritten(block) as Statement;
  const target = cx.source.unresolved.has(goTo) ? undefined : goTo.procedures[0];
  return target ? labelOf(cx, cx.program.procedures.spanOf(target).first) : 'undefined';
}

export function enterSegment(cx: Context, { section: { segment } }: Block): void {
  const altered = alteredInSegments(cx);
  if (altered.length === 0) return;
  cx.members.fields.set('segment', 'segment = 0;');
  cx.code.block(`if (this.segment !== ${segment})`, () => {
    cx.code.line(`this.segment = ${segment};`);
    for (const block of altered.filter(({ section }) => section.segment === segment)) {
      cx.code.line(`${alteredTarget(cx, block)} = ${writtenTarget(cx, block)};`);
    }
  });
}

function alteredInSegments({ program }: Context): Block[] {
  return [...program.procedures.altered].filter(({ section }) => section.segment >= FIRST_INDEPENDENT_SEGMENT);
}
