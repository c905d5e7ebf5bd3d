import type { Forms, MountedForm, Received } from '../checkpoint.ts';
import type { Typed } from '../lines/line.ts';
import { inScreenOrder, isActive } from './library.ts';
import type { FormLibrary, PlacedField } from './library.ts';

export interface Typing {
  /** With what was typed in them. */
  forms: Forms;
  received: Received;
  /** The texts of the fields that differ from before, run together. */
  changes: string;
}

export function applyTyping(forms: Forms, typed: Typed, library: FormLibrary): Typing {
  const placed = forms.mounted.map((form) => (isActive(forms, form) ? library.fieldsOf(form) : []));
  const inputs = placed
    .flat()
    .filter((field) => !field.protected)
    .sort(inScreenOrder);
  const before = inputs.map(({ text }) => text);
  if (typed.fields) copyFromScreen(typed.fields, inputs);
  else copyFromText(typed.text, inputs);
  const withData = [...placed.keys()].filter((index) => placed[index].some(hasData));
  return {
    forms: { ...forms, cursor: undefined, mounted: forms.mounted.map((form, index) => withTexts(form, placed[index])) },
    changes:
      inputs.length > 0 ? inputs.map(({ text }, index) => (text === before[index] ? '' : text)).join('') : typed.text,
    received: {
      text: inputs.length > 0 ? inputs.map(({ text }) => text).join('\t') : typed.text,
      forms: withData,
      functionKey: typed.functionKey,
      cursor: typed.cursor,
    },
  };
}

export function hasData(field: PlacedField): boolean {
  return !field.protected && field.text.trim() !== '';
}

function copyFromScreen(shown: NonNullable<Typed['fields']>, inputs: PlacedField[]): void {
  const texts = new Map(shown.map(({ row, column, text }) => [`${row} ${column}`, text]));
  for (const field of inputs) field.text = (texts.get(`${field.row} ${field.column}`) ?? field.text).trimEnd();
}

/** A correspondent with no screen separates the fields with tabs. */
function copyFromText(text: string, inputs: PlacedField[]): void {
  const values = text.split('\t');
  inputs.forEach((field, index) => (field.text = (values.at(index) || field.text).slice(0, field.definition.length)));
}

function withTexts(form: MountedForm, placed: readonly PlacedField[]): MountedForm {
  if (placed.length === 0) return form;
  return { ...form, fields: placed.map(({ text }, index) => ({ ...form.fields.at(index), text })) };
}
