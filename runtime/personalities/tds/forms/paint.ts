import type { Field, Position, Screen } from '../../../screen/screen.ts';
import type { Forms, MountedForm } from '../checkpoint.ts';
import { inScreenOrder, isActive, onScreen } from './library.ts';
import type { FormLibrary } from './library.ts';

export function paintForms(screen: Screen, forms: Forms, library: FormLibrary): void {
  let fields: Field[] = [];
  let cursor: Position | undefined;
  for (const mounted of forms.mounted) {
    const form = library.find(mounted.name);
    if (!form) continue;
    const own = fieldsOf(mounted, isActive(forms, mounted), library);
    const width = mounted.window ? form.width : screen.columns;
    fields = [...fields.flatMap((field) => uncovered(field, mounted, width)), ...own].sort(inScreenOrder);
    const firstInput = own.sort(inScreenOrder).find((field) => !field.protected);
    cursor = (form.cursor && onScreen(mounted, form.cursor)) ?? firstInput ?? cursor;
  }
  screen.clear();
  for (const field of fields.filter(({ row }) => row <= screen.rows)) screen.place(field);
  const { row, column } = forms.cursor ?? cursor ?? screen.cursor;
  screen.cursor = { row, column };
  screen.format = forms.mounted.at(-1)?.name;
}

/** Shows line-mode text without disturbing the forms: on the lowest row that they leave free for it. */
export function paintNotice(screen: Screen, text: string): void {
  const isNotice = (field: Field): boolean => field.column === 1 && field.length === screen.columns && !field.name;
  const rows = Array.from({ length: screen.rows }, (_, index) => screen.rows - index);
  const lowest = (yields: (field: Field) => boolean): number | undefined =>
    rows.find((row) => screen.fields.every((field) => field.row !== row || yields(field)));
  const row = lowest(isNotice) ?? lowest((field) => field.protected);
  if (row)
    screen.place({ row, column: 1, length: screen.columns, text, protected: true, look: { intensity: 'bright' } });
}

function fieldsOf(mounted: MountedForm, active: boolean, library: FormLibrary): Field[] {
  const headings = (library.find(mounted.name)?.headings ?? []).map((heading): Field => {
    const { row, column } = onScreen(mounted, heading);
    return { row, column, length: heading.text.length, text: heading.text, protected: true, look: heading.look };
  });
  const named = library.fieldsOf(mounted).map(({ definition, row, column, text, look, protected: isProtected }) => {
    const { name, length, accepts } = definition;
    if (!active) return { row, column, length, text, protected: true, look };
    return { row, column, length, text, protected: isProtected, look, name, accepts, modified: false };
  });
  return [...headings, ...named];
}

/** What is left of a field on either side of a form that is laid over it. */
function uncovered(field: Field, over: MountedForm, width: number): Field[] {
  const start = over.column - field.column;
  const end = start + width;
  if (field.row < over.row || field.row >= over.row + over.lines || start >= field.length || end <= 0) return [field];
  return [
    { ...field, length: start, text: field.text.slice(0, start) },
    { ...field, column: field.column + end, length: field.length - end, text: field.text.slice(end) },
  ].filter(({ length }) => length > 0);
}
