// ACCEPT, DISPLAY and EXHIBIT.
import type { ClockForm } from '../../../runtime/cobol/clock-text.ts';
import type { Operand } from '../../syntax/ast/operands.ts';
import type { AcceptSource, StatementOf } from '../../syntax/ast/statements.ts';
import { quote } from '../code.ts';
import type { Context } from '../context.ts';
import { move, moveText } from '../move.ts';
import { isNumeric, valueOf } from '../numbers.ts';
import { store } from '../store.ts';
import { categoryOf, computedText, placeOf, termOf } from '../terms.ts';
import type { Place } from '../terms.ts';
import { digitsOfLiteral, isPlainDigits, pointOf, stringOf, textOf } from '../texts.ts';
import { asRatio } from '../values.ts';

export function accept(cx: Context, { target, from, variable, device, at }: StatementOf<'accept'>): void {
  const place = placeOf(cx, target);
  if (from && !isAboutCommand(from)) {
    return move(
      cx,
      computedText(`PAGE.encode(${cx.call('clockText', quote(from), 'this.unit.host.now()')})`, at),
      place,
    );
  }
  const text = from
    ? cx.call('commandText', 'this.unit', quote(from))
    : variable
      ? cx.call('environmentText', 'this.unit.host', stringOf(cx, textOf(cx, variable)))
      : cx.wait(`this.accept(${deviceOf(cx, device)})`);
  takeTyped(cx, cx.constant('typed', text), place);
}

function isAboutCommand(source: AcceptSource): source is Exclude<AcceptSource, ClockForm> {
  return source === 'COMMAND-LINE' || source.startsWith('ARGUMENT');
}

/** What fills a number's characters exactly goes in as it is, valid or not. Anything else is read as a number. */
function takeTyped(cx: Context, typed: string, place: Place): void {
  const asText = (): void => moveText(cx, { kind: 'computed', code: `PAGE.encode(${typed})` }, place);
  const asNumber = (): void => store(cx, place, { kind: 'ratio', code: cx.call('typedNumber', typed, pointOf(cx)) });
  if (!categoryOf(place).startsWith('numeric')) return asText();
  if (place.item.format?.usage !== 'zoned') return asNumber();
  cx.code.firstOf([
    [`/^[^\\s.,+-]{${place.item.length}}/.test(${typed})`, asText],
    [undefined, asNumber],
  ]);
}

export function display(cx: Context, { operands, device, advancing }: StatementOf<'display'>): void {
  const text = operands.map((operand) => shown(cx, operand)).join(' + ');
  cx.code.line(`this.unit.host.display(${text}, ${deviceOf(cx, device)}, ${advancing});`);
}

/** With CHANGED, an item shows only if it differs from the last time that this statement ran. */
export function exhibit(cx: Context, statement: StatementOf<'exhibit'>): void {
  const { operands, named, changed } = statement;
  const last = cx.members.nameFor(statement, 'LAST-EXHIBITED');
  if (changed) cx.members.fields.set(last, `readonly ${last}: string[] = [];`);
  const parts = operands.map((operand, index) => {
    if (operand.kind !== 'reference') return shown(cx, operand);
    const label = named ? `${quote(`${[operand.name, ...operand.qualifiers].join(' OF ')} = `)} + ` : '';
    if (!changed) return label + shown(cx, operand);
    const [now, before] = [cx.constant('shown', shown(cx, operand)), `this.${last}[${index}]`];
    return `${now} === ${before} ? ${named ? "''" : `' '.repeat(${now}.length)`} : ${label}(${before} = ${now})`;
  });
  const line = cx.constant('line', `[${parts.join(', ')}].filter((part) => part !== '').join(' ')`);
  cx.code.line(`if (${line}.trim() !== '') this.unit.host.display(${line}, '', true);`);
}

function deviceOf(cx: Context, device = ''): string {
  const [meaning] = cx.program.scope.matches(device);
  return quote(meaning?.kind === 'mnemonic' ? meaning.system : device);
}

function shown(cx: Context, operand: Operand): string {
  const term = termOf(cx, operand);
  if (term.kind === 'number') {
    const digits = digitsOfLiteral(term);
    const point =
      term.scale > 0 ? `${digits.slice(0, -term.scale)}${pointOf(cx)[1]}${digits.slice(-term.scale)}` : digits;
    return quote((term.signed ? (term.value < 0n ? '-' : '+') : '') + point);
  }
  if (!isNumeric(cx, term)) return stringOf(cx, textOf(cx, term));
  const format = term.kind === 'place' ? term.item.format : undefined;
  const isPunched = cx.dialect.display === 'punched';
  if (term.kind === 'place' && format?.usage === 'zoned') {
    const asStored = isPunched
      ? format.signed || term.item.exposed
      : term.item.exposed && isPlainDigits(term) && format.scale === 0;
    if (asStored) return stringOf(cx, textOf(cx, term));
  }
  const value = valueOf(cx, term);
  if (!format || value.kind !== 'fixed') return cx.call('showRatio', asRatio(cx, value), pointOf(cx));
  if (isPunched) return cx.call('showPunched', value.code, format.digits);
  return cx.call('showNumber', value.code, cx.module.format(format), pointOf(cx));
}
