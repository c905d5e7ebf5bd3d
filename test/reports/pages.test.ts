import { expect, test } from 'vitest';
import { compileCobol } from '../support/cobol.ts';
import { printed, reportProgram } from './support.ts';

const text = (value: string) => `COLUMN 1 PIC X(${value.length}) VALUE "${value}"`;
const NUMBER = 'COLUMN 1 PIC 9 SOURCE N';
const rows = (count: number) => `INITIATE R PERFORM ${count} TIMES ADD 1 TO N GENERATE ROW END-PERFORM TERMINATE R`;

/** Each page as one string, with a dot for a blank line. */
function pages(limit: number, reports: string, steps: string) {
  const lines = printed({ reports: `RD R PAGE LIMIT ${limit} LINES ${reports}`, steps }).map((line) => line || '.');
  return Array.from({ length: Math.ceil(lines.length / limit) }, (_, page) =>
    lines.slice(page * limit, (page + 1) * limit).join(' '),
  );
}

test('a page has its heading, body and footing, and a control footing may go below the last detail', () => {
  const reports = `HEADING 2 FIRST DETAIL 4 LAST DETAIL 6 FOOTING 7 CONTROL FINAL.
    01 TYPE PH LINE PLUS 1 COLUMN 1 PIC 99 SOURCE PAGE-COUNTER.
    01 ROW TYPE DE LINE PLUS 2 ${NUMBER}.
    01 TYPE CF FINAL LINE + 1 ${text('sum')}.
    01 TYPE PF LINE 8 ${text('foot')}.
    01 TYPE RF LINE PLUS 1 ${text('end')}.`;
  expect(pages(9, reports, rows(4))).toEqual(['. 01 . 1 . 2 . foot .', '. 02 . 3 . 4 sum foot end']);
});

test('a report heading and footing may have pages to themselves', () => {
  const reports = `FIRST DETAIL 2 LAST DETAIL 2.
    01 TYPE RH LINE 2 NEXT GROUP NEXT PAGE ${text('title')}.
    01 TYPE PH LINE 1 COLUMN 1 PIC 99 SOURCE PAGE-COUNTER.
    01 ROW TYPE DE LINE PLUS 1 ${NUMBER}.
    01 TYPE PF LINE 3 ${text('foot')}.
    01 TYPE RF LINE 2 ON NEXT PAGE ${text('end')}.`;
  expect(pages(3, reports, rows(1))).toEqual(['. title .', '02 1 foot', '. end .']);
});

test('a group of several lines is kept whole, and a new page indicates again', () => {
  const reports = `. 01 ROW TYPE DE. 05 LINE PLUS 1 ${NUMBER}. 05 LINE PLUS 1 ${text('top')} GROUP INDICATE.`;
  expect(pages(5, reports, rows(3))).toEqual(['1 top 2 . .', '3 top . . .']);
});

test.each([
  ['LINE 2', ['. 1 . .', '. 2 . .']],
  ['LINE 3 NEXT PAGE', ['. . 1 .', '. . 2 .']],
  ['LINE NEXT PAGE', ['1 . . .', '2 . . .']],
  ['LINE PLUS 1 NEXT GROUP NEXT PAGE', ['1 . . .', '2 . . .']],
  ['LINE PLUS 1 NEXT GROUP PLUS 2', ['1 . . 2']],
  ['LINE PLUS 1 NEXT GROUP PLUS 9', ['1 . . .', '2 . . .']],
  ['LINE PLUS 1 NEXT GROUP 2', ['1 . 2 .']],
  ['LINE PLUS 1 NEXT GROUP 1', ['1 . . .', '. 2 . .']],
])('%s', (clauses, expected) => expect(pages(4, `. 01 ROW TYPE DE ${clauses} ${NUMBER}.`, rows(2))).toEqual(expected));

test('LINE PLUS 0 prints over the line before', () => {
  const reports = `RD R. 01 ROW TYPE DE. 05 LINE PLUS 1 ${NUMBER}. 05 LINE PLUS 0 ${text('_')}.`;
  expect(printed({ reports, steps: rows(2) })).toEqual(['1\r_\r', '2\r_\r']);
});

const ROW = '01 ROW TYPE DE LINE PLUS 1';

test.each([
  ['RD R. 01 ROW TYPE DE LINE 3.', 'no PAGE clause'],
  [`RD R PAGE 9 FIRST DETAIL 10. ${ROW}.`, 'out of order'],
  [`RD R PAGE 3. ${ROW}. 05 LINE PLUS 3.`, 'reaches line 4'],
  [`RD R. ${ROW}. 05 ${text('AB')}. 05 COLUMN 2 PIC 9 SOURCE N.`, 'overlaps'],
  [`RD R. ${ROW} COLUMN 20 PIC 99 SOURCE N.`, 'needs 21 columns'],
  [`RD R. ${ROW} PIC 9 SUM N.`, 'control footing'],
  [`RD R. ${ROW}. 01 TYPE CH N.`, 'not in the CONTROL clause'],
  [`RD R. ${ROW} COLUMN 1 PIC 9 SOURCE NUN.`, 'NUN'],
  [`RD R. ${ROW} COLUMN 1 PIC 9 SAUCE N.`, 'SAUCE'],
  ['RD R. 01 ROW LINE PLUS 1.', 'needs a TYPE'],
  ['RD R. 01 ROWS TYPE DE.', 'ROW is not a report or a detail group'],
  [`RD R. ${ROW}. RD S.`, 'needs one file'],
])('%s is one error', (reports, message) => {
  const { diagnostics } = compileCobol(reportProgram({ reports, steps: rows(1), fd: 'RECORD 20 REPORT R' }));
  expect(diagnostics.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
});
