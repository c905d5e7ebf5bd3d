// A report's storage, written as WORKING-STORAGE entries. Its counters lie in a record with the report's name, so that
// `LINE-COUNTER OF SALES` and `TOTAL OF SALES-FOOTING` are ordinary qualified names.
import type { Operand } from '../../syntax/ast/operands.ts';
import type { Entry } from '../../syntax/ast/program.ts';
import { figurative, move, named, referencesIn } from '../made.ts';
import { madeEntry } from '../registers.ts';
import type { Field, Group, Line, Report } from './model.ts';
import { findCounter } from './sums.ts';

const REGISTERS = ['LINE-COUNTER', 'PAGE-COUNTER'];

export function counterEntries({ entry: { at, name }, groups }: Report): Entry[] {
  const values = [{ low: figurative(at, 'ZERO') }];
  const entries = [madeEntry(at, 1, name), ...REGISTERS.map((each) => ({ ...madeEntry(at, 2, each, '9(9)'), values }))];
  for (const counter of groups.flatMap(({ counters }) => counters)) {
    const outer = counter.name.qualifiers.slice(0, -1).reverse();
    entries.push(...outer.map((qualifier, depth) => madeEntry(at, depth + 2, qualifier)));
    entries.push({ ...counter.declaration, level: outer.length + 2 });
  }
  return entries;
}

/** Declares the record of each line, and writes the moves that fill it. */
export function lineEntries(report: Report): Entry[] {
  const { at, name } = report.entry;
  const entries = report.groups.flatMap((group) => group.lines.flatMap((line) => layOut(line, group, report)));
  return entries.length > 0 ? [madeEntry(at, 1, `${name}-lines`), ...entries] : [];
}

export function widthOf({ fields }: Line): number {
  return fields.reduce((width, { offset, length }) => Math.max(width, offset + length), 1);
}

function layOut(line: Line, group: Group, report: Report): Entry[] {
  const { at, name, qualifiers } = line.record;
  const blank = (length: number): Entry => ({
    ...madeEntry(at, 3, undefined, `X(${length})`),
    values: [{ low: figurative(at, 'SPACE') }],
  });
  const entries = [madeEntry(at, 2, name)];
  let end = 0;
  for (const field of line.fields.toSorted((a, b) => a.offset - b.offset)) {
    if (field.offset > end) entries.push(blank(field.offset - end));
    end = field.offset + field.length;
    const target = named(field.entry.at, `column-${field.offset + 1}`, name, ...qualifiers);
    const source = sourceOf(field, group, report);
    if (source) line.compose.push(move(source, target));
    entries.push(source || field.entry.values ? { ...field.entry, level: 3, name: target.name } : blank(field.length));
  }
  return end > 0 ? entries : [...entries, blank(1)];
}

function sourceOf({ entry }: Field, group: Group, report: Report): Operand | undefined {
  const counter = group.counters.find((each) => each.entry === entry);
  if (counter) return { ...counter.name };
  // Inside an RD, the counters meant are that report's own.
  for (const reference of referencesIn(entry.source)) {
    const isRegister = REGISTERS.includes(reference.name) && reference.qualifiers.length === 0;
    if (isRegister) reference.qualifiers = [report.entry.name];
    else reference.qualifiers = findCounter(reference, report)?.counter.name.qualifiers ?? reference.qualifiers;
  }
  return entry.source;
}
