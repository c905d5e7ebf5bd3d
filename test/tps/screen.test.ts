import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paint } from '../../runtime/personalities/tps/output/paint.ts';
import { ATTRIBUTES } from '../../runtime/personalities/tps/output/transmission.ts';
import { Screen } from '../../runtime/screen/screen.ts';
import { direct, startTps } from './support.ts';

test('control pairs in text make fields, and a screen with no format sends only those', async () => {
  const routines = {
    ASK: direct('^,TYPE^4GOT^1^*^2NAME^3    ^1^*NOTE^4'),
    GOT: 'DISPLAY TPS-MESSAGE-TEXT (1:14) TPSCEND',
  };
  const app = await startTps({ routines });
  const screen = await app.terminal();
  await screen.enter('ASK');
  expect(screen.text).toBe('TYPE GOT\n NAME\nNOTE');
  expect(screen.field({ row: 2, column: 2 })).toMatchObject({ protected: true, blink: true });
  expect(screen).toHaveField('NOTE', { column: 6, length: 75 });
  await screen.type({ row: 2, column: 7 }, 'ann').type('NOTE', 'hi').press('ENTER');
  expect(app.notes()).toEqual(['GOT^4ANN ^4HI ']);
});

const place = { line: fc.constantFrom(0, 1, 2, 23, 24, 30), column: fc.constantFrom(0, 1, 2, 40, 79, 80) };
const piece = fc.constantFrom('^1', '^2', '^3', '^4', '^*', '^,', '^', 'A', ' ', 'B'.repeat(79), 'C'.repeat(700));
const field = fc.record({
  attribute: fc.constantFrom(...Object.values(ATTRIBUTES)),
  length: fc.constantFrom(0, 1, 10, 200),
  erased: fc.boolean(),
});
const item = fc.record({
  ...place,
  text: fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join('')),
  field: fc.option(field, { nil: undefined, freq: 2 }),
});
const transmission = fc.record(
  {
    items: fc.array(item, { maxLength: 3 }),
    clear: fc.boolean(),
    rackUp: fc.boolean(),
    cursor: fc.record(place),
    notice: fc.constant('NOTICE'),
    broadcast: fc.constant('NEWS'),
    wrongFields: fc.constant([-1, 1]),
  },
  { requiredKeys: ['items'] },
);

test('whatever is sent, the fields stay apart and on the screen, and there is somewhere to type', () => {
  const holds = fc.property(fc.array(transmission, { minLength: 1, maxLength: 4 }), fc.boolean(), (all, isUnasked) => {
    const screen = new Screen();
    for (const each of all) {
      paint(screen, each, isUnasked);
      const edges = screen.fields.flatMap((one) => [screen.addressOf(one), screen.addressOf(one) + one.length]);
      expect([0, ...edges, 1920]).toEqual([0, ...edges, 1920].sort((a, b) => a - b));
      expect(screen.fields.some((one) => !one.protected)).toBe(true);
      const { row, column } = screen.cursor;
      expect(row >= 1 && row <= 24 && column >= 1 && column <= 80).toBe(true);
    }
  });
  fc.assert(holds, { seed: 7181, numRuns: 150 });
});
