// Puts a ScreenDefinition on a Screen. Fields are found again by their position, as a terminal's own messages find
// them, so nothing but the format and its first row need be remembered between output and input.
import type { ErrorFieldDefinition, FieldDefinition, HeadingDefinition, ScreenDefinition } from './definition.ts';
import type { Field, Position, Screen } from './screen.ts';

const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];
/** More than any screen has. */
const ROW_STRIDE = 1000;

type Part = Position & ({ heading: HeadingDefinition } | { field: number } | { error: ErrorFieldDefinition });

export interface Painting {
  /** What each of the definition's fields shows. Those beyond the end show their default. */
  texts?: readonly (string | undefined)[];
  /** Shown in the empty cells of input fields. */
  fill?: string;
  /** For headings that show the date or the time. */
  nowMs: number;
  /** Leaves out all that starts after this position of the painting. */
  through?: Position;
}

/** A definition, prepared for painting. Wherever a method takes `top`, it is the screen row of painted row 1. */
export class Format {
  /** The characters that the error fields take together. */
  readonly errorLength: number;
  private readonly fields: FieldDefinition[];
  private readonly parts: Part[];
  private readonly indexes: Map<number, number>;

  /** `currency` is what the `$` of a mask shows. */
  constructor(
    readonly definition: ScreenDefinition,
    currency = '$',
  ) {
    const { headings, fields, errorFields } = definition;
    this.fields = fields.map((field) => ({ ...field, alsoAccepts: marksOf(field, currency) }));
    this.errorLength = errorFields.reduce((sum, { length }) => sum + length, 0);
    this.indexes = new Map(fields.map((field, index) => [placeOf(field), index]));
    this.parts = [
      ...headings.map((heading) => ({ row: heading.row, column: heading.column, heading })),
      ...fields.map(({ row, column }, field) => ({ row, column, field })),
      ...errorFields.map((error) => ({ row: error.row, column: error.column, error })),
    ].sort((a, b) => placeOf(a) - placeOf(b));
  }

  /** Erases the screen from `top` down and shows the format there. What falls outside the screen is left out. */
  paint(screen: Screen, top: number, painting: Painting): void {
    const kept = top > 1 ? screen.fields.filter((field) => field.row < top) : [];
    if (screen.reply) screen.reply.protected = true;
    screen.clear();
    screen.fields = kept;
    screen.format = this.definition.name;
    const last = painting.through ? placeOf(painting.through) : Infinity;
    for (const part of this.parts) {
      if (placeOf(part) > last) break;
      if (fits(screen, part, top)) screen.place(this.fieldFor(part, top, painting));
    }
    this.restCursor(screen, top);
  }

  /** The field that shows the definition's field of that index, if it is on the screen. */
  fieldOn(screen: Screen, top: number, index: number): Field | undefined {
    const field = startingAt(screen, this.fields[index], top);
    return field?.name === undefined ? undefined : field;
  }

  /** The index in the definition of a field that is on the screen, or was sent from it. */
  indexOf(field: Field, top: number): number | undefined {
    return field.name === undefined ? undefined : this.indexes.get(placeOf(field) - (top - 1) * ROW_STRIDE);
  }

  /** Changes one field's text, and shows the field if it is not there. */
  showText(screen: Screen, top: number, index: number, text: string, fill?: string): void {
    const definition = this.fields[index];
    const field = this.fieldOn(screen, top, index);
    if (field) {
      field.text = text;
      field.fill = field.protected ? undefined : fill;
      field.modified = definition.modified;
    } else if (fits(screen, definition, top)) screen.place(dataField(definition, top, text, fill));
  }

  /** Gives a field the attributes of its definition again. Its text stays. */
  resetField(screen: Screen, top: number, index: number, fill?: string): void {
    const field = this.fieldOn(screen, top, index);
    if (field) Object.assign(field, dataField(this.fields[index], top, field.text, fill));
  }

  /** Pours a text through the error fields. */
  showError(screen: Screen, top: number, text: string): void {
    let start = 0;
    for (const error of this.definition.errorFields) {
      const shown = text.slice(start, (start += error.length)).trimEnd();
      const field = startingAt(screen, error, top);
      if (field?.length === error.length) field.text = shown;
      else if (fits(screen, error, top)) screen.place(plainField(error, top, error.length, shown));
    }
  }

  restCursor(screen: Screen, top: number): void {
    const { cursor } = this.definition;
    const { row, column } =
      cursor && fits(screen, cursor, top)
        ? { row: cursor.row + top - 1, column: cursor.column }
        : (screen.fields.find((field) => field.row >= top && !field.protected && !field.skipped) ?? screen.cursor);
    screen.cursor = { row, column };
  }

  private fieldFor(part: Part, top: number, { texts = [], fill, nowMs }: Painting): Field {
    if ('error' in part) return plainField(part.error, top, part.error.length, '');
    if ('heading' in part) return plainField(part.heading, top, part.heading.text.length, wording(part.heading, nowMs));
    const definition = this.fields[part.field];
    return dataField(definition, top, texts[part.field] ?? definition.defaultText ?? '', fill);
  }
}

function placeOf({ row, column }: Position): number {
  return row * ROW_STRIDE + column;
}

function fits(screen: Screen, { row, column }: Position, top: number): boolean {
  return row + top - 1 <= screen.rows && column <= screen.columns;
}

function startingAt({ fields }: Screen, position: Position, top: number): Field | undefined {
  const place = placeOf(position) + (top - 1) * ROW_STRIDE;
  for (let low = 0, high = fields.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const distance = placeOf(fields[middle]) - place;
    if (distance === 0) return fields[middle];
    if (distance < 0) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}

function plainField(
  { row, column, look }: HeadingDefinition | ErrorFieldDefinition,
  top: number,
  length: number,
  text: string,
): Field {
  return { row: row + top - 1, column, length, text, protected: true, look };
}

function dataField(definition: FieldDefinition, top: number, text: string, fill: string | undefined): Field {
  return {
    row: definition.row + top - 1,
    column: definition.column,
    length: definition.length,
    text,
    protected: definition.protected,
    look: definition.look,
    name: definition.name,
    accepts: definition.accepts,
    alsoAccepts: definition.alsoAccepts,
    upperCase: definition.upperCase,
    rightJustified: definition.rightJustified,
    skipped: definition.skipped,
    modified: definition.modified,
    fill: definition.protected ? undefined : fill,
  };
}

/** What a number's mask shows besides digits, signs, points and commas. */
function marksOf({ number }: FieldDefinition, currency: string): string | undefined {
  return number?.mask
    .match(/[$/*]|CR|DB/g)
    ?.map((mark) => (mark === '$' ? currency : mark))
    .join('');
}

function wording({ text, shows }: HeadingDefinition, nowMs: number): string {
  if (!shows) return text;
  const now = new Date(nowMs);
  const numbers: Record<string, number> =
    shows === 'date'
      ? { DD: now.getDate(), MM: now.getMonth() + 1, YY: now.getFullYear() % 100, YYYY: now.getFullYear() }
      : { HH: now.getHours(), MM: now.getMinutes(), SS: now.getSeconds() };
  return text.replace(/MMM|YYYY|DD|MM|YY|HH|SS/g, (code) =>
    code === 'MMM' ? MONTHS[now.getMonth()] : String(numbers[code] ?? code).padStart(2, '0'),
  );
}
