// Drafts a screen from a copybook, for a user who has kept the one and lost the other. The draft compiles as it is.
import type { ItemLayout } from '../../compilation.ts';
import { isPlainDisplay } from './binding.ts';
import { answersTo, dataItemsOf, itemsOf, occurrenceCount, tablesOf } from './items.ts';
import type { Placed } from './items.ts';
import { maskFor } from './mask.ts';
import { spellName } from './names.ts';
import { MAX_SIZE } from './outline.ts';

const [ROWS, COLUMNS] = [24, 80];
/** A title and a gap above the fields; a gap and the error field below. */
const FRAME_ROWS = 4;

/** Says why no screen can carry the record. */
export class Undraftable extends Error {}

export interface DraftRequest {
  screen: string;
  copybook: string;
  record: ItemLayout;
  /** Whether the copybook holds more than this record. */
  nameRecord: boolean;
}

/** A piece of a row. Its text starts in column 0, where the bar or a bracket stands. */
interface Piece {
  text: string;
  names: string[];
}

interface Entry {
  placed: Placed;
  name: string;
  label: string;
  field: string;
}

export function draftScreen({ screen, copybook, record, nameRecord }: DraftRequest): string {
  const entries = entriesOf(record);
  const columns = Math.max(COLUMNS, ...entries.map(({ field }) => field.length - 2));
  const blocks = blocksOf(entries);
  const roomy = blocks.flatMap((block) => rowsOf(block, columns, false));
  const body = roomy.length + FRAME_ROWS <= ROWS ? roomy : blocks.flatMap((block) => rowsOf(block, columns, true));
  const rows = Math.max(ROWS, body.length + FRAME_ROWS);
  if (rows > MAX_SIZE) throw new Undraftable(`its fields need ${rows} rows, and a screen may have ${MAX_SIZE}`);
  const plain = (text: string): Piece => ({ text, names: [] });
  const title = plain(`  ${screen}`.padEnd(columns - 19) + '{DD MMM YY} {HH:MM}');
  return [
    `screen ${screen}`,
    `copybook ${copybook}`,
    ...(nameRecord ? [`record ${record.name}`] : []),
    ...(rows > ROWS || columns > COLUMNS ? [`size ${rows} x ${columns}`] : []),
    '',
    ...[title, plain(''), ...body, plain(''), plain(` <${'E'.repeat(columns - 2)}>`)].map((row) =>
      lineOf(row, columns),
    ),
    '',
    'row 1:      bright',
    'all errors: bright red',
    '',
  ].join('\n');
}

function entriesOf(record: ItemLayout): Entry[] {
  const all = itemsOf(record);
  const items = dataItemsOf(record);
  const prefix = sharedPrefix(items.map(({ item }) => item.name));
  return items.map((placed) => {
    const { item, groups } = placed;
    const refuse = (why: string): never => {
      throw new Undraftable(`${item.name} (${item.file}:${item.line}) ${why}`);
    };
    const mask = maskFor(item);
    const hasP = item.format && (item.format.scale < 0 || item.format.scale > item.format.digits);
    if (!isPlainDisplay(item) || hasP) refuse('is not plain DISPLAY data, which is all that a screen carries');
    if (mask.length > MAX_SIZE) refuse(`is longer than the widest row, ${MAX_SIZE}`);
    if (occurrenceCount(placed) > MAX_SIZE * MAX_SIZE) refuse('occurs more often than a screen has cells');
    const path = [
      item.name,
      ...groups
        .map(({ name }) => name)
        .filter((name) => name !== 'FILLER')
        .reverse(),
    ];
    const isUnique = (length: number): boolean =>
      all.filter((each) => answersTo(each, path.slice(0, length))).length < 2;
    const last = path.findIndex((_, at) => isUnique(at + 1));
    if (last < 0) refuse('cannot be told from another item of that name');
    const words = item.name.slice(prefix.length).replaceAll('-', ' ').toLowerCase();
    const label = words[0].toUpperCase() + words.slice(1);
    return { placed, name: spellName(path.slice(0, last + 1), []), label, field: `[${mask}]` };
  });
}

/** Such as `S-`, which is no part of a label. */
function sharedPrefix(names: readonly string[]): string {
  const prefix = /^[^-]+-/.exec(names[0] ?? '')?.[0] ?? '';
  return names.length > 1 && names.every((name) => name.startsWith(prefix)) ? prefix : '';
}

/** Runs of entries that lie in the same outermost table, or in none. */
function blocksOf(entries: readonly Entry[]): Entry[][] {
  const tableOf = ({ placed }: Entry): ItemLayout | undefined =>
    [...placed.groups, placed.item].find((it) => it.occurs);
  const blocks: Entry[][] = [];
  for (const entry of entries) {
    const last = blocks.at(-1);
    if (last && tableOf(last[0]) === tableOf(entry)) last.push(entry);
    else blocks.push([entry]);
  }
  return blocks;
}

function rowsOf(block: readonly Entry[], columns: number, tight: boolean): Piece[] {
  const times = tablesOf(block[0].placed).at(0)?.times;
  if (times === undefined) {
    const width = tight ? 0 : Math.max(...block.map(({ label }) => label.length));
    const labelled = block.map(({ label, field, name }) =>
      [{ text: ` ${label.padEnd(width)} ${field}`, names: [name] }].flatMap((piece) =>
        piece.text.length < columns
          ? piece
          : [
              { text: ` ${label}`, names: [] },
              { text: field, names: [name] },
            ],
      ),
    );
    return tight ? flow(labelled.flat(), columns) : labelled.flatMap((pieces) => flow(pieces, columns));
  }
  const cells = block.flatMap((entry) => Array.from({ length: occurrenceCount(entry.placed) / times }, () => entry));
  const widths = cells.map(({ label, field }) => Math.max(label.length + 2, field.length));
  const headings = flow(
    cells.map(({ label }, at) => ({ text: ` ${label}`.padEnd(widths[at]), names: [] })),
    columns,
  );
  const pieces = cells.map(({ field, name }, at) => ({ text: field.padEnd(widths[at]), names: [name] }));
  const occurrences = Array.from({ length: times }, () => pieces);
  const rows =
    tight && cells.length === 1
      ? flow(occurrences.flat(), columns)
      : occurrences.flatMap((each) => flow(each, columns));
  return tight ? [...headings, ...rows] : [{ text: '', names: [] }, ...headings, ...rows, { text: '', names: [] }];
}

/** Fills each row before starting the next. */
function flow(pieces: readonly Piece[], columns: number): Piece[] {
  const rows: Piece[] = [];
  for (const { text, names } of pieces) {
    const row = rows.at(-1);
    if (row && row.text.length + text.length <= columns) {
      Object.assign(row, { text: row.text + text, names: [...row.names, ...names] });
    } else {
      rows.push({ text: text.length > columns ? text : ` ${text}`, names });
    }
  }
  return rows;
}

function lineOf({ text, names }: Piece, columns: number): string {
  const cells = text.startsWith('[') ? text : `|${text.slice(1)}`;
  return `${cells.padEnd(columns + 1)}| ${names.join(' ')}`.trimEnd();
}
