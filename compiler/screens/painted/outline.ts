// Sorts the lines of a .screen file into screens, and each screen's lines into settings, rows and attribute lines.
import { parse } from 'node:path';
import type { Position } from '../../../runtime/screen/screen.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import { badSetting, unknownLine } from '../../diagnostics/screens.ts';
import type { Origin, SourceFile } from '../../source/word.ts';

/** Text, and where its first character was written. */
export interface Written extends Origin {
  text: string;
}

export interface Outline {
  name: Written;
  group?: string;
  copybook?: Written;
  library?: string;
  record?: Written;
  size: { rows: number; columns: number };
  startRow: number;
  movable: boolean;
  cursor?: Position & { origin: Origin };
  rows: Written[];
  attributeLines: Written[];
}

/** A 3270 gives its size in a byte each way. */
export const MAX_SIZE = 255;
const TAB_STOP = 8;

interface Setting {
  example: string;
  value: RegExp;
  /** Nothing if the value is out of range. */
  read(values: string[], origin: Origin): Partial<Outline> | undefined;
}

const within = (...numbers: string[]): boolean => numbers.every((number) => +number >= 1 && +number <= MAX_SIZE);

const SETTINGS = new Map<string, Setting>(
  Object.entries({
    screen: { example: 'screen ORDERS', value: /^(\S+)$/, read: ([text], at) => ({ name: { ...at, text } }) },
    group: { example: 'group SALES', value: /^(\S+)$/, read: ([group]) => ({ group }) },
    record: { example: 'record ORDER-DATA', value: /^(\S+)$/, read: ([text], at) => ({ record: { ...at, text } }) },
    movable: { example: 'movable', value: /^$/, read: () => ({ movable: true }) },
    copybook: {
      example: 'copybook ORDERMAP',
      value: /^(\S+)(?: +(?:OF|IN) +(\S+))?$/,
      read: ([text, library], at) => ({ copybook: { ...at, text }, library }),
    },
    size: {
      example: `size 24 x 80 (at most ${MAX_SIZE} each way)`,
      value: /^(\d+) *X *(\d+)$/,
      read: ([rows, columns]) => (within(rows, columns) ? { size: { rows: +rows, columns: +columns } } : undefined),
    },
    start: {
      example: 'start row 5',
      value: /^ROW +(\d+)$/,
      read: ([row]) => (within(row) ? { startRow: +row } : undefined),
    },
    cursor: {
      example: 'cursor 5, 10',
      value: /^(\d+) *[ ,] *(\d+)$/,
      read: ([row, column], origin) =>
        within(row, column) ? { cursor: { row: +row, column: +column, origin } } : undefined,
    },
  } satisfies Record<string, Setting>),
);

export function outlineScreens(file: SourceFile, diagnostics: Diagnostics): Outline[] {
  const name = { file, line: 1, column: 1, text: parse(file.path).name.toUpperCase() };
  const blank = (): Outline => ({
    name,
    size: { rows: 24, columns: 80 },
    startRow: 1,
    movable: false,
    rows: [],
    attributeLines: [],
  });
  const outlines = [blank()];
  for (const line of writtenLines(file)) {
    let outline = outlines[outlines.length - 1];
    if (/^screen [^:]*$/i.test(line.text) && (outline.name !== name || outline.rows.length > 0)) {
      outlines.push((outline = blank()));
    }
    if (/^[|[<{]/.test(line.text)) outline.rows.push(line);
    else if (line.text.includes(':')) outline.attributeLines.push(line);
    else
      Object.assign(
        outline,
        diagnostics.attempt(() => readSetting(line)),
      );
  }
  return outlines;
}

/** A part of a line, by its index in the line's text. */
export function partOf(line: Written, index: number, text = line.text.slice(index)): Written {
  return { file: line.file, line: line.line, column: line.column + index, text };
}

function writtenLines(file: SourceFile): Written[] {
  return file.lines
    .map((raw, index) => {
      const text = expandTabs(raw.normalize('NFC').replace(/[\u00a0\u2007\u202f]/g, ' ')).trimEnd();
      const indent = text.length - text.trimStart().length;
      return { file, line: index + 1, column: indent + 1, text: text.slice(indent) };
    })
    .filter(({ text }) => !/^($|#|\+-)/.test(text));
}

function expandTabs(text: string): string {
  return text.split('\t').reduce((left, right) => left + ' '.repeat(TAB_STOP - (left.length % TAB_STOP)) + right);
}

function readSetting(line: Written): Partial<Outline> {
  const [word] = line.text.split(' ', 1);
  const setting = SETTINGS.get(word.toLowerCase()) ?? reject(unknownLine(word, SETTINGS.keys()), line);
  const value = partOf(line, line.text.length - line.text.slice(word.length).trimStart().length);
  const match = setting.value.exec(value.text.toUpperCase());
  return (match && setting.read(match.slice(1), value)) ?? reject(badSetting(word, setting.example), value);
}
