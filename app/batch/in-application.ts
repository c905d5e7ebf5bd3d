// A batch run that has an application's files and programs, while its monitor is not running.
import type { CobolFile, FileStatus, WaitingFile } from '../../runtime/cobol/files/file.ts';
import { manifestNames } from '../../runtime/cobol/files/location.ts';
import type { MonitorHost } from '../../runtime/cobol/host.ts';
import { MonitoredUnit } from '../../runtime/cobol/run-unit.ts';
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import { storedFile } from '../../runtime/monitor/files/index.ts';
import type { Application, Monitor } from '../../runtime/monitor/personality.ts';
import type { Task } from '../../runtime/monitor/task.ts';
import { assemble } from '../assemble.ts';
import type { Surroundings } from '../assemble.ts';
import { buildApplication } from '../build/application.ts';
import type { ApplicationBuildOptions } from '../build/application.ts';
import { throwIfErrors } from '../errors.ts';
import { batchPrograms } from './programs.ts';
import { batchFailure, batchHost } from './run.ts';
import type { BatchResult, BatchSurroundings } from './run.ts';

export async function runInApplication(
  folder: string,
  files: readonly string[],
  surroundings: BatchSurroundings,
  options: ApplicationBuildOptions & Surroundings,
): Promise<BatchResult> {
  const build = buildApplication(folder, options);
  throwIfErrors(build.diagnostics);
  const { library, main } = batchPrograms(build.builder, files, build.modules);
  const { application, monitor } = await assemble(build, library, options, 'sole', () => {});
  try {
    const returnCode = await application.kernel.run(main, (task) =>
      runAsTask(task, main, { application, monitor }, surroundings),
    );
    return { returnCode };
  } catch (error) {
    return { returnCode: 0, failure: batchFailure(library, error) };
  } finally {
    const { afterBatch } = monitor;
    if (afterBatch) await application.kernel.run('STOP', (task) => afterBatch.call(monitor, task));
    await application.kernel.stop();
  }
}

/** Runs a main program, commits, and returns RETURN-CODE. */
export function* runAsTask(
  task: Task,
  main: string,
  { application, monitor }: { application: Application; monitor: Monitor },
  surroundings: BatchSurroundings,
): Waiting<number> {
  task.timeLimitMs = Infinity;
  const unit = new MonitoredUnit(task.kernel.programs, hostFor(task, application, monitor, surroundings));
  try {
    yield* unit.run(main);
  } catch (error) {
    if (monitor.endBatch) yield* monitor.endBatch(task, true);
    throw error;
  } finally {
    surroundings.console.flush();
  }
  if (monitor.endBatch) yield* monitor.endBatch(task, false);
  yield* task.unit.commit();
  return unit.returnCode;
}

function hostFor(task: Task, application: Application, monitor: Monitor, surroundings: BatchSurroundings): MonitorHost {
  const system = batchHost(surroundings);
  const services = monitor.batchServices?.(task) ?? {};
  // As on the original systems, what a batch program has written stays written if it then fails.
  const access = task.unit.access({ reads: 'isolated', writes: 'direct' });
  return {
    ...system,
    entryPoint: () => undefined,
    pause: () => task.pause(),
    *accept(device) {
      // Whoever is asked may walk away, or press Ctrl-C.
      yield* task.giveWay();
      return system.accept(device);
    },
    ...services,
    file(description) {
      const name = manifestNames(description).find((each) => application.files.has(each));
      if (name !== undefined && services.file) return services.file(description);
      const records = application.recordFiles.get(name ?? '');
      return records
        ? storedFile(description, records, { task, access, locking: 'none' })
        : neverWaiting(system.file(description));
    },
  };
}

function neverWaiting(file: CobolFile): WaitingFile {
  const verb = <Operands extends unknown[]>(act: (...operands: Operands) => FileStatus) =>
    function* (...operands: Operands): Waiting<FileStatus> {
      return act.apply(file, operands);
    };
  return {
    description: file.description,
    get mode() {
      return file.mode;
    },
    get length() {
      return file.length;
    },
    get linageCounter() {
      return file.linageCounter;
    },
    get endOfPage() {
      return file.endOfPage;
    },
    fail: (status) => file.fail(status),
    abandon: () => file.abandon(),
    open: verb(file.open),
    close: verb(file.close),
    readNext: verb(file.readNext),
    readPrevious: verb(file.readPrevious),
    readKey: verb(file.readKey),
    write: verb(file.write),
    rewrite: verb(file.rewrite),
    delete: verb(file.delete),
    start: verb(file.start),
  };
}
