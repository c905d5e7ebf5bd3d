import { startApplication } from 'cobmon/testing';
import type { TestApplication, TestTerminal } from 'cobmon/testing';
import { beforeEach, describe, expect, test } from 'vitest';

let app: TestApplication;
let terminal: TestTerminal;

beforeEach(async () => {
  app = await startApplication(new URL('..', import.meta.url));
  terminal = await app.terminal();
});

const ROPE_AND_LAMP = { 'S-CODE(1)': 'rope', 'S-QTY(1)': 3, 'S-CODE(2)': 'lamp', 'S-QTY(2)': 1 };

const everything = () => Promise.all(['CUSTOMER', 'STOCK', 'ORDERS', 'COUNTERS'].map((name) => app.file(name).all()));

describe('order entry', () => {
  beforeEach(() => terminal.enter('ORDER'));

  test('prices an order', async () => {
    await terminal.fill({ Customer: 1002, ...ROPE_AND_LAMP }).press('ENTER');
    expect(terminal).toHaveFields({ 'S-CUST-NAME': 'BARNACLE & DAUGHTERS', 'S-AMOUNT(1)': 149.85, Total: 188.1 });
    expect(terminal).toMatchSnapshot();
  });

  test('a placed order changes stock and balance, and is there after a restart', async () => {
    await terminal.fill({ Customer: 1002, ...ROPE_AND_LAMP }).press('F4');
    expect(terminal).toShow('Order 50007 is placed for BARNACLE & DAUGHTERS');

    await app.restart({ crash: true });
    expect(await app.file('ORDERS').get(50007)).toMatchObject({ 'ORDER-DATE': 890501, 'ORDER-TOTAL': '188.10' });
    expect(await app.file('STOCK').get('ROPE')).toMatchObject({ 'STOCK-ON-HAND': 117 });
    expect(await app.file('CUSTOMER').get(1002)).toMatchObject({ 'CUST-BALANCE': '437.85' });
  });

  test.each([
    ['over the credit limit', { Customer: 1013, ...ROPE_AND_LAMP }],
    ['ran out', { Customer: 1001, 'S-CODE(1)': 'BELL', 'S-QTY(1)': 2, 'S-CODE(2)': 'BELL', 'S-QTY(2)': 2 }],
  ])('an order is rolled back: %s', async (reason, order) => {
    const before = await everything();
    await terminal.fill(order).press('F4');
    expect(terminal).toShow(reason);
    expect(terminal).toShow('Rolled back');
    await terminal.press('F3');
    expect(await everything()).toEqual(before);
  });

  test.each([
    [{ Customer: 9, ...ROPE_AND_LAMP }, 'S-CUST-NO', 'no such customer'],
    [{ Customer: 1002 }, 'S-CODE(1)', 'at least one item'],
    [{ Customer: 1002, ...ROPE_AND_LAMP, 'S-CODE(2)': 'KRAKEN' }, 'S-CODE(2)', 'We do not sell that'],
    [{ Customer: 1002, 'S-CODE(3)': 'OAR' }, 'S-QTY(3)', 'How many?'],
    [{ Customer: 1002, 'S-CODE(1)': 'PARROT', 'S-QTY(1)': 2 }, 'S-QTY(1)', 'not have that many'],
  ])('%j marks %s', async (order, field, message) => {
    await terminal.fill(order).press('ENTER');
    expect(terminal).toShow(message);
    expect(terminal).toHaveField(field, { colour: 'red' });
    expect(terminal).toHaveCursorAt(field);
  });

  test('of two clerks who price the last parrot, only the first can sell it', async () => {
    const other = await app.terminal();
    await other.enter('ORDER');
    for (const clerk of [terminal, other]) {
      await clerk.fill({ Customer: 1001, 'S-CODE(1)': 'PARROT', 'S-QTY(1)': 1 }).press('ENTER');
    }
    await other.press('F4');
    await terminal.press('F4');
    expect(other).toShow('is placed');
    expect(terminal).toShow('We do not have that many');
  });
});

test('a customer is shown with the latest order first', async () => {
  await terminal.enter('CUST 1001');
  expect(terminal).toHaveFields({
    Name: /^ALBATROSS/,
    'Credit left': 23_582,
    'S-ORDER-NO(1)': 50006,
    'S-ORDER-NO(2)': 50001,
  });
  await terminal.type('Customer', 77).press('ENTER');
  expect(terminal).toShow('There is no such customer');
});

test('browsing pages by name, and opens the customer that is marked', async () => {
  await terminal.enter('BROWSE');
  await terminal.press('F2');
  expect(terminal).toHaveField('S-NAME(1)', 'LEE SHORE LIFEBOAT STATION');
  await terminal.type('Names from', 'nar').press('ENTER');
  await terminal.type('S-PICK(2)', 'x').press('ENTER');
  expect(terminal).toHaveField('Berth', 'CREEK MOORING 9');
});

describe('the menu', () => {
  beforeEach(() => terminal.enter('MENU'));

  test('refuses a choice that it does not offer, and leaves on F3', async () => {
    await terminal.enter('7');
    expect(terminal).toShow('Choose a number from 1 to 6');
    await terminal.press('F3');
    expect(terminal.lines.at(-1)).toMatch(/^Fair winds/);
  });

  test('prints the order book', async () => {
    await terminal.enter('5');
    expect(terminal).toShow('The order book is printed');
    expect(app.spool[0].text).toMatch(/^50003 {2}89\/04\/11 {2}LEAKY BUCKET CHARTERS +PARROT +1 +460\.00$/m);
    expect(app.spool[0].text).toMatch(/TOTAL +2,926\.25$/m);
  });

  test('sends for the van, which unloads one low item every five seconds', async () => {
    await terminal.enter('6');
    await terminal.enter('4');
    await app.clock.advance({ seconds: 5 });
    await terminal.press('ENTER');
    expect(terminal).toShow(/BELL .* 9 +4$/m);
    expect(terminal).toShow(/TACK .* LOW$/m);

    await app.clock.advance({ seconds: 10 });
    await terminal.press('ENTER');
    expect(terminal).not.toShow('LOW');
    expect(app.console.join('\n')).toContain('VAN DELIVERED  100 TACK');
  });
});
