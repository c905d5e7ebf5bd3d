// `cobmon start --record FILE`.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { dataFolderOf, STORE_FILE } from '../app/data/folder.ts';
import { causeOf, Refusal, trying } from '../app/errors.ts';
import type { RunningApplication } from '../app/start.ts';
import { recording } from '../app/testing/recorder.ts';
import type { Switchboard } from '../runtime/monitor/terminal-port.ts';

/** Call it before the application starts, and what it returns afterwards. */
export function prepareRecording(
  file: string,
  folder: string,
  data: string | undefined,
): (running: RunningApplication) => Switchboard {
  if (existsSync(file)) throw new Refusal(`${file} already exists. Record to a new file, or remove that one.`);
  trying(`write ${file}`, () => mkdirSync(dirname(file), { recursive: true }));
  const hadData = existsSync(join(dataFolderOf(folder, data), STORE_FILE));
  const url = `${relative(dirname(file), folder).split(sep).map(encodeURIComponent).join('/') || '.'}/`;
  return (running) => {
    const { clock, log } = running.application.kernel;
    if (hadData) {
      const message =
        "The test will start from the application's first data, not these. Record with a new --data folder.";
      log.warn({ code: 'recording' }, message);
    }
    const save = (test: string): void => {
      try {
        writeFileSync(file, test);
      } catch (error) {
        // The operator's work matters more than its record.
        log.error({ code: 'recording' }, `Cannot write ${file}: ${causeOf(error)}.`);
      }
    };
    trying(`write ${file}`, () => writeFileSync(file, ''));
    return recording(running, { folder: url, clock, save });
  };
}
