// A screen format, and programs that use it.
import { startTipTerminal } from './support.ts';

export const FORM = `screen FORM
movable
| ACME {DD MMM YY} {HH:MM}
| Name  [UUUUUU] <XXXX>   | NAME KIND
| Owes  [-Z,ZZ9.99]       | OWES
| Note  [XXXXXX]          | REMARK
| Thanks
| <EEEEE>
| <EEEEEEEE>
REMARK: default "none"
`;

/** MCS-DATA is NAME X(6), KIND X(4), OWES S9(4)V99 and REMARK X(6): 22 bytes. */
export const FILL_IN = `MOVE 'FORM' TO MCS-NAME MOVE SPACE TO MCS-FILLER MOVE 9999 TO MCS-COUNT
  MOVE 'ANN' TO NAME MOVE 'GOLD' TO KIND MOVE -1234.5 TO OWES MOVE 'hi' TO REMARK `;
export const SEND = " CALL 'TIPMSGO' USING MCS ";
export const RECEIVE = " CALL 'TIPMSGI' USING MCS ";

/** Tells the console what was received, and so leaves the screen alone: statuses, count, size and data. */
export const REPORT = ` MOVE MCS-COUNT TO COUNT-SHOWN MOVE MCS-SIZE TO SIZE-SHOWN MOVE OWES TO OWES-SHOWN
  DISPLAY PIB-STATUS MCS-STATUS '|' COUNT-SHOWN '|' SIZE-SHOWN '|' NAME KIND OWES-SHOWN REMARK '|' `;

const DATA = `01 COUNT-SHOWN PIC 99. 01 SIZE-SHOWN PIC 99. 01 OWES-SHOWN PIC +9999.99.
  01 MESSAGE-TEXT PIC X(13). 01 N PIC 9(9) COMP. 01 ROW-NO PIC 99 COMP.
  01 FCC-CODES. COPY TC-FCC OF TIP.
  01 FCC-MODS. 05 FCC-MOD PIC XX OCCURS 4. 01 CURSOR-MODS PIC X(4).`;

/** Starts these procedures as transactions, and runs MAIN. */
export async function startScreens(procedures, { sources, ...rest } = {}) {
  const entries = Object.entries(typeof procedures === 'string' ? { MAIN: procedures } : procedures);
  const started = await startTipTerminal({
    programs: Object.fromEntries(entries.map(([id, procedure]) => [id, { data: DATA, mcs: 'COPY FORM.', procedure }])),
    sources: { 'form.screen': FORM, ...sources },
    ...rest,
  });
  await started.terminal.enter('MAIN');
  return started;
}

/** The rows of the screen, without the space at either end. */
export const rowsOn = (terminal) => terminal.text.split('\n').map((row) => row.trim());
