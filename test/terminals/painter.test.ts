// Random screens are painted onto the Emulator, which data-stream.test.ts holds against s3270.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { Emulator } from '../../runtime/screen/3270/emulator.ts';
import { readInbound } from '../../runtime/screen/3270/inbound.ts';
import { Painter } from '../../runtime/screen/3270/painter.ts';
import { LineText } from '../../runtime/screen/3270/text.ts';
import { inputFields } from '../../runtime/screen/keyboard.ts';
import { Screen } from '../../runtime/screen/screen.ts';

const page = codePage('037');
const RUNS = { seed: 3270, numRuns: 150 };

/** Fields stop short of the last cell, which may have to hold the first one's attribute. */
function screens(leastGap) {
  const text = fc.string({ unit: fc.constantFrom(...'AB 1[─'), maxLength: 90 });
  const look = fc.constantFrom({}, { reverse: true }, { colour: 'red' }, { intensity: 'hidden' });
  const gap = fc.constantFrom(leastGap, leastGap, 1, 2, 79, 400);
  const part = fc.record({ gap, length: fc.constantFrom(1, 2, 5, 80, 90), protected: fc.boolean(), text, look });
  return fc.array(part, { maxLength: 30, size: 'max' }).map((parts) => {
    const screen = new Screen();
    let address = -leastGap;
    for (const { gap, ...field } of parts) {
      address += gap;
      if (address + field.length < 1920) screen.place({ ...screen.positionOf(address), ...field });
      address += field.length;
    }
    return screen;
  });
}

function paint(screen, extended) {
  const text = new LineText(page, true);
  const [painter, emulator, shown, stream] = [
    new Painter(screen, text, extended),
    new Emulator(page),
    new Screen(),
    [],
  ];
  painter.paint(stream, 0);
  emulator.write(Uint8Array.from(stream)).show(shown);
  return { shown, answer: (input) => painter.typed(readInbound(emulator.read(input), text, 1920)) };
}

test('a screen with a cell between its fields looks the same on a 3270', () => {
  const property = fc.property(screens(1), fc.boolean(), (screen, extended) => {
    expect(paint(screen, extended).shown.lines()).toEqual(screen.lines());
  });
  fc.assert(property, RUNS);
});

test('however fields touch, the cells that can be typed in are those of the input fields, and all come back', () => {
  const cellsOf = (screen) =>
    inputFields(screen).flatMap((field) => Array.from({ length: field.length }, (_, i) => screen.addressOf(field) + i));
  const property = fc.property(screens(0), fc.boolean(), (screen, extended) => {
    const { shown, answer } = paint(screen, extended);
    expect(cellsOf(shown)).toEqual(cellsOf(screen));
    const fields = inputFields(shown).map((field) => ({ field, text: 'Z'.repeat(field.length), modified: true }));
    const typed = answer({ key: 'ENTER', cursor: shown.cursor, fields });
    expect(new Map(typed)).toEqual(new Map(inputFields(screen).map((field) => [field, 'Z'.repeat(field.length)])));
  });
  fc.assert(property, RUNS);
});

test.each([
  ['    3', '12  3', '12'],
  ['    3', '12  4', '12  4'],
  ['    3', '-   3', '-   3'],
  ['  149', '12149', '12149'],
])('a number shown as "%s" that comes back as "%s" is "%s"', (text, sent, meant) => {
  const screen = new Screen();
  const number = screen.place({ row: 2, column: 5, length: 5, text, protected: false, accepts: 'numeric', look: {} });
  const { shown, answer } = paint(screen, false);
  const fields = [{ field: inputFields(shown)[0], text: sent, modified: true }];
  expect(answer({ key: 'ENTER', cursor: shown.cursor, fields })).toEqual([[number, meant]]);
});
