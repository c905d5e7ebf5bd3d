import { describe, expect, test } from 'vitest';
import { printed, printedWaiting } from './support.ts';

const sale = (region: string, shop: number, amount: number, detail = 'SALE') =>
  `MOVE "${region}" TO REGION MOVE ${shop} TO SHOP MOVE ${amount} TO AMOUNT GENERATE ${detail}\n`;

const SALES = {
  data: '01 REGION PIC X(4). 01 SHOP PIC S9 COMP-3. 01 AMOUNT PIC S99V99.',
  reports: `RD R CONTROLS ARE FINAL REGION SHOP.
    01 TYPE RH LINE PLUS 1 COLUMN 1 PIC X(5) VALUE "SALES".
    01 TYPE CONTROL HEADING REGION LINE PLUS 1 COLUMN 1 PIC X(4) SOURCE REGION.
    01 SALE TYPE DETAIL LINE PLUS 1.
       05 COLUMN 3 PIC 9 SOURCE SHOP GROUP INDICATE.
       05 COLUMN 6 PIC -Z9.99 SOURCE AMOUNT.
    01 SHOP-END TYPE CF SHOP NEXT GROUP PLUS 1.
       05 LINE PLUS 1.
          10 COLUMN 3 PIC 9 SOURCE SHOP.
          10 SHOP-TOTAL COLUMN 5 PIC -ZZ9.99 SUM AMOUNT.
          10 COLUMN 13 PIC ZZ9.99 SUM AMOUNT RESET ON REGION.
    01 TYPE CF REGION LINE PLUS 1.
       05 COLUMN 1 PIC X(4) SOURCE REGION.
       05 REGION-TOTAL COLUMN 5 PIC -ZZ9.99 SUM SHOP-TOTAL.
    01 TYPE CF FINAL LINE PLUS 2 COLUMN 4 PIC $$$$9.99 SUM REGION-TOTAL.
    01 TYPE RF LINE PLUS 1 COLUMN 1 PIC X(3) VALUE "END".`,
  steps: `INITIATE R
    ${sale('EAST', 1, 10.5) + sale('EAST', 1, 2.25) + sale('EAST', 2, -3) + sale('WEST', 2, 99.99)}
    TERMINATE R`,
};

const SALES_REPORT = [
  'SALES',
  'EAST',
  '  1   10.50',
  '       2.25',
  '  1   12.75  12.75',
  '',
  '  2  - 3.00',
  '  2 -  3.00   9.75',
  'EAST   9.75',
  'WEST',
  '  2   99.99',
  '  2   99.99  99.99',
  'WEST  99.99',
  '',
  '    $109.74',
  'END',
];

describe('control breaks, subtotals and rolling forward', () => {
  test('in a batch run', () => expect(printed(SALES)).toEqual(SALES_REPORT));
  test('under a monitor', () => expect(printedWaiting(SALES)).toEqual(SALES_REPORT));
  test('in EBCDIC', () => expect(printed(SALES, { dialect: 'ccp' })).toEqual(SALES_REPORT));

  test('in a summary, which leaves out only the details', () => {
    const steps = SALES.steps.replaceAll('GENERATE SALE', 'GENERATE R');
    expect(printed({ ...SALES, steps })).toEqual(
      SALES_REPORT.filter((line) => line.length !== 11 || /[A-Z$]/.test(line)),
    );
  });

  test('start afresh at each INITIATE, and print nothing without a GENERATE', () => {
    const steps = `${SALES.steps} INITIATE R TERMINATE R ${SALES.steps}`;
    expect(printed({ ...SALES, steps })).toEqual([...SALES_REPORT, ...SALES_REPORT]);
  });
});

test('UPON picks the details that count, and counters are added across', () => {
  const reports = `RD R CONTROL FINAL.
    01 DEBIT TYPE DE. 01 CREDIT TYPE DE.
    01 TYPE CF FINAL LINE PLUS 1.
       05 DEBITS COLUMN 1 PIC Z9 SUM N UPON DEBIT.
       05 CREDITS PIC 99 SUM N UPON CREDIT.
       05 COLUMN 4 PIC Z9 SUM DEBITS CREDITS.
       05 COLUMN 7 PIC Z9 SUM N SUM N UPON CREDIT.`;
  const steps = 'INITIATE R MOVE 5 TO N GENERATE DEBIT GENERATE DEBIT MOVE 7 TO N GENERATE CREDIT TERMINATE R';
  expect(printed({ reports, steps })).toEqual(['10 17 24']);
});

test.each([
  ['ansi85', '10'],
  ['tcam', '05'],
])('in %s, an item that one of two details shows is summed to %s', (dialect, total) => {
  const reports = `RD R CONTROL FINAL. 01 SHOWS TYPE DE. 05 PIC 99 SOURCE N. 01 HIDES TYPE DE.
    01 TYPE CF FINAL LINE PLUS 1 COLUMN 1 PIC 99 SUM N.`;
  const steps = 'INITIATE R MOVE 5 TO N GENERATE SHOWS GENERATE HIDES TERMINATE R';
  expect(printed({ reports, steps }, { dialect })).toEqual([total]);
});

describe('USE BEFORE REPORTING', () => {
  const parts = {
    data: '01 ONE PIC 9 VALUE 1. 01 SEEN PIC 99.',
    reports: `RD R CONTROL N.
      01 ROW TYPE DE.
      01 FOOT TYPE CF N LINE PLUS 1.
         05 COLUMN 1 PIC 99 SOURCE SEEN.
         05 ROWS COLUMN 4 PIC 99 SUM ONE.
      01 TYPE CF FINAL LINE PLUS 1 COLUMN 4 PIC 99 SUM ROWS.`,
    declaratives: `BEFORE-FOOT SECTION. USE BEFORE REPORTING FOOT OF R.
      MOVE N TO SEEN
      IF ROWS OF FOOT OF R = 1 SUPPRESS PRINTING ELSE MULTIPLY 10 BY ROWS.`,
    steps: `INITIATE R MOVE 4 TO N GENERATE ROW GENERATE ROW
      ADD 1 TO N GENERATE ROW ADD 1 TO N GENERATE ROW GENERATE ROW GENERATE ROW TERMINATE R`,
  };

  test.each([printed, printedWaiting])('sees the old control, and may change or suppress its group', (print) => {
    expect(print(parts)).toEqual(['04 20', '06 30', '   06']);
  });
});

test('two reports share a file, each with its code and counters', () => {
  const reports = `RD R CODE "R:". 01 ROW TYPE DE LINE PLUS 1 COLUMN 1 PIC 9 SOURCE LINE-COUNTER.
    RD S WITH CODE S-CODE. 01 ROW TYPE DE LINE PLUS 1 COLUMN 2 PIC 9 SOURCE PAGE-COUNTER.`;
  const steps = `INITIATE R S MOVE 7 TO PAGE-COUNTER OF S
    GENERATE ROW OF R GENERATE ROW IN S GENERATE ROW OF R TERMINATE R S`;
  expect(printed({ reports, steps, fd: 'REPORTS ARE R S', specialNames: '"S" IS S-CODE.' })).toEqual([
    'R:1',
    'S 7',
    'R:2',
  ]);
});

test.each([
  ['GENERATE ROW', 'GENERATE needs an INITIATE'],
  ['INITIATE R INITIATE R', 'initiated again'],
  ['CLOSE PAPER INITIATE R GENERATE ROW', 'PAPER'],
])('%s stops the program', (steps, reason) => {
  expect(() => printed({ reports: 'RD R. 01 ROW TYPE DE LINE PLUS 1.', steps })).toThrow(reason);
});
