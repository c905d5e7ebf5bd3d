// Builds a small CCP application from inline COBOL, and starts it on virtual time.
import { startApplication } from 'cobmon/testing';
import { stringify } from 'yaml';
import { folderWith } from '../support/folder.ts';

/** A whole program, with the parameter list PL and the record area REC. */
export function program({ id, select = '', fd = '', data = '', procedure, paragraphs = '' }) {
  return `       >>SOURCE FORMAT IS FREE
IDENTIFICATION DIVISION.
PROGRAM-ID. ${id}.
${select && `ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. ${select}`}
DATA DIVISION.
${fd && `FILE SECTION. ${fd}`}
WORKING-STORAGE SECTION.
01 PL. 02 RTC PIC S9(4) COMP-4 VALUE 99. 02 OPC PIC S9(4) COMP-4. 02 OUL PIC S9(4) COMP-4 VALUE 0.
  02 INL PIC S9(4) COMP-4 VALUE 0. 02 FILLER PIC X(4). 02 BLK-LEN PIC S9(4) COMP-4. 02 FILLER PIC XX.
01 REC. 02 TNAME PIC X(6). 02 DAT PIC X(150).
01 SHOWN-RTC PIC -(4)9. 01 SHOWN-OUL PIC -(4)9.
${data}
PROCEDURE DIVISION.
FIRST-PARAGRAPH.
${procedure}
.
LAST-PARAGRAPH.
STOP RUN.
IO. CALL 'CCPCIO' USING PL, REC.
NOTE-IT. MOVE RTC TO SHOWN-RTC MOVE OUL TO SHOWN-OUL DISPLAY SHOWN-RTC SHOWN-OUL ' ' TNAME '|' DAT.
${paragraphs}
`;
}

export const literal = (text) => (text === '' ? 'SPACES' : `'${text.replaceAll("'", "''")}'`);

/** One operation. What is left out stays as it is, but the output length is that of `data` unless `out` is given. */
export function io(code, { name, data, hex, out = data?.length ?? (hex && hex.length / 2), max } = {}) {
  const moves = { OPC: code, TNAME: name === undefined ? name : literal(name), OUL: out, INL: max };
  moves.DAT = hex ? `X'${hex}'` : data === undefined ? data : literal(data);
  const given = Object.entries(moves).filter(([, value]) => value !== undefined);
  return ` ${given.map(([item, value]) => `MOVE ${value} TO ${item}`).join(' ')} PERFORM IO\n`;
}

/** Notes the return code, the third field and the record area, as `0 5 TERM01|HELLO`. */
export const NOTE = ' PERFORM NOTE-IT\n';
export const noted = (code, operands) => io(code, operands) + NOTE;
export const say = (...operands) => ` DISPLAY ${operands.join(' ')}\n`;

export const put = (data, name) => io(50, { data, name });
export const get = (max = 40, name = undefined) => io(1, { max, name });
export const accept = (max = 40) => io(4, { max });
export const invite = (name, max = 40) => io(5, { name, max });
export const release = (name) => io(10, { name });
export const sleep = (hhmmss = '000010') => io(20, { data: ` ${hhmmss}   ` });

/** An MRT program's loop: notes each input and invites more, until BYE or until the terminal has gone. */
export const SERVE = `PERFORM WITH TEST AFTER UNTIL OUL = 0 AND OPC NOT = 5
  ${accept()} ${NOTE}
  EVALUATE TRUE WHEN RTC = 8 CONTINUE WHEN DAT = 'BYE' ${noted(10)} WHEN OTHER ${invite()} END-EVALUATE END-PERFORM`;

/**
 * Each of `programs` is the parts of a `program`, or only its procedure, and is also a transaction with its `options`.
 * `all` gives parts to every one. `dff` is the cards of its formats.
 */
export function ccpFolder({ programs = {}, all = {}, ccp, files, dff, sources = {}, manifest = {} }) {
  const parts = Object.entries(programs).map(([id, each]) => {
    const own = typeof each === 'string' ? { procedure: each } : each;
    return { id, ...all, ...own, options: { ...all.options, ...own.options } };
  });
  const transactions = Object.fromEntries(parts.map(({ id, options }) => [id, { program: id, ...options }]));
  return folderWith({
    'cobmon.yaml': stringify({ monitor: 'ccp', transactions, ccp, files, ...manifest }),
    ...Object.fromEntries(parts.map((each) => [`${each.id}.cbl`, program(each)])),
    ...(dff && { 'formats.dff': dff.join('\n') }),
    ...sources,
  });
}

/** Adds `notes`, which gives what programs have noted since it was last called, and `terminals`. */
export async function startCcp(description) {
  const app = await startApplication(ccpFolder(description), { allowAborts: description.allowAborts });
  let seen = 0;
  const notes = () =>
    app.console
      .slice(seen, (seen = app.console.length))
      .filter((line) => /^\w+: /.test(line))
      .map((line) => line.replace(/^\w+: +/, '').replace(/^(-?\d+) +(-?\d+) (\S*) *\|/, '$1 $2 $3|'));
  const terminals = async (count, options = {}) => {
    const connected = [];
    while (connected.length < count) connected.push(await app.terminal(options));
    return connected;
  };
  return Object.assign(app, { notes, terminals });
}

/** Starts an application, and enters each line at one terminal. */
export async function run(description, ...lines) {
  const app = await startCcp(description);
  const terminal = await app.terminal(description.terminal);
  for (const line of lines) await terminal.enter(line);
  return { app, terminal, notes: app.notes() };
}

/** Requests each program in turn, with the lines after it in its `input`, and gives the reason why each was cancelled. */
export async function cancellations(description) {
  const app = await startCcp({ ...description, allowAborts: true });
  const reasons = {};
  for (const [id, { input = [] }] of Object.entries(description.programs)) {
    const terminal = await app.terminal(description.terminal);
    const before = app.aborts.length;
    for (const line of [id, ...input]) await (line === 'CLEAR' ? terminal.press(line) : terminal.enter(line));
    reasons[id] = app.aborts[before]?.reason;
    await terminal.disconnect();
  }
  return reasons;
}

/** A DFF field card. `kind` is columns 15 to 24. */
export function field(name, row, column, length, kind, constant = '') {
  const numbers = `${row}`.padStart(2) + `${column}`.padStart(2) + `${length}`.padStart(3);
  return `F${name.padEnd(6)}${numbers}${kind}`.padEnd(31) + constant;
}
