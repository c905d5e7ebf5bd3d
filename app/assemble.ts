// Joins a built application, a store and a personality. Terminals and batch runs both begin here.
import { join } from 'node:path';
import { decodeSource } from '../compiler/source/decode.ts';
import { systemClock } from '../runtime/monitor/clock.ts';
import type { Clock } from '../runtime/monitor/clock.ts';
import { Kernel } from '../runtime/monitor/kernel.ts';
import type { Log } from '../runtime/monitor/kernel.ts';
import type { Application, Monitor } from '../runtime/monitor/personality.ts';
import { RecordFile } from '../runtime/monitor/record-file.ts';
import { Spool } from '../runtime/monitor/spool.ts';
import type { Store, StoreUse } from '../runtime/store/store.ts';
import type { ApplicationOutline } from './build/application.ts';
import { dataFolderOf, makeDataFolder, openStore } from './data/folder.ts';
import { prepareFiles } from './data/prepare.ts';
import type { Library } from './load/library.ts';
import { inPackage } from './package-folder.ts';

export interface Surroundings {
  /** The data folder; `.cobmon` in the application's, if absent. */
  data?: string;
  /** A PostgreSQL address or an open store, in place of that in the data folder. It is closed at the end. */
  store?: Store | string;
  clock?: Clock;
  /** Silent, if absent. */
  log?: Log;
}

export const SILENT_LOG: Log = { info() {}, warn() {}, error() {} };

export async function assemble(
  outline: ApplicationOutline,
  programs: Library,
  { data, store, clock = systemClock, log = SILENT_LOG }: Surroundings,
  use: StoreUse,
  requestStop: () => void,
): Promise<{ application: Application; monitor: Monitor }> {
  const { folder, page, screens, manifest, files, timeLimitMs } = outline;
  const dataFolder = dataFolderOf(folder, data);
  if (typeof store === 'string') makeDataFolder(dataFolder);
  const opened = typeof store === 'object' ? store : await openStore(dataFolder, store, use);
  const kernel = new Kernel({ store: opened, clock, log, programs, timeLimitMs });
  try {
    await prepareFiles(kernel, outline);
    const application: Application = {
      ...manifest,
      kernel,
      page,
      screens,
      recordFiles: new Map(files.map(({ definition }) => [definition.name, new RecordFile(definition)])),
      spool: new Spool(join(dataFolder, 'spool')),
      folder,
      dataFolder,
      copybookFolder: inPackage('copybooks', outline.personality.name),
      readLines: (path, bytes) => decodeSource({ path, bytes }).lines,
      requestStop,
    };
    return { application, monitor: outline.personality.create(application) };
  } catch (error) {
    await kernel.stop();
    throw error;
  }
}
