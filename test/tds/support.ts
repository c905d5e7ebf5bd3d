// Builds a small TDS application from inline COBOL, and starts it on virtual time.
import { startApplication } from 'cobmon/testing';
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { folderWith } from '../support/folder.ts';

export const CDS = `
COMMUNICATION SECTION.
CD CDIN FOR INPUT SYMBOLIC QUEUE IN-QUEUE MESSAGE DATE IN-DATE MESSAGE TIME IN-TIME SYMBOLIC SOURCE IN-SOURCE
  TEXT LENGTH IN-LENGTH END KEY IN-END STATUS KEY IN-STATUS MESSAGE COUNT IN-COUNT.
01 CDI PIC X(87).
CD CDOUT FOR OUTPUT DESTINATION COUNT OUT-COUNT TEXT LENGTH OUT-LENGTH STATUS KEY OUT-STATUS ERROR KEY OUT-ERROR
  SYMBOLIC DESTINATION OUT-DESTINATION.
01 CDO PIC X(23).`;

/**
 * A whole TPR. It first receives its input into IN-TEXT and addresses the output CD, unless `receives` is false.
 * `data` is WORKING-STORAGE; `storage` (level 02) fills TRANSACTION-STORAGE, and `own` a separate PRIVATE-STORAGE.
 */
export function tpr({
  id,
  select = '',
  fd = '',
  data = '',
  linkage = '',
  own = '',
  storage = '02 TS-TEXT PIC X(8). 02 TS-STEP COMP-1.',
  receives = true,
  procedure,
  paragraphs = '',
}) {
  return `       >>SOURCE FORMAT IS FREE
IDENTIFICATION DIVISION.
PROGRAM-ID. ${id}.
${select && `ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. ${select}`}
DATA DIVISION.
${fd && `FILE SECTION. ${fd}`}
WORKING-STORAGE SECTION.
01 IN-TEXT PIC X(60) VALUE SPACES.
01 FILLER REDEFINES IN-TEXT. 02 IN-ID PIC XX. 02 IN-WORD PIC X(8). 02 FILLER PIC X(50).
01 OUT-TEXT PIC X(80).
01 SHOWN PIC -(10)9.
01 SHOWN-AT PIC 99.
01 ST PIC X.
01 HALF COMP-1.
01 FULL COMP-2.
${data}
LINKAGE SECTION.
COPY TDS-STORAGE.
COPY CONSTANT-STORAGE.
${own && `01 PRIVATE-STORAGE. ${own}`}
01 TRANSACTION-STORAGE. ${storage}
${linkage}
${CDS}
PROCEDURE DIVISION USING TDS-STORAGE CONSTANT-STORAGE ${own && 'PRIVATE-STORAGE'} TRANSACTION-STORAGE.
FIRST-PARAGRAPH.
MOVE SYMBOLIC-QUEUE TO IN-QUEUE. MOVE 1 TO OUT-COUNT. MOVE USER-FULLNAME TO OUT-DESTINATION.
${receives ? RECEIVE : ''}
${procedure}
.
LAST-PARAGRAPH.
EXIT PROGRAM.
${paragraphs}
`;
}

export const RECEIVE =
  ' RECEIVE CDIN MESSAGE INTO IN-TEXT NO DATA CONTINUE END-RECEIVE MOVE IN-SOURCE TO OUT-DESTINATION ';

/** Shows alphanumeric items and literals as one line, at once and whatever becomes of the TPR. */
export const show = (...operands) => ` DISPLAY ${operands.join(' ')} UPON TERMINAL `;

/** Shows each numeric item on a line of its own. */
export const showNumbers = (...items) =>
  items
    .map(
      (item) => `
      MOVE ${item} TO SHOWN MOVE 1 TO SHOWN-AT INSPECT SHOWN TALLYING SHOWN-AT FOR LEADING SPACES
      ${show('SHOWN (SHOWN-AT:)')}`,
    )
    .join('');

/** Tells the operator's console. */
export const log = (...operands) => ` DISPLAY ${operands.join(' ')} UPON ALTERNATE CONSOLE `;

