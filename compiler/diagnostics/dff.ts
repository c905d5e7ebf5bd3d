// What can be wrong with the source of System/3 display and printer formats, a .dff file.
import { didYouMean, error, warning } from './diagnostics.ts';
import type { Problem } from './diagnostics.ts';

export const emptyDeck = (): Problem =>
  error('dff-empty', 'This file has no format', 'Start one with a control card, such as: C$ZMENU      2Y X');

export const unknownCard = (type: string): Problem =>
  error(
    'dff-unknown-card',
    `Column 1 holds ${type === ' ' ? 'a blank' : `"${type}"`}, which is no kind of card`,
    'It is C or H to start a format, F or L for one of its fields, or * for a comment.',
  );

export const strayField = (type: string, control: string): Problem =>
  error('dff-stray-field', `An ${type} card belongs to a format that starts with a card of type ${control}`);

export const afterDeck = (): Problem =>
  warning('dff-after-deck', 'This card follows the /* that ends the deck, and is not read', 'Move the /* to the end.');

export const badEntry = (columns: string, what: string, found: string, allowed: string): Problem =>
  error(
    'dff-bad-entry',
    `${what}, in ${columns}, ${found === '' ? 'is missing' : `cannot be "${found}"`}`,
    `Give ${allowed}.`,
  );

export const missingContinuation = (): Problem =>
  error(
    'dff-missing-continuation',
    'Column 72 promises another card, and none follows',
    'Leave column 72 blank, or add a card that is blank before its data.',
  );

export const tooManyContinuations = (most: number): Problem =>
  error('dff-too-many-continuations', `This card may be continued on ${most} more`);

export const repeatedFormat = (name: string): Problem =>
  error('dff-repeated-format', `This file already has a format ${name}`, 'Rename one of them.');

export const repeatedField = (name: string): Problem =>
  error('dff-repeated-field', `This format already has a field ${name}`, 'Rename one of them.');

export const notOneClass = (count: number): Problem =>
  error(
    'dff-field-class',
    `This field has ${count === 0 ? 'no type' : 'types of more than one class'}`,
    'Give one type: in column 15 for output, 17 for input, 19 for output/input, or 22 for the selector pen.',
  );

export const notEditable = (): Problem =>
  error('dff-not-editable', 'Only a numeric field of up to 15 positions can have decimal places', 'Blank column 24.');

export const longConstant = (length: number): Problem =>
  warning('dff-long-constant', `This text is cut to the field's ${length} positions`, 'Lengthen the field.');

export const unusedConstant = (): Problem =>
  warning('dff-unused-constant', 'An input field starts empty, so this text is not shown', 'Make it output/input.');

export const badCharacter = (character: string, page: string): Problem =>
  error('dff-bad-character', `Code page ${page} cannot show "${character}"`, 'Replace it, or choose another charset.');

export const offScreen = (name: string, area: string): Problem =>
  error('dff-off-screen', `${name} does not lie within ${area}`, 'Move or shorten it.');

export const outOfOrder = (name: string, other: string): Problem =>
  error('dff-out-of-order', `${name} starts before ${other}`, 'List the fields in the order of their positions.');

export const overlap = (name: string, other: string, hasAttribute: boolean): Problem =>
  error(
    'dff-overlap',
    `${name} overlaps ${other}`,
    hasAttribute ? 'Move one: a field also takes the position before it, and a pen field two.' : 'Move one of them.',
  );

export const nothingToDuplicate = (): Problem =>
  error('dff-nothing-to-duplicate', 'The last line has no field to duplicate, from this position on');

export const onePage = (): Problem =>
  error('dff-one-page', 'A forms feed needs a format of several pages', 'Put X in column 15 of the H card.');

export const unknownCursorField = (name: string, known: Iterable<string>): Problem =>
  error('dff-unknown-cursor-field', `This format has no field ${name} for the cursor`, didYouMean(name, known));

export const tooManyFields = (most: number, kind: string): Problem =>
  error('dff-too-many-fields', `A format may have ${most} ${kind}`, 'Split it, or use an overlay.');

export const attentionWithTyping = (name: string): Problem =>
  error(
    'dff-attention-with-typing',
    `${name} cannot share a format with a pen attention field, which sends no data`,
    'Keep to output and pen fields, or use selection fields, of types 1 to 4.',
  );
