import { expect, test } from 'vitest';
import { attentionKey } from '../../runtime/screen/input.ts';
import { fillField, fillFields, Keyboard } from '../../runtime/screen/keyboard.ts';
import { Screen } from '../../runtime/screen/screen.ts';
import { heading, input } from './support/script.ts';

function keyboardOn(...fields) {
  const screen = new Screen();
  for (const field of fields) screen.place(field);
  const keyboard = new Keyboard(screen);
  keyboard.home();
  return { screen, keyboard, texts: () => fields.map(({ text }) => text) };
}

test('a full field leads to the next, with or without a tab, and past a skipped one', () => {
  const { keyboard, texts } = keyboardOn(
    input(1, 1, 2, 'A'),
    input(1, 3, 2, 'B'),
    input(2, 1, 2, 'SKIPPED', { skipped: true }),
    input(3, 1, 2, 'C'),
  );
  keyboard.type('12');
  keyboard.tab();
  keyboard.type('3456');
  expect(() => keyboard.type('7')).toThrow('C is full');
  expect(texts()).toEqual(['12', '34', '', '56']);
});

test('tab and back-tab wrap round the screen', () => {
  const { keyboard, screen } = keyboardOn(input(2, 5, 3, 'A'), input(9, 7, 3, 'B'));
  keyboard.backTab();
  expect(screen.cursor).toEqual({ row: 9, column: 7 });
  keyboard.tab();
  expect(screen.cursor).toEqual({ row: 2, column: 5 });
});

test('typing overwrites, inserts only where there is room, and deletes', () => {
  const { keyboard, texts } = keyboardOn(input(1, 1, 5, 'A', { text: 'BOLT' }));
  keyboard.type('C');
  keyboard.inserting = true;
  keyboard.type('X');
  expect(() => keyboard.type('Y')).toThrow('A is full');
  expect(texts()).toEqual(['CXOLT']);
  keyboard.backspace();
  keyboard.delete();
  expect(texts()).toEqual(['CLT']);
  keyboard.eraseToEnd();
  expect(texts()).toEqual(['C']);
});

test('backspace reaches the last cell of a field in the last cell of the screen', () => {
  const { keyboard, texts } = keyboardOn(input(24, 79, 2, 'A'));
  keyboard.type('12');
  keyboard.backspace();
  expect(texts()).toEqual(['1']);
});

test('a right-justified field settles when the cursor leaves it, and is typed afresh', () => {
  const { keyboard, texts } = keyboardOn(input(1, 1, 5, 'A', { rightJustified: true }), input(2, 1, 1, 'B'));
  keyboard.type('12');
  keyboard.tab();
  expect(texts()).toEqual(['   12', '']);
  keyboard.backTab();
  keyboard.type('7');
  keyboard.finish();
  expect(texts()).toEqual(['    7', '']);
});

test.each([
  [heading(1, 1, 'TITLE'), 'X', 'is protected'],
  [input(1, 1, 4, 'A', { accepts: 'numeric' }), '1O', 'A is numeric, and does not take "O"'],
  [input(1, 1, 4, 'A', { accepts: 'alphabetic' }), 'é1', 'A is alphabetic, and does not take "1"'],
  [input(1, 1, 4, 'A', { accepts: 'numeric', look: { intensity: 'hidden' } }), 'x', 'does not take that character'],
  [input(1, 1, 4, 'A'), '12345', 'A holds 4 characters, and 5 were typed'],
  [input(1, 1, 4, 'A'), '\x1b[2J', 'U+001B'],
  [input(1, 1, 4, 'A'), '😀', 'U+1F600'],
])('a refusal leaves every field as it was (%#)', (field, text, message) => {
  const other = input(2, 1, 4, 'OTHER');
  expect(() =>
    fillFields([
      [other, 'ok'],
      [field, text],
    ]),
  ).toThrow(message);
  expect([other.text, other.modified, field.modified]).toEqual(['', undefined, undefined]);
});

test('capitals and decomposed accents keep to one cell a character', () => {
  const field = input(1, 1, 6, 'A', { upperCase: true });
  fillField(field, 'gru\u0308ße');
  expect(field.text).toBe('GRÜßE');
});

test('keys are read in any usual spelling', () => {
  expect(['enter', 'PF03', 'f24', 'pa2', 'F25', 'F0', 'PA4'].map(attentionKey)).toEqual([
    'ENTER',
    'F3',
    'F24',
    'PA2',
    undefined,
    undefined,
    undefined,
  ]);
});
