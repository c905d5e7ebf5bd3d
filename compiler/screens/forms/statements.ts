// The statements of a form, as written:
//
//   NF name LINE IS n COL IS n SCREEN-PIC IS picture [VALUE IS "text"] attribute...
//   UF LINE IS n COL IS n VALUE IS "text" attribute...
//   ARRAY name OCCURS n [TIMES]  field...  END-ARRAY
import { RENDITION_ATTRIBUTES } from '../../../runtime/screen/forms-attributes.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import * as problems from '../../diagnostics/forms.ts';
import type { Origin } from '../../source/word.ts';
import type { FormWord } from './words.ts';

export interface WrittenField {
  origin: Origin;
  /** Absent for fixed text. */
  name?: string;
  line: number;
  column: number;
  picture?: FormWord;
  value?: FormWord;
  attributes: string[];
}

/** An ARRAY, or one field that stands alone and so has no name. */
export interface WrittenGroup {
  name?: string;
  occurs: number;
  fields: WrittenField[];
}

type Clause = 'LINE' | 'COL' | 'SCREEN-PIC' | 'VALUE';

const STATEMENTS = ['NF', 'NFIELD', 'UF', 'UFIELD', 'ARRAY', 'END-ARRAY'];
const CLAUSES = new Map<string, Clause>([
  ['LINE', 'LINE'],
  ['COL', 'COL'],
  ['COLUMN', 'COL'],
  ['SCREEN-PIC', 'SCREEN-PIC'],
  ['SCREEN-PICTURE', 'SCREEN-PIC'],
  ['SPIC', 'SCREEN-PIC'],
  ['VALUE', 'VALUE'],
]);
const ATTRIBUTES = [...RENDITION_ATTRIBUTES, 'CP', 'INIT', 'DI', 'NU', 'CSPS'];
/** COBOL allows 30 characters, and the selection vector adds -V, or -AV for an array. */
const LONGEST_NAME = { field: 28, array: 27 };

export function readStatements(words: readonly FormWord[], diagnostics: Diagnostics): WrittenGroup[] {
  const groups: WrittenGroup[] = [];
  const names = new Set<string>();
  let open: { array: WrittenGroup; origin: Origin } | undefined;
  for (const statement of splitStatements(words)) {
    diagnostics.attempt(() => {
      const first = statement.take('a statement');
      if (!startsStatement(first)) reject(problems.unknownStatement(first.text, STATEMENTS), first);
      if (first.text === 'ARRAY') {
        if (open) reject(problems.nestedArray(), first);
        open = { array: { occurs: 1, fields: [] }, origin: first };
        groups.push(Object.assign(open.array, readArray(statement, names)));
      } else if (first.text === 'END-ARRAY') {
        if (!open) reject(problems.strayEnd(), first);
        open = undefined;
        statement.end();
      } else {
        const field = readField(statement, first, names);
        if (open) open.array.fields.push(field);
        else groups.push({ occurs: 1, fields: [field] });
      }
    });
  }
  if (open) diagnostics.report(problems.unclosedArray(open.array.name ?? ''), open.origin);
  return groups;
}

function readArray(statement: Statement, names: Set<string>): { name: string; occurs: number } {
  const name = readName(statement, names, LONGEST_NAME.array);
  const occurs = statement.take('OCCURS');
  if (occurs.text !== 'OCCURS') reject(problems.expected('OCCURS', occurs.text), occurs);
  const count = wholeNumber(statement.take('a number'));
  statement.skip('TIMES');
  statement.end();
  return { name, occurs: count };
}

function readField(statement: Statement, origin: FormWord, names: Set<string>): WrittenField {
  const name = origin.text.startsWith('N') ? readName(statement, names, LONGEST_NAME.field) : undefined;
  const clauses = new Map<Clause, FormWord>();
  const attributes: string[] = [];
  while (!statement.done) {
    const word = statement.take('a clause');
    const clause = word.quoted ? undefined : CLAUSES.get(word.text);
    if (clause) {
      if (clauses.has(clause)) reject(problems.repeatedClause(clause), word);
      statement.skip('IS');
      clauses.set(clause, statement.take(`the ${clause}`));
    } else if (!word.quoted && ATTRIBUTES.includes(word.text)) attributes.push(word.text);
    else reject(problems.unknownClause(word.text, [...CLAUSES.keys(), ...ATTRIBUTES, ...STATEMENTS]), word);
  }
  const needed = (clause: Clause, example: string): FormWord =>
    clauses.get(clause) ?? reject(problems.missingClause(clause, `${clause} IS ${example}`), origin);
  const [line, column] = [needed('LINE', '1'), needed('COL', '2')].map(wholeNumber);
  const picture = name ? needed('SCREEN-PIC', 'X(8)') : clauses.get('SCREEN-PIC');
  const value = name ? clauses.get('VALUE') : needed('VALUE', '"TEXT"');
  if (!name && picture) reject(problems.pictureOfText(), picture);
  if (value && !value.quoted && !/^[+-]?[\d.]+$/.test(value.text)) {
    reject(problems.expected('text in quotes', value.text), value);
  }
  return { origin, name, line, column, picture, value, attributes };
}

function readName(statement: Statement, names: Set<string>, longest: number): string {
  const word = statement.take('a name');
  const { text } = word;
  const valid = /^[A-Z0-9]([\w-]*[A-Z0-9])?$/.test(text) && /[A-Z]/.test(text) && text.length <= longest;
  if (word.quoted || !valid) reject(problems.badName(text, longest), word);
  if (names.has(text)) reject(problems.repeatedName(text), word);
  names.add(text);
  return text;
}

function wholeNumber(word: FormWord): number {
  if (!word.quoted && /^0*[1-9]\d{0,3}$/.test(word.text)) return Number(word.text);
  return reject(problems.expected('a number from 1', word.text), word);
}

function startsStatement(word: FormWord): boolean {
  return !word.quoted && STATEMENTS.includes(word.text);
}

/** Each statement runs up to the first word of the next, so a mistake spoils only its own. */
function splitStatements(words: readonly FormWord[]): Statement[] {
  const starts = [...words.keys()].filter((index) => index === 0 || startsStatement(words[index]));
  return starts.map((start, index) => new Statement(words.slice(start, starts[index + 1]), words[starts[index + 1]]));
}

class Statement {
  private taken = 0;

  constructor(
    private readonly words: readonly FormWord[],
    private readonly following: FormWord | undefined,
  ) {}

  get done(): boolean {
    return this.taken === this.words.length;
  }

  take(what: string): FormWord {
    if (this.done) reject(problems.expected(what, this.following?.text), this.words[this.taken - 1]);
    return this.words[this.taken++];
  }

  skip(noise: string): void {
    if (!this.done && this.words[this.taken].text === noise && !this.words[this.taken].quoted) this.taken++;
  }

  end(): void {
    if (!this.done) reject(problems.unknownStatement(this.words[this.taken].text, STATEMENTS), this.words[this.taken]);
  }
}
