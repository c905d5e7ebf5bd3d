import { onTestFinished } from 'vitest';
import { obey } from '../../app/operations/commands.ts';
import { Operations } from '../../app/operations/index.ts';
import { startApplication } from '../../app/start.ts';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { folderWith } from '../support/folder.ts';
import { program } from '../support/program.ts';

const DATA = `01 CODES. COPY TC-FCS OF TIP.
01 PARTS PIC X(9) VALUE "PARTS".
01 PART PIC X(8).
01 PART-NO PIC X(4) VALUE "<b>1".
01 REPLY PIC X(80).
01 N PIC 9(8) VALUE 0.
LINKAGE SECTION.
01 PIB. COPY TC-PIB OF TIP.`;
const HOLD = 'CALL "TIPFCS" USING FCS-GETUP PARTS PART PART-NO';
const ASK = 'CALL "PROMPTX" USING REPLY';

const PROGRAMS = {
  HOLD: `${HOLD}\nCALL "TIPFCS" USING FCS-PUT PARTS PART\nMOVE "H" TO PIB-LOCK-INDICATOR\n${ASK}`,
  SPIN: 'PERFORM UNTIL N = 1\nMOVE 0 TO N END-PERFORM',
  BOOM: 'CALL "TIPDUMP"',
  SLOW: `${HOLD}\nMOVE "DONE" TO PART (5:4) REPLY\nCALL "TIPFCS" USING FCS-PUT PARTS PART
    PERFORM 10000000 TIMES ADD 1 TO N END-PERFORM\nCALL "ROLL" USING REPLY`,
};

/** A TIP application whose transactions hold a record while they ask, loop, abort, and take their time. */
export const WORKSHOP = {
  'cobmon.yaml': `monitor: tip
transactions: { ${Object.keys(PROGRAMS).map((id) => `${id}: { program: ${id}, files: [PARTS] }`)} }
files: { PARTS: { copybook: PART, keys: [PART-NO], hold: TR, load: parts.csv } }`,
  'PART.cpy': '       01 PART. 05 PART-NO PIC X(4). 05 NOTE-TEXT PIC X(4).',
  'parts.csv': 'PART-NO,NOTE-TEXT\n<b>1,NEW\n',
  ...Object.fromEntries(
    Object.entries(PROGRAMS).map(([id, procedure]) => [
      `${id}.cbl`,
      program({ id, data: DATA, procedure: `USING PIB.\n${procedure}` }),
    ]),
  ),
};

export const lineOf = (id, text) => WORKSHOP[`${id}.cbl`].split('\n').findIndex((line) => line.includes(text)) + 1;

/** Starts an application on virtual time. `say` gives the lines of an answer, with single spaces between columns. */
export async function operate(folder = folderWith(WORKSHOP)) {
  const clock = new VirtualClock(Date.UTC(1989, 4, 1));
  const logged = [];
  const note = (facts, message) => logged.push({ ...facts, message });
  const log = { info: note, warn: note, error: note };
  const running = await startApplication(folder, { data: folderWith(), clock, log });
  onTestFinished(() => running.stop({ drainMs: 0 }));
  const operations = new Operations(running);
  const say = async (line) => (await obey(operations, line, 'ADA')).lines.map((each) => each.replace(/ {2,}/g, ' '));
  async function terminal(line, { settles = true, ...request } = {}) {
    const port = running.connect({ kind: 'screen', ...request });
    await running.idle();
    if (line) port.press('ENTER', { line });
    if (settles) await running.idle();
    return port;
  }
  const advance = (ms) => clock.advance(ms, () => running.idle());
  return { running, operations, clock, log, logged, say, terminal, advance };
}

export const textOf = (port) => port.screen.lines().join('\n');
