// The fields that hold a program's files and CDs.
import type { Cd, File } from '../analysis/model.ts';
import type { Reference } from '../syntax/ast/operands.ts';
import { addressOf } from './addresses.ts';
import { objectOf, quote } from './code.ts';
import type { Context } from './context.ts';
import { countOf, lengthIn } from './numbers.ts';
import { recordArea } from './statements/records.ts';
import { store } from './store.ts';
import { placeOf, placeOfItem } from './terms.ts';
import { stringOf, textOf, viewOf } from './texts.ts';

export function emitFileField(cx: Context, file: File): void {
  const field = `readonly ${cx.members.nameOf(file)} =`;
  if (file.entry.sort) {
    return cx.code.line(
      `${field} this.hold(new ${cx.call('SortFile', quote(file.name), viewOf(cx, recordArea(cx, file)), 'SPACE')});`,
    );
  }
  const keeper = file.entry.external ? `this.unit.externalFile(${quote(file.name)}, () => ` : 'this.hold(';
  cx.code.indented(`${field} ${keeper}this.file({`, () => emitDescription(cx, file), '}));');
}

function emitDescription(cx: Context, file: File): void {
  const { select, entry, records, minLength, variable, printed } = file;
  const codeSet = entry.codeSet && cx.program.scope.find('alphabet', entry.codeSet.text, entry.codeSet).page;
  const keys = file.keys.map(({ item, duplicates }) =>
    objectOf({ offset: item.offset - records[0].offset, length: item.length, duplicates }),
  );
  const assignment = file.assignedBy
    ? `${stringOf(cx, textOf(cx, placeOfItem(file.assignedBy)))}.trim()`
    : quote(select.assign?.text ?? file.name);
  const isRelative = file.organization === 'relative';
  const members = {
    name: quote(file.name),
    assignment: `() => ${assignment}`,
    organization: quote(file.organization),
    access: quote(file.access),
    optional: select.optional,
    printed,
    page: 'PAGE',
    codeSet: codeSet && cx.call('codePage', quote(codeSet.name)),
    record: viewOf(cx, recordArea(cx, file)),
    minLength,
    variable,
    keys: `[${keys.join(', ')}]`,
    nominalKey:
      select.nominalKey && !isRelative
        ? `() => ${viewOf(cx, addressOf(cx, placeOf(cx, select.nominalKey)))}`
        : undefined,
    linage: entry.linage && `() => (${linageOf(cx, entry.linage)})`,
  };
  for (const [key, value] of Object.entries(members)) if (value !== undefined) cx.code.line(`${key}: ${value},`);
  const relativeKey = select.relativeKey ?? (isRelative ? select.nominalKey : undefined);
  if (relativeKey) cx.code.block('relativeKey:', () => emitRelativeKey(cx, relativeKey), '},');
}

function linageOf(cx: Context, { lines, footing, top, bottom }: NonNullable<File['entry']['linage']>): string {
  const count = (operand: typeof footing, otherwise: string): string =>
    operand ? countOf(cx, operand).code : otherwise;
  return objectOf({
    lines: count(lines, ''),
    footing: count(footing, 'undefined'),
    top: count(top, '0'),
    bottom: count(bottom, '0'),
  });
}

function emitRelativeKey(cx: Context, key: Reference): void {
  cx.code.line(`get: (): number => ${countOf(cx, key).code},`);
  const set = (): void => {
    cx.code.line('let tooLarge = false;');
    store(cx, placeOf(cx, key), lengthIn('number'), { sizeError: 'tooLarge' });
    cx.code.line('return !tooLarge;');
  };
  cx.code.block('set: (number): boolean =>', set, '},');
}

export function emitCdField(cx: Context, cd: Cd): void {
  const { name, direction, initial } = cd.entry;
  const area = viewOf(cx, addressOf(cx, placeOfItem(cd.record)));
  cx.code.line(
    `readonly ${cx.members.nameOf(cd)} = this.declareCd(${objectOf({ name: quote(name), direction: quote(direction), initial, area })});`,
  );
}
