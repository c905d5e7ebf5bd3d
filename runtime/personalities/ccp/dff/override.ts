// Chapter 8, "Put Override": a write control character, then an entry for each field to be changed or selected.
import type { CodePage } from '../../../cobol/code-page.ts';
import { controlBits, isNumeric, TYPES } from '../../../screen/dff.ts';
import type { DffField, DffFormat } from '../../../screen/dff.ts';
import { cancel } from '../codes.ts';
import type { Message } from '../devices/device.ts';
import { shownData } from './output.ts';
import { FormatStream } from './stream.ts';

const NAME_LENGTH = 6;
/** The name, and a byte each for the type, the cursor and the data. */
const ENTRY_LENGTH = NAME_LENGTH + 3;

export interface Override {
  control: number;
  entries: { field: DffField; type?: number; cursor: boolean; data?: Uint8Array }[];
}

export function readOverride(format: DffFormat, list: Uint8Array, page: CodePage): Override {
  if (list.length === 0) cancel('A Put Override needs at least its write control character');
  const entries: Override['entries'] = [];
  for (let offset = 1; offset < list.length;) {
    const text = page.decode(list, offset, ENTRY_LENGTH);
    if (text.length < ENTRY_LENGTH) cancel(`The override list ends inside the entry at its byte ${offset + 1}`);
    const field = fieldNamed(text.slice(0, NAME_LENGTH).trimEnd(), format, entries.at(-1)?.field);
    const [type, cursor, action] = text.slice(NAME_LENGTH);
    checkEntry(field, format, type, cursor, action);
    offset += ENTRY_LENGTH;
    const given = action === 'M' ? list.subarray(offset, (offset += field.length)) : undefined;
    if (offset > list.length) cancel(`The override list ends inside the ${field.length} bytes of ${field.name}`);
    const data = action === 'E' ? new Uint8Array(field.length) : given && shownData(field, given, page);
    entries.push({ field, type: type === ' ' ? undefined : Number(type), cursor: cursor === 'C', data });
  }
  return { control: controlBits(list[0]), entries };
}

export function overrideMessage(format: DffFormat, { control, entries }: Override, page: CodePage): Message {
  const stream = new FormatStream(format, page, control);
  for (const { field, type, cursor, data } of entries) {
    if (type !== undefined) stream.define({ ...field, type });
    if (data) stream.fill(field, data);
    if (cursor) stream.placeCursor(field);
  }
  return stream.message;
}

function fieldNamed(name: string, { fields, name: format }: DffFormat, previous: DffField | undefined): DffField {
  const field = fields.find((each) => each.name === name && each.source !== 'F');
  if (!field) return cancel(`${format} has no field "${name}" that can be overridden`);
  if (previous && fields.indexOf(field) <= fields.indexOf(previous)) {
    cancel(`An override list keeps the order of ${format}, so ${name} cannot follow ${previous.name}`);
  }
  return field;
}

function checkEntry(field: DffField, { device }: DffFormat, type: string, cursor: string, action: string): void {
  const types = Object.keys(TYPES[field.class]).filter(
    (each) => isNumeric({ class: field.class, type: Number(each) }) === isNumeric(field),
  );
  const actions = { output: 'M', pen: 'M', input: 'E', both: 'ME' }[field.class];
  const checks = [
    ['type', type, device === 'printer' ? [] : types],
    ['cursor', cursor, device === 'printer' ? [] : ['C']],
    ['data indicator', action, [...actions]],
  ] as const;
  for (const [what, found, allowed] of checks) {
    if (found === ' ' || (allowed as readonly string[]).includes(found)) continue;
    cancel(`The ${what} in an override of ${field.name} is ${[...allowed, 'blank'].join(' or ')}, not "${found}"`);
  }
}
