// Attribute lines: `QTY, "Total", row 1: bright on blue, default "1", error red`.
import type { FieldDefinition } from '../../../runtime/screen/definition.ts';
import type { Colour, Look, Position } from '../../../runtime/screen/screen.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import * as problems from '../../diagnostics/screens.ts';
import { FIELD_NAME, readName, spellName } from './names.ts';
import { partOf } from './outline.ts';
import type { Written } from './outline.ts';
import type { Painting } from './painting.ts';

type Target = Position & { look: Look };

const COLOURS: readonly Colour[] = ['black', 'blue', 'red', 'magenta', 'green', 'cyan', 'yellow', 'white'];

const LOOKS = new Map<string, Look>([
  ['normal', { intensity: undefined }],
  ...(['bright', 'dim', 'hidden'] as const).map((intensity) => [intensity, { intensity }] as const),
  ...['blink', 'reverse', 'underline'].map((highlight) => [highlight, { [highlight]: true }] as const),
  ...COLOURS.map((colour) => [colour, { colour }] as const),
  ...COLOURS.map((background) => [`on ${background}`, { background }] as const),
]);

const BEHAVIOURS = new Map<string, Partial<FieldDefinition>>([
  ...(['input', 'output', 'both'] as const).map((direction) => [direction, { direction }] as const),
  ...(['alphabetic', 'numeric'] as const).map((accepts) => [accepts, { accepts }] as const),
  ['protected', { protected: true }],
  ['unprotected', { protected: false }],
  ['upper', { upperCase: true }],
  ['right', { rightJustified: true }],
  ['skip', { skipped: true }],
  ['modified', { modified: true }],
]);

const QUOTED = '"(?:[^"]|"")*"';
const SELECTOR = new RegExp(`${QUOTED}|rows? +\\d+(?: *- *\\d+)?|all +\\w+|${FIELD_NAME.source}|[^\\s,]`, 'gi');
const ATTRIBUTE = new RegExp(`default +${QUOTED}|on +\\w+|[^\\s,]+`, 'gi');

/** The heading texts that a line selects. */
export function literalsIn(line: Written): string[] {
  return split(line)
    .selectors.filter(({ text }) => /^".+"$/.test(text))
    .map(({ text }) => unquote(text));
}

/** The fields must have their names by now. Returns where the line puts the cursor, if it does. */
export function applyAttributes(line: Written, painting: Painting): Position | undefined {
  const { selectors, attributes } = split(line);
  if (selectors.length === 0) reject(problems.expected('a field or a heading, and then a colon'), line);
  if (attributes.length === 0) reject(problems.expected('an attribute'), partOf(line, line.text.length));
  const targets = selectors.flatMap((selector) => select(selector, painting));
  const fields = painting.fields.map(({ definition }) => definition).filter((field) => targets.includes(field));
  let cursor: Position | undefined;
  let inError = false;
  for (const attribute of attributes) {
    const word = attribute.text.toLowerCase().replace(/ +/, ' ');
    const look = LOOKS.get(word);
    if (look && inError) for (const field of fields) field.errorLook = { ...field.errorLook, ...look };
    else if (look) for (const target of targets) target.look = { ...target.look, ...look };
    else if (inError || !isBehaviour(word)) reject(unknownAttribute(attribute.text, inError), attribute);
    else if (fields.length === 0 && targets.length > 0) reject(problems.onlyForFields(word), attribute);
    else if (word === 'error') inError = true;
    else if (word === 'cursor') cursor = fields[0] && { row: fields[0].row, column: fields[0].column };
    else for (const field of fields) Object.assign(field, BEHAVIOURS.get(word) ?? defaultFor(field, attribute));
  }
  return cursor;
}

function isBehaviour(word: string): boolean {
  return BEHAVIOURS.has(word) || /^(error$|cursor$|default ")/.test(word);
}

function unknownAttribute(text: string, inError: boolean): ReturnType<typeof problems.unknownAttribute> {
  if (/^default$/i.test(text)) return problems.expected('text in double quotes after default');
  const looks = [...LOOKS.keys()];
  return problems.unknownAttribute(text, inError ? looks : [...looks, ...BEHAVIOURS.keys(), 'cursor', 'error']);
}

function split(line: Written): { selectors: Written[]; attributes: Written[] } {
  const colon = line.text.replace(new RegExp(QUOTED, 'g'), (text) => ' '.repeat(text.length)).indexOf(':');
  const parts = (part: Written, pattern: RegExp): Written[] =>
    colon < 0 ? [] : [...part.text.matchAll(pattern)].map((match) => partOf(part, match.index, match[0]));
  return {
    selectors: parts(partOf(line, 0, line.text.slice(0, colon)), SELECTOR),
    attributes: parts(partOf(line, colon + 1), ATTRIBUTE),
  };
}

function select(selector: Written, painting: Painting): Target[] {
  const { headings, errorFields } = painting;
  const fields = painting.fields.map(({ definition }) => definition);
  const rows = /^rows? +(\d+)(?: *- *(\d+))?$/i.exec(selector.text);
  if (rows)
    return [...headings, ...fields, ...errorFields].filter(
      ({ row }) => row >= +rows[1] && row <= +(rows[2] ?? rows[1]),
    );
  if (/^".*"$/.test(selector.text)) {
    const text = unquote(selector.text);
    const found = headings.filter((heading) => heading.text === text);
    return found.length > 0 ? found : reject(problems.unknownHeading(text), selector);
  }
  switch (/^all +(\w+)$/i.exec(selector.text)?.[1].toLowerCase()) {
    case undefined:
      return selectNamed(selector, fields);
    case 'headings':
      return headings;
    case 'errors':
      return errorFields;
    case 'inputs':
      return fields.filter((field) => !field.protected);
    case 'outputs':
      return fields.filter((field) => field.protected);
    default:
      return reject(problems.expected('headings, inputs, outputs or errors after all'), selector);
  }
}

function selectNamed(selector: Written, fields: readonly FieldDefinition[]): Target[] {
  const { path, subscripts } = readName(selector);
  const wanted = spellName(path, subscripts);
  const bare = (name: string): string => name.replace(/\(.*/, '');
  const found = fields.filter(({ name }) => name === wanted || bare(name) === wanted);
  if (found.length > 0) return found;
  return reject(problems.unknownField(wanted, new Set(fields.map(({ name }) => bare(name)))), selector);
}

function defaultFor({ name, length, number }: FieldDefinition, attribute: Written): Partial<FieldDefinition> {
  const defaultText = unquote(attribute.text.replace(/^default +/i, ''));
  if (defaultText.length > length) reject(problems.badDefault(name, `at most ${length} characters`), attribute);
  if (number && !/^[\d\s.,/$+-]*$/.test(defaultText)) reject(problems.badDefault(name, 'a number'), attribute);
  return { defaultText };
}

function unquote(quoted: string): string {
  return quoted.slice(1, -1).replaceAll('""', '"');
}
