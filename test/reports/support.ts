import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskFile } from '../../runtime/cobol/files/index.ts';
import { finish } from '../../runtime/cobol/perform.ts';
import { MonitoredUnit } from '../../runtime/cobol/run-unit.ts';
import { libraryOf, program, runCobol, type RunOptions } from '../support/cobol.ts';
import { folderWith } from '../support/folder.ts';

interface Parts {
  /** The REPORT SECTION. */
  reports: string;
  /** What runs between OPEN and CLOSE. */
  steps: string;
  fd?: string;
  data?: string;
  declaratives?: string;
  specialNames?: string;
}

export function reportProgram({ reports, steps, fd = 'REPORT IS R', data = '', declaratives, specialNames }: Parts) {
  return program({
    environment: `SPECIAL-NAMES. ${specialNames ?? ''} FILE-CONTROL. SELECT PAPER ASSIGN TO "paper".`,
    data: `FILE SECTION. FD PAPER ${fd}.
      WORKING-STORAGE SECTION. 01 N PIC 99 VALUE 0. ${data}
      REPORT SECTION.\n${reports}`,
    procedure: `${declaratives ? `DECLARATIVES. ${declaratives} END DECLARATIVES.` : ''}
      MAIN SECTION. OPEN OUTPUT PAPER\n${steps}\nCLOSE PAPER`,
  });
}

const linesIn = (folder: string) => readFileSync(join(folder, 'paper'), 'utf8').split('\n').slice(0, -1);

export function printed(parts: Parts, options: RunOptions = {}) {
  const folder = folderWith();
  const { failure } = runCobol(reportProgram(parts), { ...options, folder });
  if (failure) throw new Error(failure.reason);
  return linesIn(folder);
}

/** The same from a build for a monitor, on a file whose every verb waits. */
export function printedWaiting(parts: Parts) {
  const folder = folderWith();
  const { library, main } = libraryOf(reportProgram(parts), { monitored: true });
  const file = (description) => {
    const disk = diskFile(description, { folder, environment: () => undefined });
    const waiting = (verb: string) =>
      function* (...args) {
        yield;
        return disk[verb](...args);
      };
    return { description, open: waiting('open'), write: waiting('write'), close: waiting('close'), abandon() {} };
  };
  const host = { file, display() {}, now: () => 0, entryPoint: () => undefined, *pause() {} };
  finish(new MonitoredUnit(library, host).call(main));
  return linesIn(folder);
}
