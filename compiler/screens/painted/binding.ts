// Holds a painting against its copybook, and gives each field its name and offset.
import type { ItemLayout } from '../../compilation.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import * as problems from '../../diagnostics/screens.ts';
import { answersTo, dataItemsOf, itemsOf, occurrenceCount, offsetAt, subscriptsAt, tablesOf } from './items.ts';
import type { Placed } from './items.ts';
import { maskFor, pictureOf } from './mask.ts';
import { spellName } from './names.ts';
import type { Written } from './outline.ts';
import type { PaintedField } from './painting.ts';

/** The group that is the screen's data. */
export function findRecord(records: ItemLayout[], copybook: Written, named: Written | undefined): ItemLayout {
  if (!named) {
    const names = records.map(({ name }) => name);
    return records.length === 1 ? records[0] : reject(problems.chooseRecord(copybook.text, names), copybook);
  }
  const all = [...new Set(records.flatMap((record) => [record, ...itemsOf(record).map(({ item }) => item)]))];
  const [record, other] = all.filter(({ name }) => name === named.text);
  const names = all.map(({ name }) => name);
  if (other) reject(problems.ambiguousItem(named.text, copybook.text), named);
  return record ?? reject(problems.unknownItem(named.text, copybook.text, names), named);
}

export function bindFields(
  fields: readonly PaintedField[],
  record: ItemLayout,
  copybook: Written,
  diagnostics: Diagnostics,
): void {
  const items = itemsOf(record);
  const timesPainted = new Map<Placed, number>();
  /** For each byte of the copybook's record, the field that carries it. */
  const carriers = new Map<number, string>();
  const errorsBefore = diagnostics.errorCount;
  for (const field of fields) {
    diagnostics.attempt(() => {
      const { name, definition } = field;
      const placed = findItem(field, items, copybook.text);
      const occurrence = timesPainted.get(placed) ?? 0;
      timesPainted.set(placed, occurrence + 1);
      const subscripts = name.subscripts.length > 0 ? name.subscripts : subscriptsAt(placed, occurrence);
      checkSubscripts(field, placed, subscripts);
      checkAgreement(field, placed.item);
      const offset = offsetAt(placed, subscripts);
      Object.assign(definition, { name: spellName(name.path, subscripts), offset: offset - record.offset });
      for (let byte = offset; byte < offset + definition.dataLength; byte++) {
        const other = carriers.get(byte);
        if (other) reject(problems.paintedTwice(definition.name, other), name.origin);
        carriers.set(byte, definition.name);
      }
    });
  }
  if (diagnostics.errorCount > errorsBefore) return;
  for (const placed of dataItemsOf(record)) {
    const missing = firstUnpainted(placed, carriers);
    if (missing) diagnostics.report(problems.unpaintedItem(missing, whereIs(placed.item)), copybook);
  }
}

function findItem({ name }: PaintedField, items: readonly Placed[], copybook: string): Placed {
  const [found, other] = items.filter((placed) => answersTo(placed, name.path));
  const written = spellName(name.path, []);
  const names = items.map(({ item }) => item.name);
  if (other) reject(problems.ambiguousItem(written, copybook), name.origin);
  return found ?? reject(problems.unknownItem(written, copybook, names), name.origin);
}

function checkSubscripts({ name }: PaintedField, placed: Placed, subscripts: readonly number[]): void {
  const bounds = tablesOf(placed).map(({ times }) => times);
  if (subscripts.length === bounds.length && subscripts.every((each, at) => each >= 1 && each <= bounds[at])) return;
  reject(problems.badSubscripts(placed.item.name, bounds), name.origin);
}

function checkAgreement({ definition, mask }: PaintedField, item: ItemLayout): void {
  const needs = pictureOf(definition);
  if (![item, ...itemsOf(item).map((placed) => placed.item)].every(isPlainDisplay)) {
    reject(problems.notDisplay(item.name, whereIs(item), needs), mask);
  }
  const { number, dataLength } = definition;
  const format = item.category === 'numeric' ? item.format : undefined;
  const agrees = format
    ? number?.digits === format.digits && number.scale === format.scale && number.signed === format.signed
    : dataLength === item.length &&
      (!number || (number.scale === 0 && !number.signed && !/edited/.test(item.category)));
  if (agrees) return;
  const has = item.picture ? `PIC ${item.picture}` : `a group of ${item.length} bytes`;
  reject(problems.disagreement(item.name, whereIs(item), has, needs, maskFor(item)), mask);
}

export function isPlainDisplay({ category, format }: ItemLayout): boolean {
  if (category === 'index' || category === 'pointer') return false;
  return category !== 'numeric' || (format?.usage === 'zoned' && (format.sign ?? 'trailing') === 'trailing');
}

function firstUnpainted(placed: Placed, carriers: ReadonlyMap<number, string>): string | undefined {
  for (let occurrence = 0; occurrence < occurrenceCount(placed); occurrence++) {
    const subscripts = subscriptsAt(placed, occurrence);
    if (!carriers.has(offsetAt(placed, subscripts))) return spellName([placed.item.name], subscripts);
  }
  return undefined;
}

function whereIs({ file, line }: ItemLayout): string {
  return `${file}:${line}`;
}
