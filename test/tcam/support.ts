// Builds a small TCAM application from inline COBOL, and starts it on virtual time.
import { startApplication } from 'cobmon/testing';
import { stringify } from 'yaml';
import { folderWith } from '../support/folder.ts';

const CDS = `
CD CDIN FOR INITIAL INPUT SYMBOLIC QUEUE IN-QUEUE SUB-QUEUE-1 IN-SUB-1 SUB-QUEUE-2 IN-SUB-2 MESSAGE DATE IN-DATE
  MESSAGE TIME IN-TIME SYMBOLIC SOURCE IN-SOURCE TEXT LENGTH IN-COUNTED END KEY IN-END STATUS KEY IN-KEY
  MESSAGE COUNT IN-COUNT.
CD CDOUT FOR OUTPUT DESTINATION COUNT OUT-COUNT TEXT LENGTH OUT-COUNTED STATUS KEY OUT-KEY
  DESTINATION TABLE OCCURS 3 ERROR KEY OUT-ERROR SYMBOLIC DESTINATION OUT-NAME.`;

/**
 * A main program with the queue files TPIN and TPOUT and the CDs CDIN and CDOUT. `size` is the input record's, and
 * `checked: false` leaves out FILE STATUS.
 */
export function job({
  id,
  procedure,
  size = 30,
  mode = 'V',
  checked = true,
  select = '',
  fd = '',
  data = '',
  cds = CDS,
  declaratives = '',
}) {
  const status = checked ? 'FILE STATUS ST' : '';
  const varying = (most, item) => (mode === 'V' ? `RECORD VARYING 1 TO ${most} DEPENDING ON ${item}` : '');
  return `       >>SOURCE FORMAT IS FREE
IDENTIFICATION DIVISION.
PROGRAM-ID. ${id}.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT TPIN ASSIGN TO UT-S-DDIN ${status}.
SELECT TPOUT ASSIGN TO UT-S-DDOUT ${status}.
${select}
DATA DIVISION.
FILE SECTION.
FD TPIN RECORDING MODE ${mode} BLOCK CONTAINS 0 LABEL RECORDS OMITTED ${varying(size, 'IN-LENGTH')}.
01 IN-RECORD PIC X(${size}).
FD TPOUT RECORDING MODE ${mode} ${varying(40, 'OUT-LENGTH')}.
01 OUT-RECORD PIC X(40).
${fd}
WORKING-STORAGE SECTION.
01 ST PIC XX.
01 IN-LENGTH PIC 99 VALUE ${size}.
01 OUT-LENGTH PIC 99.
01 IN-TEXT PIC X(${size}).
01 OUT-TEXT PIC X(40).
01 TWO-DIGITS PIC 99.
01 HALF PIC S9(4) COMP.
01 FULL PIC S9(8) COMP.
01 WORD PIC X(8).
${data}
COMMUNICATION SECTION. ${cds}
PROCEDURE DIVISION.
${declaratives && `DECLARATIVES. ${declaratives} END DECLARATIVES.`}
MAIN SECTION.
FIRST-PARAGRAPH.
${procedure}
.
LAST-PARAGRAPH.
STOP RUN.
`;
}

export const OPEN = ' OPEN INPUT TPIN OUTPUT TPOUT ';
export const REOPEN = ' CLOSE TPIN OPEN INPUT TPIN ';
export const ABEND = ' CALL "NOWHERE" ';

export const times = (count, statements) => ` PERFORM ${count} TIMES ${statements} END-PERFORM `;
export const forever = (statements) => ` PERFORM UNTIL 1 = 2 ${statements} END-PERFORM `;
export const show = (item) => ` MOVE ${item} TO TWO-DIGITS DISPLAY TWO-DIGITS `;

/** Reads, and shows the record in brackets or else the status. */
export const GET = ` READ TPIN AT END CONTINUE END-READ
  IF ST = "00" DISPLAY "[" IN-RECORD (1:IN-LENGTH) "]" ELSE DISPLAY ST END-IF `;

