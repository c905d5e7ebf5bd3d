// CardDemo's nightly job, with programs of our own for the steps that its JCL gives to IDCAMS and SORT.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Step {
  /** CardDemo's programs, or those of `ownPrograms`. The first is the main one. */
  programs: string[];
  /** DD names that stand for another file. */
  files?: Record<string, string>;
}

/** The indexed files: record length, key length, the text that loads it, and any alternate key's offset and length. */
const CLUSTERS = {
  ACCTFILE: [300, 11, 'acctdata'],
  CARDFILE: [150, 16, 'carddata'],
  CUSTFILE: [500, 9, 'custdata'],
  DISCGRP: [50, 16, 'discgrp'],
  TCATBALF: [50, 17, 'tcatbal'],
  TRANCATG: [60, 6, 'trancatg'],
  TRANFILE: [350, 16],
  TRANTYPE: [60, 2, 'trantype'],
  XREFFILE: [50, 16, 'cardxref', [25, 11]],
};
const NAMES = Object.keys(CLUSTERS);

export const STEPS: Step[] = [
  { programs: ['LOAD'] },
  ...['CBACT02C', 'CBACT03C', 'CBCUS01C', 'CBTRN01C', 'CBTRN02C'].map((name) => ({ programs: [name] })),
  { programs: ['INTCALC', 'CBACT04C'] },
  { programs: ['BYCARD'] },
  { programs: ['CBTRN03C'], files: { TRANFILE: 'SORTED', CARDXREF: 'XREFFILE' } },
  { programs: ['UNLOAD'] },
];

export const RESULTS = ['DALYREJS', 'TRANSACT', 'SORTED', 'TRANREPT', ...NAMES.map((name) => `${name}.out`)];

/** The job's first files, by name. */
export function inputs(dataFolder: string): Record<string, string> {
  const read = (name?: string) => (name ? readFileSync(join(dataFolder, `${name}.txt`), 'latin1') : '');
  return {
    ...Object.fromEntries(NAMES.map((name) => [`${name}.txt`, read(CLUSTERS[name][2])])),
    DALYTRAN: read('dailytran').replace(/(.*)\r?\n/g, (_, line) => line.padEnd(350)),
    DATEPARM: '2000-01-01 9999-12-31'.padEnd(80),
  };
}

export function ownPrograms(): Record<string, string> {
  const copy = (from: string, to: string) => `
    OPEN INPUT ${from} OUTPUT ${to}
    PERFORM WITH TEST AFTER UNTIL MORE = "N"
      READ ${from} AT END MOVE "N" TO MORE
        NOT AT END MOVE "Y" TO MORE
          WRITE ${to}-R FROM ${from}-R
      END-READ
    END-PERFORM
    CLOSE ${from} ${to}.`;
  const beside = (suffix: string, organization: string) =>
    NAMES.flatMap((name) => [cluster(name), flat(`${name}-F`, `${name}.${suffix}`, CLUSTERS[name][0], organization)]);
  const sortFile = [
    'SELECT WORK ASSIGN "WORK".',
    'SD WORK. 01 WORK-R.\n 02 PIC X(262). 02 CARD PIC X(16). 02 PIC X(72).',
  ];
  return {
    LOAD: program('LOAD', beside('txt', 'LINE SEQUENTIAL'), NAMES.map((name) => copy(`${name}-F`, name)).join('')),
    UNLOAD: program('UNLOAD', beside('out', 'SEQUENTIAL'), NAMES.map((name) => copy(name, `${name}-F`)).join('')),
    INTCALC: program('INTCALC', [], 'CALL "CBACT04C" USING PARM.'),
    BYCARD: program(
      'BYCARD',
      [cluster('TRANFILE'), flat('SORTED', 'SORTED', 350, 'SEQUENTIAL'), sortFile],
      'SORT WORK ASCENDING CARD WITH DUPLICATES IN ORDER\n USING TRANFILE GIVING SORTED.',
    ),
  };
}

/** A SELECT and its FD. */
function cluster(name: string) {
  const [length, keyLength, , alternate] = CLUSTERS[name];
  const [offset, alternateLength] = alternate ?? [keyLength, 0];
  const alternateItems = `02 PIC X(${offset - keyLength}). 02 ${name}-A PIC X(${alternateLength}).`;
  return [
    `SELECT ${name} ASSIGN "${name}" ORGANIZATION INDEXED
       RECORD KEY ${name}-K ${alternate ? `ALTERNATE RECORD KEY ${name}-A` : ''}.`,
    `FD ${name}. 01 ${name}-R. 02 ${name}-K PIC X(${keyLength}).
       ${alternate ? alternateItems : ''}
       02 PIC X(${length - offset - alternateLength}).`,
  ];
}

function flat(name: string, path: string, length: number, organization: string) {
  return [
    `SELECT ${name} ASSIGN "${path}"\n ORGANIZATION ${organization}.`,
    `FD ${name}. 01 ${name}-R PIC X(${length}).`,
  ];
}

/** In fixed format, as CardDemo's own programs are. */
function program(id: string, files: string[][], procedure: string) {
  const lines = [
    `IDENTIFICATION DIVISION. PROGRAM-ID. ${id}.`,
    'ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.',
    ...files.map(([select]) => select),
    'DATA DIVISION. FILE SECTION.',
    ...files.map(([, description]) => description),
    'WORKING-STORAGE SECTION. 01 MORE PIC X.',
    '01 PARM. 02 PIC S9(4) COMP VALUE 10.\n 02 PIC X(10) VALUE "2022071800".',
    'PROCEDURE DIVISION.',
    ` ${procedure}\n STOP RUN.`,
  ];
  return `${lines.join('\n').replace(/^ +/gm, '    ').replace(/^/gm, '       ')}\n`;
}
