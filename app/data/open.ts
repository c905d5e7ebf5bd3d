// An application's data without its monitor, and whether or not its programs compile.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import { systemClock } from '../../runtime/monitor/clock.ts';
import { Kernel } from '../../runtime/monitor/kernel.ts';
import type { Store } from '../../runtime/store/store.ts';
import { SILENT_LOG } from '../assemble.ts';
import type { ApplicationOutline } from '../build/application.ts';
import { isMonitorRunning } from '../control/client.ts';
import { CONTROL_FOLDER } from '../control/socket.ts';
import { Refusal } from '../errors.ts';
import { Library } from '../load/library.ts';
import type { DeclaredFile } from '../manifest/files.ts';
import { copyStore } from './backup.ts';
import { openStore, STORE_FILE } from './folder.ts';
import { withScratch } from './scratch.ts';

/** Where an application's data is. */
export interface DataPlace {
  dataFolder: string;
  /** A PostgreSQL address, in place of the store in the data folder. */
  store?: string;
}

type Work<T> = (kernel: Kernel) => Promise<T>;

export async function changingData<T>({ dataFolder, store }: DataPlace, work: Work<T>): Promise<T> {
  return withKernel(await openStore(dataFolder, store, 'sole'), work);
}

async function withKernel<T>(store: Store, work: Work<T>): Promise<T> {
  const kernel = new Kernel({ store, clock: systemClock, log: SILENT_LOG, programs: new Library([]) });
  try {
    return await work(kernel);
  } finally {
    await kernel.stop();
  }
}

/** While a monitor runs, the work is done on a copy or a snapshot of its store. */
export async function readingData<T>({ dataFolder, store }: DataPlace, work: Work<T>): Promise<T> {
  if (store !== undefined) return withKernel(await openStore(dataFolder, store, 'snapshot'), work);
  if (!(await isMonitorRunning(dataFolder))) return changingData({ dataFolder }, work);
  return withScratch(mkdtempSync(join(dataFolder, CONTROL_FOLDER, 'copy-')), async (copy) => {
    await copyStore(dataFolder, join(copy, STORE_FILE));
    return changingData({ dataFolder: copy }, work);
  });
}

export function fileNamed(written: string, files: ApplicationOutline['files']): DeclaredFile {
  const names = files.map(({ definition }) => definition.name);
  const file = files[names.indexOf(written.toUpperCase())];
  if (file) return file;
  const cure =
    didYouMean(written, names) ?? (names.length > 0 ? `Its files are ${names.join(', ')}.` : 'Add it to the manifest.');
  throw new Refusal(`The application has no file ${written}. ${cure}`);
}
