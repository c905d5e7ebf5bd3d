// The FORMS example of the TDS manual's Appendix C.
import { startApplication } from 'cobmon/testing';
import { expect, test } from 'vitest';
import { original } from '../original.ts';

const HEADING = { 'SALE-TITLE': 'FORMS-TDS', 'REP-NAME': 'RS', 'REP-CODE': '100' };

function row(number, product, price, quantity, code) {
  return {
    [`PRODUCT(${number})`]: product,
    [`PRICE(${number})`]: price,
    [`QUANTITY(${number})`]: quantity,
    [`PRODUCT-CODE(${number})`]: code,
  };
}

async function emptyForm() {
  const app = await startApplication(original('tds/sales'));
  const terminal = await app.terminal();
  await terminal.enter('TCDE');
  return terminal;
}

test('three sales are priced and totalled, cleared, and left', async () => {
  const terminal = await emptyForm();
  expect(terminal).toShow(/NAME OF REPRESENTATIVE/);
  expect(terminal).toShow(/PRODUCT.*PRICE.*QUANTITY.*CODE.*TOTAL/);

  terminal.fill(HEADING);
  terminal.fill({ ...row(1, 'IOF', '200', '10', '1'), ...row(2, 'GCL', '400', '20', '2') });
  terminal.fill(row(3, 'FORMS', '500', '10', '3'));
  await terminal.press('ENTER');
  expect(terminal).toShow(/IOF .*200\.00 .*010 .*2000\.00/);
  expect(terminal).toShow(/GCL .*400\.00 .*020 .*8000\.00/);
  expect(terminal).toShow(/FORMS .*500\.00 .*010 .*5000\.00/);
  expect(terminal).toShow(/GRAND TOTAL +\*\*15000\.00/);

  await terminal.press('ENTER');
  expect(terminal).toHaveFields({ ...row(1, '', '', '', ''), 'TOTAL(1)': 2000, 'GRAND-TOTAL': '**15000.00' });

  terminal.type('SLASH', '/');
  await terminal.press('ENTER');
  expect(terminal).not.toShow('GRAND TOTAL');
  await terminal.enter('TCDE');
  expect(terminal).toShow('GRAND TOTAL');
});

test('an incomplete row is highlighted, with the cursor on it, until it is put right', async () => {
  const terminal = await emptyForm();
  terminal.fill({ ...HEADING, ...row(1, 'IOF', '200', '10', '1'), 'PRODUCT(2)': 'GCL', 'PRICE(2)': '400' });
  await terminal.press('ENTER');
  expect(terminal).toHaveCursorAt('PRODUCT(2)');
  expect(terminal).toHaveField('PRODUCT(2)', { intensity: 'bright' });

  terminal.fill(row(2, 'GCL', '400', '20', '2'));
  await terminal.press('ENTER');
  expect(terminal).toHaveField('TOTAL(2)', 8000);
});