/** Sends a literal. `ending` follows the SEND statement's FROM phrase. */
export const send = (text, ending = 'WITH EGI') =>
  ` MOVE "${text}" TO OUT-TEXT MOVE ${text.length} TO OUT-LENGTH SEND CDOUT FROM OUT-TEXT ${ending} `;

export const next = (name) => ` MOVE "${name}" TO NEXT-TPR `;

/** Asks a question whose answer goes to that TPR. */
export const ask = (question, name) => send(question) + next(name);

/** An indexed file of accounts: give `ACCOUNTS.tpr` to a TPR, and `ACCOUNTS.manifest` to the manifest. */
export const ACCOUNTS = {
  tpr: {
    select: `SELECT EXTERNAL ACCOUNTS ASSIGN TO ACCT ORGANIZATION UFF INDEXED ACCESS MODE IS DYNAMIC
      RECORD KEY IS AC-KEY FILE STATUS IS AC-STATUS WITH FLR.`,
    fd: 'FD ACCOUNTS LABEL RECORD IS STANDARD. 01 ACCOUNT. 02 AC-KEY PIC X. 02 AC-SUM PIC 999.',
    data: '01 AC-STATUS PIC XX.',
  },
  manifest: { files: { ACCT: { recordLength: 4, keys: [{ position: 1, length: 1 }] } } },
};

export const read = (key) => ` MOVE "${key}" TO AC-KEY READ ACCOUNTS INVALID KEY CONTINUE END-READ `;

export const addTo = (key, amount = 1) => `${read(key)} ADD ${amount} TO AC-SUM REWRITE ACCOUNT `;

/**
 * The folder of an application. Each of `tprs` is the parts of a `tpr`, or only its procedure; `all` gives parts to
 * every one. One whose name is a single letter is also that transaction, with its `options`.
 */
export function tdsFolder({ tprs = {}, all = {}, manifest = {}, sources = {} }) {
  const parts = Object.entries(tprs).map(([id, each]) => {
    const own = typeof each === 'string' ? { procedure: each } : each;
    return { id, ...all, ...own, data: `${all.data ?? ''}\n${own.data ?? ''}` };
  });
  const started = parts.filter(({ id }) => id.length === 1).map(({ id, options }) => [id, { program: id, ...options }]);
  const transactions = { ...Object.fromEntries(started), ...manifest.transactions };
  return folderWith({
    'cobmon.yaml': stringify({ monitor: 'tds', ...manifest, transactions }),
    ...Object.fromEntries(parts.map((each) => [`${each.id}.cbl`, tpr(each)])),
    ...sources,
  });
}

/** Starts an application, which is stopped after the test. */
export async function startTds(description) {
  const app = await startApplication(tdsFolder(description), { allowAborts: description.allowAborts });
  return Object.assign(app, {
    user: async (user = 'ANN', options = {}) => operator(await app.terminal({ user, ...options })),
  });
}

/** As `startTds`, with accounts A, B and C holding nothing. */
export async function startWithAccounts({ all = {}, manifest = {}, ...description }) {
  const app = await startTds({
    ...description,
    all: { ...ACCOUNTS.tpr, ...all, data: `${ACCOUNTS.tpr.data} ${all.data ?? ''}` },
    manifest: { ...ACCOUNTS.manifest, ...manifest },
  });
  await app.file('ACCT').seed(['A000', 'B000', 'C000']);
  return Object.assign(app, { accounts: async () => (await app.file('ACCT').all()).join(' ') });
}

/** Starts an application, enters each input at one terminal, and gives all the lines that they bring. */
export async function dialogue(description, ...inputs) {
  const ann = await (await startTds(description)).user();
  ann.news();
  return ann.say(...inputs);
}

/** Adds `news`, the lines since it was last called, and `say`, which enters lines and gives the news. */
function operator(terminal) {
  let seen = 0;
  const news = () => {
    const lines = terminal.lines.slice(seen);
    seen += lines.length;
    return lines;
  };
  const say = async (...inputs) => {
    news();
    for (const input of inputs) await terminal.enter(input);
    return news();
  };
  return Object.assign(terminal, { news, say });
}

/** The line that reports an abort. */
export const aborted = (code, name = '\\w+') =>
  expect.stringMatching(`^ABORT \\(\\d+\\) RC=TDS, ${code} \\(${name}\\)$`);
