import { startApplication } from 'cobmon/testing';
import type { TestApplication, TestTerminal } from 'cobmon/testing';
import { beforeEach, expect, test } from 'vitest';

let app: TestApplication;
let punter: TestTerminal;

beforeEach(async () => {
  app = await startApplication(new URL('..', import.meta.url));
  punter = await arrive();
});

async function arrive() {
  const terminal = await app.terminal();
  await terminal.enter('CARD');
  return terminal;
}

const bet = (terminal: TestTerminal, snail: number | string, stake: number | string) =>
  terminal.fill({ Snail: snail, Stake: stake }).press('ENTER');

async function race(terminal: TestTerminal) {
  await terminal.fill({ 'Start the race': 'y' }).press('ENTER');
  await app.clock.advance({ minutes: 1 });
}

test('a bet comes out of the purse, and shortens the odds', async () => {
  expect(punter).toShow(/THE 8.15 TO CREWE +0 +0 +£5.00 +£12.00/);
  await bet(punter, 5, '2.5');
  // £62.50 in the whole pool, over £7.50 on this snail.
  expect(punter).toShow(/THE 8.15 TO CREWE +0 +0 +£7.50 +£8.33/);
  expect(punter).toShow(/YOUR PURSE +£17.50/);
  expect(await app.file('SNAILS').get(5)).toMatchObject({ 'SNAIL-STAKED': 250 });
});

test.each([
  [6, 1, 'Snail', 'PICK A SNAIL FROM 1 TO 5'],
  [1, 'LOTS', 'Stake', 'THE STAKE IS IN POUNDS'],
  [1, -1, 'Stake', 'THE STAKE IS IN POUNDS'],
  [1, 20.01, 'Stake', 'YOUR PURSE WILL NOT STRETCH'],
])('snail %s for %s is refused', async (snail, stake, field, advice) => {
  await bet(punter, snail, stake);
  expect(punter).toShow(advice);
  expect(punter).toHaveField(field, { blink: true });
  expect(punter).toHaveCursorAt(field);
  expect(await app.file('WAGERS').all()).toEqual([]);
});

test('everybody watches the race, and whoever backed the winner is paid', async () => {
  const rival = await arrive();
  // These stakes make each snail's pool £20 but the last, which is £10.
  for (const [snail, stake] of [
    [1, 5],
    [2, 10],
    [5, 5],
  ])
    await bet(punter, snail, stake);
  await bet(rival, 3, 10);
  await race(rival);

  const winner = (await app.file('SNAILS').all()).find((snail) => snail['SNAIL-WINS'] === 1);
  const purses = { 1: [22.5, 10], 2: [45, 10], 3: [5, 55], 4: [5, 10], 5: [45, 10] }[winner['SNAIL-NO']];
  for (const [index, terminal] of [punter, rival].entries()) {
    expect(terminal).toShow(`WINNER: ${winner['SNAIL-NAME']}`);
    await terminal.enter();
    expect(terminal).toShow(new RegExp(`YOUR PURSE +£${purses[index].toFixed(2)}`));
  }
  expect(app.spool).toEqual([{ name: 'STEWARDS', text: expect.stringMatching(/^(TERMINAL .*\n){4}WINNER: .*\n$/) }]);

  await bet(punter, 1, 1);
  await race(punter);
  expect(await app.file('WAGERS').all()).toEqual([]);
});

test('a crash in the middle of a race leaves the bets standing', async () => {
  await bet(punter, 2, 20);
  await punter.fill({ 'Start the race': 'Y' }).press('ENTER');
  await app.clock.advance({ seconds: 2 });
  expect(punter).toShow(/SHELLEY +\.+_@\//);
  await app.restart({ crash: true });
  const again = await arrive();
  expect(again).toShow(/GASTRO PODGE +0 +0 +£30.00/);
  expect(again).toShow(/YOUR PURSE +£0.00/);
});
