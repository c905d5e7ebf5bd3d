// What can be wrong with a FORMS source, a .fdl file.
import { didYouMean, error } from './diagnostics.ts';
import type { Problem } from './diagnostics.ts';

export const badFormName = (name: string): Problem =>
  error(
    'form-bad-name',
    `${name} cannot be the name of a form`,
    'The file names the form: call it up to 8 letters, digits and hyphens, then .fdl.',
  );

export const emptyForm = (): Problem =>
  error('form-empty', 'This form has no fields', 'Add one, such as: UF LINE IS 1 COL IS 2 VALUE IS "TITLE".');

export const unclosedText = (): Problem =>
  error('form-unclosed-text', 'This text has no closing quote', 'Close it on the same line.');

export const unknownStatement = (word: string, known: Iterable<string>): Problem =>
  error(
    'form-unknown-statement',
    `${word} does not start a statement of a form`,
    didYouMean(word, known) ?? 'Start with NF, UF, ARRAY or END-ARRAY. A comment line starts with *.',
  );

export const unknownClause = (word: string, known: Iterable<string>): Problem =>
  error(
    'form-unknown-clause',
    `${word} is neither a clause nor an attribute of a field`,
    didYouMean(word, known) ?? 'The clauses are LINE, COL, SCREEN-PIC and VALUE; docs/tds.md lists the attributes.',
  );

export const expected = (what: string, found: string | undefined): Problem =>
  error('form-syntax', `Expected ${what}, but ${found === undefined ? 'the file ends' : `found ${found}`}`);

export const missingClause = (clause: string, example: string): Problem =>
  error('form-missing-clause', `This field has no ${clause}`, `Add one, such as: ${example}`);

export const repeatedClause = (clause: string): Problem =>
  error('form-repeated-clause', `This field already has a ${clause}`, 'Start each field with NF or UF.');

export const pictureOfText = (): Problem =>
  error('form-picture-of-text', 'Fixed text takes no SCREEN-PIC', 'Remove it, or make this a named field with NF.');

export const badPicture = (picture: string, reason: string): Problem =>
  error('form-bad-picture', `${picture} is not a picture: ${reason}`);

export const badValue = (name: string, fits: string): Problem =>
  error('form-bad-value', `This VALUE does not fit ${name}`, `Give ${fits}.`);

export const badName = (name: string, longest: number): Problem =>
  error('form-bad-field-name', `${name} is not a COBOL name`, `Use up to ${longest} letters, digits and hyphens.`);

export const repeatedName = (name: string): Problem =>
  error('form-repeated-name', `This form already has a ${name}`, 'Rename one, or repeat it with ARRAY.');

export const nestedArray = (): Problem =>
  error('form-nested-array', 'An ARRAY cannot hold another', 'Close the first with END-ARRAY.');

export const unclosedArray = (name: string): Problem =>
  error('form-unclosed-array', `ARRAY ${name} has no end`, 'Add END-ARRAY after its last field.');

export const strayEnd = (): Problem => error('form-stray-end', 'No ARRAY is open here', 'Remove this END-ARRAY.');

export const offScreen = (rows: number, columns: number): Problem =>
  error(
    'form-off-screen',
    `This field does not lie within ${rows} lines of ${columns} columns`,
    'Move it, shorten it or repeat it less often.',
  );

export const overlap = (line: number, column: number, otherLine: number): Problem =>
  error(
    'form-overlap',
    `At line ${line}, column ${column}, this field covers the one written on line ${otherLine} of the file`,
    'Move or shorten one of them.',
  );
