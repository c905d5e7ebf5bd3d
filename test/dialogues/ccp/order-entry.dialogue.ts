// Example 4 of the CCP manual's chapter 8: six programs linked by program request under format.
import { startApplication } from 'cobmon/testing';
import { expect, test } from 'vitest';
import { testWith } from '../../terminals/support/tools.ts';
import { original } from '../original.ts';
import { through3270 } from './support.ts';

const TOTALS = /ORDER IS COMPLETED\s+AMOUNT +390\.00\s+STATE TAX +15\.60\s+FEDERAL TAX +19\.50[\s-]+TOTAL +425\.10/;

/** The figures of the manual's sample report. */
function expectReport({ name, text }) {
  expect(name).toBe('REPORT');
  expect(text).toMatch(/ORDER NUMBER 00000016 DATE[^]*BROWN WHOLESALE SUPPLY +SLAY BROS INC\n/);
  expect(text).toMatch(/000001 +00000001 +BLUE FLUORESCE +130\.00\n +000002 +00000001 +BLUE FLUORESCE +260\.00\n/);
  expect(text).toMatch(/TOTAL +390\.00\s+STATE TAX +15\.60\s+FEDERAL TAX +19\.50\s+TOTAL ORDER COST +425\.10\n/);
}

async function loaded() {
  const app = await startApplication(original('ccp/order-entry'));
  const terminal = await app.terminal();
  for (const request of ['SEED', 'ORDERL']) await terminal.enter(request);
  return { app, terminal };
}

test('an order is entered, totalled and printed', async () => {
  const { app, terminal } = await loaded();
  expect(app.spool[0].text).toMatch(/^RECORD NUMBER +TERMINAL NAME\n\n +000002 +TERM01\n/);
  await terminal.enter('ORDER1 000006/00000016');
  expect(terminal).toHaveFields({ ORDNUM: '00000016', CUSNO: '000006', CUSNM: 'BROWN WHOLESALE SUPPLY' });
  expect(terminal).toHaveField('SHPNM', { value: 'SLAY BROS INC', protected: false });
  await terminal.press('ENTER');
  expect(terminal).toShow(/LINE NO\. +QUANTITY +ITEM NO\. +DESCRIPTION +PRICE\n +01/);

  await terminal.fill({ QTY1: '000001', ITM1: '00000001' }).press('ENTER');
  expect(terminal).toHaveFields({ LIN1: '02', DESC: 'BLUE FLUORESCE', PRICE: '130.00' });
  await terminal.fill({ QTY1: '000002', ITM1: '00000001' }).press('ENTER');
  expect(terminal).toHaveField('PRICE', { value: '260.00', row: 17 });
  await terminal.press('F1');
  expect(terminal).toShow('PRESS ENTER TO COMPLETE ORDER');
  await terminal.press('ENTER');
  expect(terminal).toShow(TOTALS);
  expect(terminal).toHaveField('TOTAL', { value: '425.10', row: 10 });

  await terminal.press('CLEAR');
  await terminal.enter('ORDERP');
  expectReport(app.spool[1]);
});

test('an unknown customer cancels the order, and so does PA1', async () => {
  const { terminal } = await loaded();
  await terminal.enter('ORDER1 000999/00000016');
  expect(terminal).toShow(/NO CUSTMAS RECORD +ORDER CANCELED/);
  await terminal.enter('ORDER1 000006/00000016');
  await terminal.press('ENTER');
  await terminal.fill({ QTY1: '1', ITM1: '1' }).press('ENTER');
  await terminal.press('PA1');
  expect(terminal).toShow('ORDER CANCELED');
});

testWith('s3270')('the same order is entered at a 3270', async () => {
  const { enter, run, text, spool } = await through3270('ccp/order-entry');
  for (const request of ['SEED', 'ORDERL', 'order1 000006/00000016']) await enter(request);
  expect(await text()).toMatch(/BROWN WHOLESALE SUPPLY +SLAY BROS INC/);
  await run('Enter()');
  await enter('00000100000001');
  expect(await text()).toMatch(/02\n +01 +000001 +00000001 +BLUE FLUORESCE +130\.00/);
  await enter('00000200000001');
  await run('PF(1)', 'Enter()');
  expect(await text()).toMatch(TOTALS);
  await run('Clear()');
  await enter('ORDERP');
  expectReport(spool.list()[1]);
});
