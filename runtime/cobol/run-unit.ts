import { Addresses } from './addresses.ts';
import type { Argument } from './argument.ts';
import type { BatchProgram } from './batch-program.ts';
import { StopRun } from './fault.ts';
import type { BatchHost, Host, MonitorHost } from './host.ts';
import type { ProgramLibrary } from './library.ts';
import type { MonitoredProgram } from './monitored-program.ts';
import { missingProgram } from './program.ts';
import type { Abandonable } from './program.ts';
import type { Waiting } from './waiting.ts';

/** What a run unit needs of any program. */
interface Loaded {
  cancel(): void;
  release(): void;
}

/** A main program and all that it calls. A program keeps its storage here until it is cancelled. */
export abstract class RunUnit<Running extends Loaded = Loaded, Outside extends Host = Host> {
  /** RETURN-CODE of the program that last returned or stopped. */
  returnCode = 0;
  /** Those loaded, by PROGRAM-ID. */
  private readonly programs = new Map<string, Running>();
  private readonly externals = new Map<string, unknown>();
  private readonly externalFiles = new Set<Abandonable>();

  constructor(
    readonly library: ProgramLibrary,
    readonly host: Outside,
  ) {}

  /** The program with this PROGRAM-ID or ENTRY name, loaded if need be. */
  find(name: string): Running | undefined {
    const loaded = this.programs.get(name);
    if (loaded) return loaded;
    const definition = this.library.find(name);
    if (!definition) return undefined;
    const program =
      this.programs.get(definition.id) ?? (new definition(this as never, undefined as never) as Loaded as Running);
    this.programs.set(definition.id, program);
    return program;
  }

  /** Its next call finds the program in its initial state. */
  cancel(name: string): void {
    this.programs.get(name)?.cancel();
    this.programs.delete(name);
  }

  /** What the programs of this run unit share under one name: an EXTERNAL record or file. */
  external<T>(name: string, make: () => T): T {
    if (!this.externals.has(name)) this.externals.set(name, make());
    return this.externals.get(name) as T;
  }

  get addresses(): Addresses {
    return this.external('addresses', () => new Addresses());
  }

  /** An EXTERNAL file stays open when the programs that use it are cancelled. */
  externalFile<T extends Abandonable>(name: string, make: () => T): T {
    const file = this.external(`file ${name}`, make);
    this.externalFiles.add(file);
    return file;
  }

  /** Closes what the programs left open, and forgets them. Call it however the run unit ends. */
  end(): void {
    for (const program of this.programs.values()) program.release();
    for (const file of this.externalFiles) file.abandon();
    this.externalFiles.clear();
    this.programs.clear();
    this.externals.clear();
  }
}

export class BatchUnit extends RunUnit<BatchProgram, BatchHost> {
  /** Runs a main program to its end and ends the run unit. Returns RETURN-CODE. */
  run(name: string, args: readonly Argument[] = []): number {
    try {
      const program = this.find(name);
      if (!program) throw missingProgram(name);
      program.isMain = true;
      program.invoke(args, name);
    } catch (thrown) {
      if (!(thrown instanceof StopRun)) throw thrown;
    } finally {
      this.end();
    }
    return this.returnCode;
  }
}

/** Runs programs compiled with `monitored`. */
export class MonitoredUnit extends RunUnit<MonitoredProgram, MonitorHost> {
  /**
   * Calls a program as CALL would: it returns on EXIT PROGRAM, on GOBACK and at the end of the text. STOP RUN throws
   * StopRun. A program that a throw has passed through keeps its storage and can be called again.
   */
  *call(name: string, args: readonly Argument[] = []): Waiting {
    const program = this.find(name);
    if (!program) throw missingProgram(name);
    yield* program.invoke(args, name);
  }

  /** Runs a main program to its end, and ends the run unit. */
  *run(name: string): Waiting {
    try {
      Object.assign(this.find(name) ?? {}, { isMain: true });
      yield* this.call(name);
    } catch (thrown) {
      if (!(thrown instanceof StopRun)) throw thrown;
    } finally {
      this.end();
    }
  }
}
