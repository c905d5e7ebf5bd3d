// How the compiler's time and memory grow with the size of a program.
import { DIALECTS } from '../../compiler/dialects.ts';
import { compile } from '../../compiler/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { row } from './measure.ts';

const LINES_PER_PART = 20;
const WARM_UP_ROUNDS = 8;

function programOf(lines: number): Buffer {
  const parts = Array.from({ length: lines / LINES_PER_PART }, (_, n) => n);
  const data = parts.flatMap((n) => [
    `01  ORDER-${n}.`,
    `    05  CUSTOMER-${n}  PIC X(20) VALUE "CUSTOMER ${n}".`,
    `    05  QUANTITY    PIC S9(4) COMP.`,
    `    05  PRICE-${n}     PIC S9(7)V99 COMP-3 OCCURS 4.`,
    `    05  STATE-${n}     PIC X.`,
    `        88  OPEN-${n}  VALUE "A" "B".`,
    `01  SHOWN-${n}         PIC $$,$$9.99.`,
  ]);
  const procedure = parts.flatMap((n) => [
    `STEP-${n}.`,
    `    MOVE CUSTOMER-${n >> 1} TO CUSTOMER-${n}`,
    `    IF OPEN-${n} AND QUANTITY OF ORDER-${n} > 0`,
    `        COMPUTE PRICE-${n} (I) ROUNDED =`,
    `            PRICE-${n} (1) * QUANTITY OF ORDER-${n} / 12`,
    `    ELSE`,
    `        GO TO STEP-${n}-EXIT.`,
    `    PERFORM STEP-${n >> 1} THRU STEP-${n >> 1}-EXIT`,
    `        VARYING I FROM 1 BY 1 UNTIL I > 4.`,
    `    MOVE PRICE-${n} (2) TO SHOWN-${n}.`,
    `    DISPLAY "ORDER ${n} " SHOWN-${n}.`,
    `STEP-${n}-EXIT.`,
    `    EXIT.`,
  ]);
  const head = [
    'IDENTIFICATION DIVISION.',
    'PROGRAM-ID. LARGE.',
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    '01  I PIC 9.',
  ];
  return Buffer.from(
    [...head, ...data, 'PROCEDURE DIVISION.', ...procedure].map((line) => `       ${line}\n`).join(''),
  );
}

function timeCompile(lines: number) {
  const options = {
    dialect: DIALECTS.ansi85,
    page: codePage('ascii'),
    copybooks: { find: () => undefined, names: () => [] },
  };
  const bytes = programOf(lines);
  const started = performance.now();
  const { module, diagnostics } = compile({ path: 'large.cbl', bytes }, options);
  if (!module) throw new Error(diagnostics[0].message);
  return (performance.now() - started) / 1000;
}

export function measureCompiler() {
  console.log(row('Compiling, once warm', 'Seconds', 'Lines/s', 'Peak MB'));
  for (let round = 0; round < WARM_UP_ROUNDS; round++) timeCompile(10_000);
  for (const lines of [10_000, 30_000, 100_000]) {
    const seconds = Math.min(...[1, 2, 3, 4].map(() => timeCompile(lines)));
    console.log(
      row(
        `${lines} lines`,
        seconds.toFixed(2),
        Math.round(lines / seconds),
        Math.round(process.resourceUsage().maxRSS / 1024),
      ),
    );
  }
}
