// A screen as JSON. docs/openapi.yaml describes the same shapes for users.
import { colourOf } from '../../screen/appearance.ts';
import { acceptedBy } from '../../screen/keyboard.ts';
import { shownText } from '../../screen/screen.ts';
import type { Field, Screen } from '../../screen/screen.ts';

/** The fields that a client can name: by copybook item, or as `R5C10` where there is none or it is taken. */
export function namedFields(screen: Screen): Map<string, Field> {
  const named = new Map<string, Field>();
  for (const field of screen.fields.filter(isData)) {
    const name = field.name?.toUpperCase();
    named.set(name === undefined || named.has(name) ? `R${field.row}C${field.column}` : name, field);
  }
  return named;
}

export function describeScreen(screen: Screen): object {
  const named = [...namedFields(screen)];
  const names = new Map(named.map(([name, field]) => [field, name]));
  return {
    format: screen.format ?? null,
    rows: screen.rows,
    columns: screen.columns,
    cursor: screen.cursor,
    text: screen.lines(),
    fields: Object.fromEntries(named.map(([name, field]) => [name, visibleText(field).trim()])),
    layout: screen.fields.map((field, index) => ({
      name: names.get(field),
      label: names.has(field) ? labelOf(screen.fields, index) : undefined,
      row: field.row,
      column: field.column,
      length: field.length,
      text: visibleText(field),
      protected: field.protected,
      ...field.look,
      colour: colourOf(field),
      ...(field.protected ? {} : typingRules(field)),
    })),
  };
}

function typingRules(field: Field): object {
  const { accepts, upperCase, rightJustified, skipped } = field;
  return { accepts, pattern: acceptedBy(field)?.source, upperCase, rightJustified, skipped };
}

/** Hidden text never leaves the monitor. */
function visibleText(field: Field): string {
  return shownText({ ...field, fill: undefined }).trimEnd();
}

function isData(field: Field): boolean {
  return field.name !== undefined || !field.protected;
}

/** The heading just before a field on its row; failing that, the nearest one over it. */
function labelOf(fields: readonly Field[], index: number): string | undefined {
  const { row, column, length } = fields[index];
  const isLabel = (other: Field): boolean => !isData(other) && /\p{L}/u.test(visibleText(other));
  const isOver = (other: Field): boolean =>
    other.row < row && other.column < column + length && column < other.column + other.length;
  const before = fields[index - 1];
  const label =
    before?.row === row && isLabel(before) ? before : fields.findLast((each) => isOver(each) && isLabel(each));
  return label && visibleText(label).replace(/^[\s(<[]+|[\s.:=>?_[-]+$/g, '');
}
