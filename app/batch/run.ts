import type { Failure } from '../../runtime/cobol/fault.ts';
import type { CobolFile } from '../../runtime/cobol/files/file.ts';
import { diskFile } from '../../runtime/cobol/files/index.ts';
import type { BatchHost } from '../../runtime/cobol/host.ts';
import type { ProgramLibrary } from '../../runtime/cobol/library.ts';
import { BatchUnit } from '../../runtime/cobol/run-unit.ts';
import { OutputClosed } from './console.ts';
import type { BatchConsole } from './console.ts';

/** What the operating system gives a batch run. */
export interface BatchSurroundings {
  console: BatchConsole;
  /** Where files with relative names are. */
  folder: string;
  environment: Readonly<Record<string, string | undefined>>;
  commandLine: readonly string[];
  now(): number;
}

export interface BatchResult {
  returnCode: number;
  failure?: Failure;
}

/** The `code` of the failure of a program whose output nobody reads any more. */
export const OUTPUT_CLOSED = 'output-closed';

export function runBatch(
  library: ProgramLibrary,
  main: string,
  surroundings: BatchSurroundings,
  entryPoint?: BatchHost['entryPoint'],
): BatchResult {
  const unit = new BatchUnit(library, { ...batchHost(surroundings), entryPoint });
  try {
    try {
      return { returnCode: unit.run(main) };
    } finally {
      surroundings.console.flush();
    }
  } catch (error) {
    return { returnCode: unit.returnCode, failure: batchFailure(library, error) };
  }
}

export function batchFailure(library: ProgramLibrary, error: unknown): Failure {
  return { ...library.explain(error), ...(error instanceof OutputClosed && { code: OUTPUT_CLOSED }) };
}

export function batchHost({ console, folder, environment: variables, commandLine, now }: BatchSurroundings): BatchHost {
  const environment = (name: string): string | undefined => variables[name];
  const savedAtPrompts: CobolFile[] = [];
  return {
    display: (text, device, advancing) => console.display(text, device, advancing),
    accept() {
      for (const file of savedAtPrompts) file.save();
      return console.accept();
    },
    file(description) {
      const file = diskFile(description, { folder, environment, console });
      if (console.isTyped) savedAtPrompts.push(file);
      return file;
    },
    environment,
    commandLine,
    now,
  };
}
