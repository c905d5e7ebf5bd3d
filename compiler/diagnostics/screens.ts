// What can be wrong with a .screen file, and between a screen and its copybook.
import { didYouMean, error } from './diagnostics.ts';
import type { Problem } from './diagnostics.ts';

export const unknownLine = (word: string, settings: Iterable<string>): Problem =>
  error(
    'screen-unknown-line',
    `${word} is not a setting of a screen`,
    didYouMean(word, settings) ?? 'A painted row starts with |, an attribute line has a colon, and a comment starts #.',
  );

export const badSetting = (setting: string, example: string): Problem =>
  error('screen-bad-setting', `This ${setting} setting cannot be read`, `Write it like this: ${example}`);

export const badScreenName = (name: string, rule: string): Problem =>
  error('screen-bad-name', `${name} cannot be the name of a screen`, `Write "screen NAME" with a name of ${rule}.`);

export const repeatedScreen = (name: string): Problem =>
  error('screen-repeated', `This file already has a screen ${name}`, 'Rename one, or give it a group of its own.');

export const nothingPainted = (): Problem =>
  error('screen-empty', 'This screen has no rows', 'Paint each row on a line that starts with |.');

export const recordWithoutCopybook = (): Problem =>
  error('screen-bad-setting', 'A record is named, but no copybook', 'Add a line: copybook NAME');

export const tooWide = (columns: number): Problem =>
  error('screen-too-wide', `This lies past column ${columns}`, 'Shorten the row, or set a larger size.');

export const tooTall = (rows: number): Problem =>
  error('screen-too-tall', `This lies below row ${rows}`, 'Remove a row, start higher, or set a larger size.');

export const unpaintable = (character: string): Problem =>
  error(
    'screen-bad-character',
    `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')} does not take one cell of a terminal`,
    'Replace it with a letter, a symbol or a space.',
  );

export const badMask = (mask: string, reason: string): Problem =>
  error(
    'screen-bad-mask',
    `${mask} is not a mask: ${reason}`,
    `Paint a run of X, U, A or E, or a number such as -ZZ9.99. If it is a heading, add a line: "${mask}": normal`,
  );

export const unnamedField = (): Problem =>
  error('screen-unnamed-field', 'This field has no name', 'Close the row with | and name its fields after it.');

export const spareName = (name: string): Problem =>
  error(
    'screen-spare-name',
    `There is no field on this row for ${name}`,
    'A field is a mask in brackets, such as [XXXX] or <ZZ9.99>. Close a row with | if its text has a | in it.',
  );

export const badFieldName = (text: string): Problem =>
  error(
    'screen-bad-field-name',
    `${text} is not a COBOL name`,
    'Use up to 30 letters, digits and hyphens. Attributes go on a line of their own: NAME: bright',
  );

export const paintedTwice = (name: string, other: string): Problem =>
  error('screen-painted-twice', `${name} takes the same data as ${other}`, 'Give each field an item of its own.');

export const unknownField = (name: string, names: Iterable<string>): Problem =>
  error(
    'screen-unknown-field',
    `This screen has no field ${name}`,
    didYouMean(name, names) ?? 'Put headings in quotes.',
  );

export const unknownHeading = (text: string): Problem =>
  error('screen-unknown-heading', `"${text}" is not painted on this screen`, 'Write it as painted, in the same case.');

export const unknownAttribute = (word: string, known: Iterable<string>): Problem =>
  error(
    'screen-unknown-attribute',
    `${word} is not an attribute here`,
    didYouMean(word, known) ?? `Choose from ${[...known].join(', ')}.`,
  );

export const expected = (what: string): Problem =>
  error('screen-syntax', `Expected ${what}`, 'An attribute line is like this: QTY, PRICE: bright on blue, default "1"');

export const onlyForFields = (word: string): Problem =>
  error('screen-only-for-fields', `Only a data field can be ${word}`, 'Put the name of a field before the colon.');

export const badDefault = (name: string, fits: string): Problem =>
  error('screen-bad-default', `This default does not fit ${name}`, `Give ${fits}.`);

export const irregularTable = (name: string): Problem =>
  error(
    'screen-irregular-table',
    `The fields named ${name} do not repeat in a regular table, so no OCCURS can be generated`,
    'Repeat the same fields with the same masks in order, give them different names, or bind the screen to a copybook.',
  );

export const needsCopybook = (name: string): Problem =>
  error('screen-needs-copybook', `${name} means nothing without a copybook`, 'Drop the OF, or add: copybook NAME');

export const missingCopybook = (name: string, names: Iterable<string>): Problem => ({
  ...error(
    'missing-copybook',
    `There is no copybook ${name}`,
    didYouMean(name, names) ?? `Add ${name}.cpy to the application, or remove this line to have a copybook generated.`,
  ),
  subject: name,
});

export const chooseRecord = (copybook: string, names: string[]): Problem =>
  error(
    'screen-choose-record',
    `Copybook ${copybook} has ${names.length} records`,
    names.length > 0 ? `Say which is this screen's data: record ${names[0]}` : "Describe the screen's data in it.",
  );

export const unknownItem = (name: string, copybook: string, names: Iterable<string>): Problem =>
  error(
    'screen-unknown-item',
    `Copybook ${copybook} has no item ${name}`,
    didYouMean(name, names) ?? 'Add the item to the copybook, or remove the field.',
  );

export const ambiguousItem = (name: string, copybook: string): Problem =>
  error('screen-ambiguous-item', `Copybook ${copybook} has several items ${name}`, `Write ${name} OF its group.`);

export const unpaintedItem = (name: string, where: string): Problem =>
  error('screen-unpainted-item', `${name} (${where}) is not on the screen`, 'Paint a field for it, or make it FILLER.');

export const badSubscripts = (name: string, bounds: number[]): Problem =>
  bounds.length === 0
    ? error('screen-bad-subscript', `${name} has no OCCURS`, 'Paint it once, with no subscript, or make it a table.')
    : error(
        'screen-bad-subscript',
        `This field lies outside the table: ${name} occurs ${bounds.join(' by ')} times`,
        'Paint it as often as it occurs, or change the OCCURS.',
      );

export const notDisplay = (name: string, where: string, picture: string): Problem =>
  error(
    'screen-not-display',
    `${name} (${where}) is not plain DISPLAY data, which is all that a screen carries`,
    `Declare it PIC ${picture}, with no USAGE or SIGN clause.`,
  );

export const disagreement = (name: string, where: string, has: string, needs: string, mask: string): Problem =>
  error(
    'screen-disagrees',
    `${name} is painted as PIC ${needs}, but is ${has} in the copybook (${where})`,
    `Paint it as ${mask}, or declare it PIC ${needs}.`,
  );
