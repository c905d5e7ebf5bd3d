import type { NumberFormat } from '../../../runtime/cobol/number-format.ts';
import type { Area, Item } from '../../analysis/model.ts';
import { registerNamed } from '../../analysis/registers.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { unsupported } from '../../diagnostics/syntax.ts';
import type { NumberLiteral, Operand } from '../../syntax/ast/operands.ts';
import type { CallArgument, StatementOf } from '../../syntax/ast/statements.ts';
import { addressOf } from '../addresses.ts';
import { quote } from '../code.ts';
import type { Context } from '../context.ts';
import { countOf, isNumeric } from '../numbers.ts';
import { store } from '../store.ts';
import { placeOf, placeOfItem, termOf } from '../terms.ts';
import type { Place, Term } from '../terms.ts';
import { areaOf, stringOf, textOf } from '../texts.ts';
import { constant, fixed } from '../values.ts';
import { emitStatements } from './index.ts';

export function call(cx: Context, { program, args, returning, exception }: StatementOf<'call'>): void {
  refuseIfForeign(cx, program);
  const name = exception.on && program.kind !== 'text' ? cx.constant('name', nameOf(cx, program)) : nameOf(cx, program);
  const invoke = (): void => {
    cx.code.line(`${cx.wait(`this.call(${name}, ${argumentList(cx, args)})`)};`);
    const register = registerNamed('RETURN-CODE', cx.program);
    const receiver = returning ? placeOf(cx, returning) : register && placeOfItem(register);
    if (receiver) store(cx, receiver, fixed('this.calleeCode', 2 ** 31, 0, true));
    emitStatements(cx, exception.notOn);
  };
  if (!exception.on) return invoke();
  cx.code.block(`if (this.canCall(${name}))`, invoke);
  cx.code.otherwise(undefined, () => emitStatements(cx, exception.on));
}

export function cancel(cx: Context, { programs }: StatementOf<'cancel'>): void {
  for (const program of programs) cx.code.line(`this.cancelProgram(${nameOf(cx, program)});`);
}

function refuseIfForeign(cx: Context, program: Operand): void {
  const { foreignCalls } = cx.dialect;
  const name = foreignCalls && program.kind === 'text' ? nameOf(cx, program) : '';
  if (!foreignCalls?.names.test(name.slice(1, -1))) return;
  reject(unsupported(`CALL ${name}`, `It belongs to ${foreignCalls.product}, another product.`), program.at);
}

function nameOf(cx: Context, program: Operand): string {
  const text = textOf(cx, program);
  if (text.kind !== 'constant') return cx.call('programName', stringOf(cx, text));
  return quote(cx.program.characters.page.decode(text.bytes).trim().toUpperCase());
}

/** Making a view of storage costs more than the call, so a list that never changes is kept. */
function argumentList(cx: Context, args: readonly CallArgument[]): string {
  const list = `[${args.map((each) => argumentOf(cx, each)).join(', ')}]`;
  const areas = args.map((each) => fixedArea(cx, each));
  const isLinked = (area?: Area): boolean => area?.kind === 'linked' && area.owner === cx.program;
  if (args.length === 0 || !areas.every((area) => area?.kind === 'working' || isLinked(area))) return list;
  return `(this.${areas.some(isLinked) ? 'linkedLists' : 'argumentLists'}[${cx.members.argumentLists++}] ??= ${list})`;
}

/** The area of an argument that is always at the same place in it. */
function fixedArea(cx: Context, { mode, value }: CallArgument): Area | undefined {
  if (mode !== 'reference' || value?.kind !== 'reference' || value.subscripts.length > 0 || value.slice) return;
  const item = cx.meaningOf(value);
  return item.kind === 'item' && item.record.varying.length === 0 ? item.area : undefined;
}

function argumentOf(cx: Context, { mode, value }: CallArgument): string {
  if (!value) return `{ bytes: ${cx.call('unlinked', quote('An OMITTED argument'))}, length: 0 }`;
  const meaning = value.kind === 'reference' ? cx.meaningOf(value) : undefined;
  if (meaning?.kind === 'file') return byReference(cx, placeOfItem(meaning.records[0]), meaning.name);
  if (meaning?.kind === 'cd') return byReference(cx, placeOfItem(meaning.record), meaning.name);
  // ADDRESS OF an item is how Bull's programs pass the item itself.
  const term = termOf(
    cx,
    value.kind === 'address-of' && cx.dialect.addressArguments === 'item' ? value.reference : value,
  );
  if (term.kind === 'place' && mode === 'reference') return byReference(cx, term, term.item.name);
  if (term.kind === 'place')
    return cx.call(
      'content',
      cx.call('snapshot', areaOf(cx, addressOf(cx, term))),
      quote(term.item.name),
      formatOf(cx, term),
    );
  if (term.kind === 'number') return numberArgument(cx, term);
  if (term.kind === 'figurative' && term.of === 'ZERO')
    return numberArgument(cx, { ...term, kind: 'number', value: 0n, scale: 0, digits: 1, signed: false });
  return isNumeric(cx, term)
    ? integerArgument(cx, term)
    : cx.call('content', cx.call('snapshot', areaOf(cx, textOf(cx, term))));
}

function byReference(cx: Context, place: Place, name: string): string {
  const { bytes, offset, length } = addressOf(cx, place, 'receiving');
  return cx.call('argument', bytes, offset, length, endOf(place.item, bytes), quote(name), formatOf(cx, place));
}

/** A LINKAGE record reaches as far as its caller's did. */
function endOf({ area, record }: Item, bytes: string): string | number {
  return area.kind === 'linked' ? `${bytes}.length` : record.end;
}

function formatOf(cx: Context, { item, slice }: Place): string | undefined {
  return item.format && !slice ? cx.module.format(item.format) : undefined;
}

/** An integer is passed as a fullword, and any other number as its digits. */
function numberArgument(cx: Context, { value, scale, digits }: NumberLiteral): string {
  const isSmall = scale === 0 && digits <= 9;
  const format: NumberFormat = isSmall
    ? fullword(cx)
    : { usage: 'zoned', length: digits, digits, scale, signed: value < 0n };
  return cx.call('numberContent', constant(value).code, cx.module.format(format), 'PAGE');
}

function integerArgument(cx: Context, term: Term): string {
  const format = term.kind === 'address-of' ? { ...fullword(cx), length: cx.dialect.pointerLength } : fullword(cx);
  return cx.call('numberContent', countOf(cx, term).code, cx.module.format(format), 'PAGE');
}

function fullword({ dialect }: Context): NumberFormat {
  return { usage: dialect.comp === 'word' ? 'word' : 'binary', length: 4, digits: 9, scale: 0, signed: true };
}
