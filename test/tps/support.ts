// Builds a small TPS application from inline COBOL, and starts it on virtual time.
import { startApplication } from 'cobmon/testing';
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { folderWith } from '../support/folder.ts';

export const WORD = 'PIC S9(6) COMP SYNC RIGHT';

/**
 * A whole routine, whose step n runs when the re-entry word is n. In a step, a subroutine's name stands for its ENTER
 * statement. `BACK` stands for the Y and Z that lead to the next step, and `TELL` does too, but also has the reply shown
 * on the console. `data` is WORKING-STORAGE, and `using` names the records of `linkage` that follow the TCR.
 */
export function routine(id, { steps, data = '', linkage = '', using = '', parameters = undefined }) {
  const all = /\b(BACK|TELL)\b/.test(steps.at(-1)) ? [...steps, 'TPSCEND'] : steps;
  const paragraphs = all.map((step, index) => {
    const told = /\bTELL\b/.test(all[index - 1] ?? '') ? 'DISPLAY TPS-REPLY-CODE (4:1)' : '';
    const statements = step
      .replace(/(?<!")\b(TPSC\w+)(?= *(;|$))/gm, 'ENTER TPS $1')
      .replace(/(?<!"|TPS )\b(TPSC\w+)/g, 'ENTER TPS $1 USING')
      .replace(/\b(BACK|TELL)\b/g, `0 ${index + 1}`);
    return `STEP-${index}. ${told}\n${statements}\nEXIT PROGRAM.`;
  });
  return `       >>SOURCE FORMAT IS FREE
IDENTIFICATION DIVISION.
PROGRAM-ID. ${id}.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 W ${WORD}.
01 SHOWN PIC 9(5).
01 REC PIC X(8).
01 AREA-1 PIC X(40).
${data}
LINKAGE SECTION.
COPY TPSCB.
COPY TPSMSG.
01 TCR. 02 TCR-TEXT PIC X(8). 02 TCR-COUNT ${WORD}.
${linkage}
PROCEDURE DIVISION USING ${parameters ?? `TPS-CONTROL-BLOCK TPS-MESSAGE-AREA TCR ${using}`}.
BRANCH. ${
    all.length > 1
      ? `GO TO ${all
          .slice(1)
          .map((_, index) => `STEP-${index + 1}`)
          .join(' ')} DEPENDING ON TPS-RE-ENTRY.`
      : ''
  }
${paragraphs.join('\n')}
`;
}

/** Shows a number on the console, in five digits. */
export const note = (item) => ` MOVE ${item} TO SHOWN DISPLAY SHOWN; `;

/** Adds a literal to the series. */
export const text = (line, column, literal, call = 'TPSCTXT') =>
  ` ${call} ${line} ${column} "${literal}" ${literal.length}; `;

/** Replies with one line. */
export const say = (literal, then = '"X" 0') => ` TPSCEOS 0 0; ${text(0, 0, literal)} TPSCES 0 0 0 ${then}; `;

/** Sends low level text. */
export const direct = (literal, save = 3, then = '"X" 0') =>
  ` MOVE "${literal}" TO TPS-MESSAGE-TEXT TPSCSD 0 ${save} ${literal.length} 0 ${then}; `;

/** Waits a second, or for another transaction to end. */
export const PARK = 'TPSCWT BACK';

/**
 * The folder of an application. Each of `routines` is its steps, or the parts of a `routine`; `all` gives parts to every
 * one. One whose name has three letters is also that message type.
 */
export function tpsFolder({ routines = {}, all = {}, manifest = {}, sources = {} }) {
  const types = Object.keys(routines).filter((id) => id.length === 3);
  const transactions = { ...Object.fromEntries(types.map((id) => [id, id])), ...manifest.transactions };
  const programs = Object.entries(routines).map(([id, each]) => {
    const own = each.steps ? each : { steps: [each].flat() };
    return [`${id}.cbl`, routine(id, { ...all, ...own })];
  });
  return folderWith({
    'cobmon.yaml': stringify({ monitor: 'tps', ...manifest, transactions }),
    ...Object.fromEntries(programs),
    ...sources,
  });
}

/** Starts an application, which is stopped after the test. `notes` gives the console's lines since it was last called. */
export async function startTps(description) {
  const app = await startApplication(tpsFolder(description), { allowAborts: description.allowAborts });
  return Object.assign(app, {
    notes: newsOf(() => app.console),
    /** A printing terminal. `say` enters lines and gives those that they bring. */
    async teletype(options = {}) {
      const terminal = await app.terminal({ kind: 'line', ...options });
      const news = newsOf(() => terminal.lines);
      const enterAll = async (...inputs) => {
        news();
        for (const input of inputs) await terminal.enter(input);
        return news();
      };
      return Object.assign(terminal, { news, say: enterAll });
    },
  });
}

/** Enters each input at one printing terminal, and gives the lines that they bring. */
export async function dialogue(description, ...inputs) {
  return (await (await startTps(description)).teletype()).say(...inputs);
}

/** Enters each input at one terminal, and gives what the console shows, parted by spaces. */
export async function noted(description, ...inputs) {
  const app = await startTps(description);
  await (await app.teletype()).say(...inputs);
  return app.notes().join(' ');
}

/** Runs one routine of these steps, and gives what the console shows. */
export const notedBy = (steps, manifest = {}, parts = {}) =>
  noted({ routines: { RUN: { steps, ...parts } }, manifest }, 'RUN');

/** Runs each procedure as a transaction, all from one routine, and expects a logic error whose reason matches. */
export async function expectLogicErrors(cases, { manifest = {}, ...parts } = {}) {
  const branches = cases.map(([procedure], index) => `WHEN "${String(index).padStart(2, '0')}" ${procedure};`);
  const steps = [`EVALUATE TPS-MESSAGE-TEXT (5:2)\n${branches.join('\n')}\nEND-EVALUATE`];
  const inputs = cases.map((_, index) => `BAD ${String(index).padStart(2, '0')}`);
  const lines = await dialogue({ routines: { BAD: { steps, ...parts } }, manifest, allowAborts: true }, ...inputs);
  expect(lines).toEqual(cases.map(([, reason]) => expect.stringMatching(`^TPS LOGIC ERROR .*${reason}`)));
}

function newsOf(all) {
  let seen = 0;
  return () => {
    const lines = all().slice(seen);
    seen += lines.length;
    return lines;
  };
}
