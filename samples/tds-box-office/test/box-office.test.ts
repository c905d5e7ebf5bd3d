import { startApplication } from 'cobmon/testing';
import type { TestApplication, TestTerminal } from 'cobmon/testing';
import { beforeEach, expect, test } from 'vitest';

let app: TestApplication;
let clerk: TestTerminal;

beforeEach(async () => {
  app = await startApplication(new URL('..', import.meta.url));
  clerk = await app.terminal({ user: 'ANN' });
});

const TWO_IN_ROW_F = { Row: 'f', 'First seat': 3, 'How many': 2, Name: 'MR QUILL' };

async function order(terminal: TestTerminal) {
  await terminal.enter('BOOK 1');
  await terminal.fill(TWO_IN_ROW_F).press('ENTER');
}

test('lists the shows with their free seats', async () => {
  await clerk.enter('SHOWS');
  expect(clerk.lines.slice(1)).toEqual([
    '1  THE RELUCTANT LIGHTHOUSE  FRI 7.30 PM  12.50  55 FREE',
    '2  MUCH ADO ABOUT MUFFINS    SAT 2.00 PM   8.00   5 FREE',
    '3  A NIGHT AT THE LAUNDRY    SAT 8.00 PM  15.00  72 FREE',
  ]);
});

test('sells seats once they are paid for, and prints the ticket in the background', async () => {
  await order(clerk);
  expect(clerk).toHaveField('To pay', 25);
  expect(await app.file('BOOKINGS').all()).toEqual([]);

  await clerk.enter('Y');
  expect(clerk).toShow('SOLD. TICKET 0001 IS BEING PRINTED.');
  expect(clerk).toShow('F   .  .  X  X  .');
  expect(clerk).toHaveFields({ Row: '', Name: '' });
  expect(app.spool).toEqual([
    { name: 'TICKET-FILE', text: expect.stringMatching(/ROW F, SEATS +3 TO +4 +\*\*25\.00\nMR QUILL/) },
  ]);

  await clerk.press('F3');
  expect(clerk).not.toShow('STAGE');
});

test.each([
  [{ Row: 'G' }, 'I-ROW', 'THE ROWS ARE A TO F.'],
  [{ 'First seat': 13 }, 'I-SEAT', 'THE SEATS ARE 1 TO 12.'],
  [{ 'How many': 11 }, 'I-COUNT', 'GIVE A NUMBER THAT FITS THE ROW.'],
  [{ Name: '' }, 'I-NAME', 'WHO ARE THE SEATS FOR?'],
  [{ Row: 'A' }, 'I-SEAT', 'THOSE SEATS ARE NOT ALL FREE.'],
])('marks the field that is wrong in %o', async (mistake, field, message) => {
  await clerk.enter('BOOK 1');
  await clerk.fill({ ...TWO_IN_ROW_F, ...mistake }).press('ENTER');
  expect(clerk).toShow(message);
  expect(clerk).toHaveField(field, { reverse: true });
  expect(clerk).toHaveCursorAt(field);
});

test('two clerks cannot sell the same seats', async () => {
  const other = await app.terminal({ user: 'BOB' });
  await order(clerk);
  await order(other);
  await other.enter('Y');
  await clerk.enter('Y');
  expect(clerk).toShow('ANOTHER CLERK HAS JUST SOLD THEM.');
  expect(await app.file('BOOKINGS').all()).toHaveLength(1);
});

test('after a crash the clerk finds the same question, and the sale is made once', async () => {
  await order(clerk);
  const before = clerk.text;
  await app.restart({ crash: true });
  clerk = await app.terminal({ user: 'ANN' });
  expect(clerk.text).toBe(before);
  await clerk.enter('Y');
  expect(await app.file('BOOKINGS').all()).toMatchObject([{ 'BOOKING-NO': 1, 'BOOKING-NAME': 'MR QUILL' }]);
});
