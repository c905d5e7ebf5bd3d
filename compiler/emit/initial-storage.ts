// The function that makes an area in its initial state.
import type { Area, Item, ProgramModel } from '../analysis/model.ts';
import { valueCut } from '../diagnostics/data.ts';
import type { Code } from './code.ts';
import { Context } from './context.ts';
import type { ModuleScope } from './module-scope.ts';
import { move, moveLeft } from './move.ts';
import { className } from './names.ts';
import { isNumeric, isZero } from './numbers.ts';
import { shapeOf } from './numeric-items.ts';
import { store } from './store.ts';
import { stored, termOf } from './terms.ts';
import type { Place, Stored, Term } from './terms.ts';
import { sizeOf, textOf } from './texts.ts';
import { constant } from './values.ts';

/** Writes the function, and gives its name. */
export function emitInitialStorage(area: Area, program: ProgramModel, module: ModuleScope, code: Code): string {
  const cx = new Context(program, module);
  const name = module.names.claim(`initial${className(area.name)}`);
  const body = (): void => {
    cx.code.line(`const bytes = ${cx.call('storage', area.length, 'SPACE')};`);
    for (const record of area.records) initialise(cx, record, cx.dialect.initialStorage === 'by-category');
    cx.code.line('return bytes;');
  };
  const isMadeOften =
    program.source.options.monitored || area.kind === 'local' || program.syntax.attributes.includes('INITIAL');
  if (isMadeOften) cx.code.block(`const ${name} = ${module.use('copiesOf')}(() =>`, body, '});');
  else cx.code.block(`function ${name}(): Uint8Array`, body);
  code.line();
  code.append(cx.code);
  return name;
}

function initialise(cx: Context, item: Item, byCategory: boolean): void {
  if (item.broken) return;
  const offset = (): string => cx.module.offsetOf(item);
  const place = (): Place & { located: Stored } => ({
    kind: 'place',
    at: item.at,
    item,
    subscripts: [],
    located: stored('bytes', offset(), item.length),
  });
  const takesDefault = byCategory && !item.redefines;
  const before = cx.code.lines.length;
  const value = item.entry.values?.[0].low;
  cx.source.diagnostics.attempt(() => {
    if (value) giveValue(cx, termOf(cx, value), place());
    else if (item.indexes) store(cx, place(), constant(1));
    else if (takesDefault && (item.format || item.category === 'numeric-edited')) store(cx, place(), constant(0));
  });
  for (const child of item.children) initialise(cx, child, takesDefault && !value);
  if (item.table && item.table.max > 1 && cx.code.lines.length > before)
    cx.run('replicate', 'bytes', offset(), item.table.stride, item.table.max);
}

/** Characters go in as they are written, with no editing and no justifying. */
function giveValue(cx: Context, value: Term, place: Place & { located: Stored }): void {
  const { item } = place;
  const takesNumber =
    item.format !== undefined || (item.category === 'numeric-edited' && (isNumeric(cx, value) || isZero(value)));
  if (
    takesNumber ? losesDigits(value, item) : value.kind === 'text' && (sizeOf(textOf(cx, value)) ?? 0) > item.length
  ) {
    cx.source.diagnostics.report(valueCut(item.name), value.at);
  }
  if (takesNumber) move(cx, value, place);
  else moveLeft(cx, textOf(cx, value), place.located);
}

function losesDigits(value: Term, item: Item): boolean {
  if (value.kind !== 'number' || item.keepsAllBits || item.format?.usage === 'float') return false;
  const { digits, scale, signed } = shapeOf(item);
  const shift = 10n ** BigInt(Math.abs(scale - value.scale));
  const scaled = scale >= value.scale ? value.value * shift : value.value / shift;
  const isExact = scale >= value.scale || scaled * shift === value.value;
  return !isExact || scaled >= 10n ** BigInt(digits) || scaled <= (signed ? -(10n ** BigInt(digits)) : -1n);
}
