import { startApplication } from 'cobmon/testing';
import type { TestApplication } from 'cobmon/testing';
import { beforeEach, expect, test } from 'vitest';

let app: TestApplication;

beforeEach(async () => {
  app = await startApplication(new URL('..', import.meta.url));
});

async function bidder(name: string) {
  const terminal = await app.terminal();
  await terminal.enter(`BID ${name}`);
  return terminal;
}

const taps = (count: number) => app.clock.advance({ seconds: 3 * count });

test('everyone sees each bid, and the hammer falls after three calls', async () => {
  const [ann, bob] = [await bidder('ANN'), await bidder('BOB')];
  await ann.press('ENTER');
  expect(bob).toHaveFields({ TITLE: 'A BRASS TELESCOPE', PRICE: 40, LEADER: 'ANN' });
  await bob.type('AMOUNT', 100).press('ENTER');
  await taps(2);
  expect(ann).toHaveFields({ PRICE: 100, LEADER: 'BOB', CALL: 'GOING TWICE...' });

  await ann.press('F1');
  await taps(3);
  expect(bob).toHaveFields({ CALL: 'SOLD, TO ANN', STORY: /WORTH +400/ });
  expect(bob).toShow(/ANN +450 +250\n BOB +600 +0/);
  expect(await app.file('LOTS').get(1)).toMatchObject({ 'LOT-BUYER': 'ANN', 'LOT-PRICE': 150 });
  expect(app.spool).toEqual([{ name: 'DESK', text: expect.stringMatching(/TELESCOPE\nSOLD TO ANN +\$150\n/) }]);
  await taps(1);
  expect(ann).toHaveField('TITLE', 'A PORTRAIT OF A LADY');
});

test('a bid that will not do is explained to its bidder alone', async () => {
  const [ann, bob] = [await bidder('ANN'), await bidder('BOB')];
  for (const [amount, hint] of [
    [5, /LEAST BID IS +40/],
    [601, /PURSE/],
    [50, ''],
    [70, /ALREADY YOURS/],
  ] as const) {
    await ann.type('AMOUNT', amount).press('ENTER');
    expect(ann).toHaveField('HINT', hint);
    expect(bob).toHaveField('HINT', '');
  }
});

test('the Colonel bids up to his limit, and buys what nobody else wants', async () => {
  const ann = await bidder('ANN');
  await ann.press('ENTER');
  await taps(1);
  expect(ann).toHaveFields({ PRICE: 50, LEADER: 'THE COLONEL' });
  await taps(40);
  expect(ann).toShow('THAT WAS THE LAST LOT');
  expect(app.spool).toHaveLength(8);
});

test('bidders come and go, and the room closes behind the last', async () => {
  const [ann, bob, cy] = [await bidder('ANN'), await bidder('BOB'), await bidder('CY')];
  await bob.disconnect();
  await cy.press('F3');
  await cy.enter('AGAIN');
  expect(cy).toShow('AGAIN REJECTED: FILE LOTS IS IN USE');
  await ann.press('CLEAR');
  expect(ann).toShow(/IN THE ROOM.*\n ANN.*\n\n/);
  await ann.press('F3');
  await taps(1);
  expect(await app.command('DISPLAY')).toContain('NO TASK IS RUNNING');
});

test('the catalogue keeps no task waiting, and leads to the saleroom', async () => {
  const terminal = await app.terminal();
  await terminal.enter('LOTS');
  await terminal.type('LOOK CLOSER AT LOT', 5).press('ENTER');
  expect(terminal).toHaveField('NOTE', /DISHWASHER/);
  expect(await app.command('DISPLAY')).toContain('NO TASK IS RUNNING');
  await terminal.press('F2');
  expect(terminal).toShow(/TERM01 +600/);
});
