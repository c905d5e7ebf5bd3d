// Builds a small TIP application from inline COBOL, and starts it on virtual time.
import { stringify } from 'yaml';
import { startApplication } from '../../app/testing/index.ts';
import { folderWith } from '../support/folder.ts';

/**
 * A whole transaction program. `data` is WORKING-STORAGE, after the function codes of TC-FCS; `mcs` (level 05) follows
 * TC-MCS; `work` and `gda` (level 05) fill WORK-AREA and GDA. `cda` takes the place of TC-CDA. OUT-LINE is there for ROLL.
 */
export function transaction({ id, data = '', cda = 'COPY TC-CDA OF TIP.', mcs = '', work = '', gda = '', procedure }) {
  return `       >>SOURCE FORMAT IS FREE
IDENTIFICATION DIVISION.
PROGRAM-ID. ${id}.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 FUNCTION-CODES. COPY TC-FCS OF TIP.
01 OUT-LINE PIC X(80).
01 OUT-NUMBER PIC -(10)9.
01 OUT-AT PIC 99.
${data}
LINKAGE SECTION.
01 PIB. COPY TC-PIB OF TIP.
01 CDA. ${cda}
01 MCS. COPY TC-MCS OF TIP.
${mcs}
01 WORK-AREA. ${work || '05 FILLER PIC X.'}
01 GDA. ${gda || '05 FILLER PIC X.'}
PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA GDA.
FIRST-PARAGRAPH.
${procedure}
.
`;
}

/** Statements that show alphanumeric items and literals, run together, as one line: `say("'['", 'PIB-STATUS', "']'")`. */
export function say(...operands) {
  return `
    MOVE SPACES TO OUT-LINE
    STRING ${operands.join(' ')} DELIMITED BY SIZE INTO OUT-LINE
    CALL 'ROLL' USING OUT-LINE
  `;
}

/** Statements that show each numeric item on a line of its own. */
export function sayNumbers(...items) {
  const show = (item) => `
    MOVE ${item} TO OUT-NUMBER
    MOVE 1 TO OUT-AT
    INSPECT OUT-NUMBER TALLYING OUT-AT FOR LEADING SPACES
    ${say('OUT-NUMBER (OUT-AT:)')}`;
  return items.map(show).join('');
}

/** Shows PIB-STATUS in brackets. */
export const SAY_STATUS = say("'['", 'PIB-STATUS', "']'");

/** Statements that name a transaction in PIB-TRID and make a call. */
export const transfer = (call, name) => ` MOVE '${name}' TO PIB-TRID CALL '${call}' `;

/**
 * Starts an application, which is stopped after the test. Each of `programs` is the parts of a `transaction` (or only
 * its procedure), with any manifest `options`, and becomes the transaction of that name. `manifest` adds keys, and
 * `sources` other files, such as screens and subroutines. `start` is passed on to `startApplication`.
 */
export async function startTip({ programs = {}, manifest = {}, sources = {}, start = {} }) {
  const parts = Object.entries(programs).map(([id, each]) => ({
    id,
    ...(typeof each === 'string' ? { procedure: each } : each),
  }));
  const transactions = Object.fromEntries(parts.map(({ id, options }) => [id, { program: id, ...options }]));
  const folder = folderWith({
    'cobmon.yaml': stringify({
      monitor: 'tip',
      ...manifest,
      transactions: { ...transactions, ...manifest.transactions },
    }),
    ...Object.fromEntries(parts.map((each) => [`${each.id}.cbl`, transaction(each)])),
    ...sources,
  });
  return startApplication(folder, { allowAborts: true, ...start });
}

/** Types a line, and returns the lines written in answer, without trailing spaces. */
export async function answer(terminal, line) {
  const before = terminal.lines.length;
  await terminal.enter(line);
  return terminal.lines.slice(before).map((each) => each.trimEnd());
}

/** Starts an application as `startTip` does, and connects a terminal to it. */
export async function startTipTerminal({ terminal, ...application }) {
  const app = await startTip(application);
  return { app, terminal: await app.terminal(terminal) };
}

/** Runs one program as transaction MAIN on a new terminal, and returns the lines that it writes. */
export async function runTip(main, { programs, command = 'MAIN', ...rest } = {}) {
  const app = await startTip({ ...rest, programs: { MAIN: main, ...programs } });
  return answer(await app.terminal(), command);
}
