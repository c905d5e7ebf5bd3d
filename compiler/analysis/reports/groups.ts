// Sorts the entries of an RD into groups, lines and printable items.
import { reject } from '../../diagnostics/diagnostics.ts';
import { badGroup } from '../../diagnostics/reports.ts';
import type { Reference } from '../../syntax/ast/operands.ts';
import type { Entry } from '../../syntax/ast/program.ts';
import type { GroupEntry, ReportEntry } from '../../syntax/ast/reports.ts';
import { figurative, named } from '../made.ts';
import type { Declarations } from '../model.ts';
import { madeEntry } from '../registers.ts';
import { storageOf } from '../usage.ts';
import type { Counter, Group, Line } from './model.ts';

/** Far wider than any printer. */
const MAX_COLUMN = 32_767;

export function readGroups(report: ReportEntry, program: Declarations): Group[] {
  const groups: Group[] = [];
  /** The entries that the present one is subordinate to, outermost first. */
  let outer: GroupEntry[] = [];
  let group: Group | undefined;
  for (const [index, entry] of report.entries.entries()) {
    if (entry.level === 1) group = undefined;
    if (entry.broken) continue;
    outer = outer.filter(({ level }) => level < entry.level);
    program.source.diagnostics.attempt(() => {
      if (entry.level === 1) groups.push((group = newGroup(entry, report)));
      else if (index === 0 || entry.level > 49) reject(badGroup('is not under a level 01 report group'), entry.at);
      if (group) addEntry(group, entry, outer, { report, program, serial: index + 1 });
    });
    outer.push(entry);
  }
  return groups;
}

function newGroup(entry: GroupEntry, report: ReportEntry): Group {
  const { kind, control } =
    entry.type ?? reject(badGroup('begins a report group, so it needs a TYPE clause'), entry.at);
  return {
    entry,
    type: kind,
    level: control ? controlLevel(control, report) : 0,
    lines: [],
    counters: [],
    sources: [],
    sum: [],
  };
}

export function controlLevel(name: Reference, { controls }: ReportEntry): number {
  const isWithin = (a: Reference, b: Reference): boolean => a.qualifiers.every((each) => b.qualifiers.includes(each));
  const index = controls.findIndex((each) => each.name === name.name && (isWithin(name, each) || isWithin(each, name)));
  return index >= 0 ? index + 1 : reject(badGroup(`names ${name.name}, which is not in the CONTROL clause`), name.at);
}

interface Place {
  report: ReportEntry;
  program: Declarations;
  /** Tells this entry's made names from those of the others. */
  serial: number;
}

function addEntry(group: Group, entry: GroupEntry, outer: readonly GroupEntry[], place: Place): void {
  const { report, program, serial } = place;
  checkClauses(entry, group);
  if (entry.line) {
    const { position = { plus: 1 }, onNextPage } = entry.line;
    const record = named(entry.at, `${group.entry.name ?? report.name}-line-${serial}`, `${report.name}-lines`);
    const previous = group.lines.at(-1)?.position;
    // COBOL-68 repeats a line's number on each of its items.
    const isRepeat = previous && 'at' in previous && 'at' in position && previous.at === position.at;
    if (!isRepeat) group.lines.push({ position, onNextPage, fields: [], record, compose: [] });
  }
  if (entry.source) group.sources.push(entry.source);
  if (!entry.picture) return;
  const sign = entry.sign ?? outer.findLast((each) => each.sign)?.sign;
  const { length, picture } = storageOf(entry, { sign }, program);
  if (entry.sums) {
    const qualifiers = [...outer.flatMap(({ name }) => name ?? []).reverse(), report.name];
    const name = named(entry.at, entry.name ?? `sum-${serial}`, ...qualifiers);
    const { digits = 0, scale = 0 } = picture ?? {};
    group.counters.push(newCounter(entry, name, digits || length, scale));
  }
  if (entry.column) {
    const line = group.lines.at(-1) ?? reject(badGroup('has a COLUMN, but no LINE clause comes before it'), entry.at);
    addField(line, Object.assign(entry, { sign }), entry.column, length);
  }
}

function checkClauses(entry: GroupEntry, group: Group): void {
  const refuse = (why: string): never => reject(badGroup(why), entry.at);
  const contents = [entry.source, entry.sums, entry.values].filter(Boolean).length;
  if (entry.level > 1 && (entry.type || entry.nextGroup)) refuse('has TYPE or NEXT GROUP, which belong at level 01');
  if (entry.occurs || entry.redefines || entry.renames) refuse('has OCCURS, REDEFINES or RENAMES, which reports lack');
  if (entry.usage && entry.usage !== 'DISPLAY') refuse('is printed, so its USAGE must be DISPLAY');
  if (contents > 1) refuse('may have only one of SOURCE, SUM and VALUE');
  if (!entry.picture && (entry.sums || entry.column)) refuse('needs a PICTURE');
  if (entry.sums && group.type !== 'CF') refuse('has SUM, which belongs in a control footing');
  if (entry.reset && !entry.sums) refuse('has RESET without SUM');
  if (entry.groupIndicate && group.type !== 'DE') refuse('has GROUP INDICATE, which belongs in a detail group');
}

/** A sum counter is signed, and has the digits of the picture that shows it. */
function newCounter(entry: GroupEntry, name: Reference, digits: number, scale: number): Counter {
  const run = (symbol: string, count: number): string => (count > 0 ? `${symbol}(${count})` : '');
  const whole = run('9', Math.min(digits, digits - scale)) + run('P', -scale);
  const fraction = run('P', scale - digits) + run('9', Math.min(digits, scale));
  const made = madeEntry(entry.at, 0, name.name, `S${whole}V${fraction}`, 'PACKED-DECIMAL');
  const declaration: Entry = { ...made, values: [{ low: figurative(entry.at, 'ZERO') }] };
  return { entry, name, declaration };
}

function addField(line: Line, entry: GroupEntry, column: NonNullable<GroupEntry['column']>, length: number): void {
  const last = line.fields.at(-1);
  const offset = ('at' in column ? column.at : (last ? last.offset + last.length : 0) + column.plus) - 1;
  if (offset < 0 || offset + length > MAX_COLUMN) reject(badGroup(`must lie in columns 1 to ${MAX_COLUMN}`), entry.at);
  const other = line.fields.find((field) => field.offset < offset + length && offset < field.offset + field.length);
  if (other)
    reject(badGroup(`overlaps the item in columns ${other.offset + 1} to ${other.offset + other.length}`), entry.at);
  line.fields.push({ entry, offset, length });
}