/** Writes each record, and shows its status unless that is 00. */
export const put = (...records) =>
  records
    .map(
      (record) => ` MOVE "${record} " TO OUT-RECORD MOVE ${record.length} TO OUT-LENGTH WRITE OUT-RECORD
        IF ST NOT = "00" DISPLAY ST END-IF `,
    )
    .join('');

/** Calls a macro, and shows its return code. */
export const call = (name, ...args) =>
  ` CALL "${name}" ${args.length > 0 ? 'USING' : ''} ${args.join(' ')} ${show('RETURN-CODE')}`;

/** Receives from Q, and shows the text and the end key, or NO DATA and the status key. */
export const receive = (unit = 'MESSAGE', queue = 'Q') => `
  ${queue && `MOVE "${queue}" TO IN-QUEUE`} RECEIVE CDIN ${unit} INTO IN-TEXT NO DATA DISPLAY "NO DATA " IN-KEY
  WITH DATA IF IN-COUNTED = 0 DISPLAY "[]" IN-END ELSE DISPLAY "[" IN-TEXT (1:IN-COUNTED) "]" IN-END END-IF END-RECEIVE `;

export const to = (...names) =>
  ` MOVE ${names.length} TO OUT-COUNT ${names.map((name, index) => `MOVE "${name}" TO OUT-NAME (${index + 1})`).join(' ')} `;

export const send = (text, ending = 'WITH EMI') =>
  ` MOVE "${text} " TO OUT-TEXT MOVE ${text.length} TO OUT-COUNTED SEND CDOUT FROM OUT-TEXT ${ending} `;

/** Shows the output CD's status key, and so many error keys. */
export const keys = (count = 0) =>
  ` DISPLAY OUT-KEY ${Array.from({ length: count }, (_, index) => `" " OUT-ERROR (${index + 1})`).join(' ')} `;

/**
 * Terminal A forwards to the queue Q, whose program P is started by hand. TPIN reads Q, and TPOUT writes as PUT.
 * Each of `programs` is the parts of a `job`, or only its procedure.
 */
export function tcamFolder({
  programs,
  input = 'U',
  output = 'WU',
  stop,
  Q,
  PUT,
  manifest = {},
  sources = {},
  ...all
}) {
  const jobs = Object.entries(programs).map(([id, own]) => [
    `${id}.cbl`,
    job({ id, ...all, ...(typeof own === 'string' ? { procedure: own } : own) }),
  ]);
  return folderWith({
    'cobmon.yaml': stringify({
      monitor: 'tcam',
      ...manifest,
      terminals: { A: { forward: 'Q' }, B: {}, ...manifest.terminals },
      queues: { Q: { program: 'P', start: 'manual', ...Q }, PUT: { put: true, ...PUT }, ...manifest.queues },
      files: { DDIN: { qname: 'Q', optcd: input, stop }, DDOUT: { qname: 'PUT', optcd: output }, ...manifest.files },
    }),
    ...Object.fromEntries(jobs),
    ...sources,
  });
}

/** `P` is short for `programs: { P }`. Terminals A and B are connected. */
export async function startTcam({ P, programs, allowAborts, ...description }) {
  const app = await startApplication(tcamFolder({ programs: { P, ...programs }, ...description }), { allowAborts });
  let seen = 0;
  /** What the console has shown since the last time, without the places of aborts. */
  const news = () => {
    const lines = app.console.slice(seen);
    seen += lines.length;
    return lines.filter((line) => !line.startsWith('  at '));
  };
  const connect = (name, options = {}) => app.terminal({ name, kind: 'line', ...options });
  const [a, b] = [await connect('A'), await connect('B')];
  const say = async (...lines) => {
    for (const line of lines) await a.enter(line);
    return news();
  };
  /** Enters messages at A, and then starts P. */
  const go = async (...lines) => {
    for (const line of lines) await a.enter(line);
    await app.command('START Q');
    return news();
  };
  return Object.assign(app, { a, b, connect, news, say, go });
}

/** What P shows on the console, when it is started with these messages waiting. */
export async function shown(description, ...messages) {
  return (await startTcam(description)).go(...messages);
}
