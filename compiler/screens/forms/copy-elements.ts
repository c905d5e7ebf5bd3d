// The three COPY elements of form F: FI identifies it, FV selects its fields and FR holds their data.
// TDS COBOL Programmer's Guide, 2.3.5.4 FORMS.
import { readPicture } from './layout.ts';
import type { WrittenGroup } from './statements.ts';
import type { FormWord } from './words.ts';

type Entry = [level: number, description: string];

export function copyElements(
  form: string,
  groups: readonly WrittenGroup[],
  fieldCount: number,
): Record<string, string> {
  return {
    [`${form}I`]: format(identification(form)),
    [`${form}V`]: format(selectionVector(form, groups, fieldCount)),
    [`${form}R`]: format([[4, `${form}-FC PIC 99`], ...fieldEntries(groups, '', '-A', recordPicture)]),
  };
}

/** The two fillers after -LL held the date and time at which the form was compiled. */
function identification(form: string): Entry[] {
  return [
    'FILLER PIC X VALUE "3"',
    `FILLER PIC X(8) VALUE "${form}"`,
    `${form}-NO PIC 9(3) VALUE ZERO`,
    `${form}-MD PIC X VALUE "A"`,
    `${form}-OF PIC X(8) VALUE SPACES`,
    `${form}-OO PIC 9(3) VALUE ZERO`,
    `${form}-LL PIC 9(3) VALUE ZERO`,
    'FILLER PIC X(5) VALUE "00000"',
    'FILLER COMP-1 VALUE 0',
    `${form}-AF PIC 9 VALUE 1`,
    `${form}-SL PIC 9(3) VALUE 1`,
    `${form}-SC PIC 9(3) VALUE 1`,
  ].map((description) => [2, description]);
}

function selectionVector(form: string, groups: readonly WrittenGroup[], fieldCount: number): Entry[] {
  return [
    [2, `${form}V`],
    [3, 'FILLER PIC X VALUE "2"'],
    [3, `FILLER COMP-1 VALUE ${fieldCount + 1}`],
    [3, `FILLER PIC X(8) VALUE "${form}"`],
    [3, `${form}-VO PIC 9(3) VALUE ZERO`],
    [3, `${form}-V`],
    [4, `${form}-FC-V PIC X`],
    ...fieldEntries(groups, '-V', '-AV', () => 'X'),
  ];
}

function fieldEntries(
  groups: readonly WrittenGroup[],
  suffix: string,
  arraySuffix: string,
  pictureOf: (mask: FormWord) => string,
): Entry[] {
  return groups.flatMap(({ name: array, occurs, fields }): Entry[] => {
    const items = fields.flatMap(({ name, picture }): Entry[] =>
      picture ? [[array ? 6 : 4, `${name}${suffix} PIC ${pictureOf(picture)}`]] : [],
    );
    if (!array || items.length === 0) return items;
    return [[4, array + arraySuffix], [5, `${array}${suffix} OCCURS ${occurs}`], ...items];
  });
}

/** A number loses its editing. */
function recordPicture(mask: FormWord): string {
  const { category, length, digits, scale, signed } = readPicture(mask);
  if (!category.startsWith('numeric')) return `X(${length})`;
  return `${signed ? 'S' : ''}${digits > scale ? `9(${digits - scale})` : ''}${scale > 0 ? `V9(${scale})` : ''}`;
}

/** Laid out so that it reads the same in fixed and free format. */
function format(entries: readonly Entry[]): string {
  return entries.map(([level, description]) => `${' '.repeat(7 + 2 * level)}0${level} ${description}.\n`).join('');
}
