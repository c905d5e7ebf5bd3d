import type { ProgramSummary } from '../../compiler/compilation.ts';
import { Fault, Transfer } from '../../runtime/cobol/fault.ts';
import type { CobolFrame, Failure } from '../../runtime/cobol/fault.ts';
import type { ProgramDefinition, ProgramLibrary } from '../../runtime/cobol/library.ts';
import { causeOf } from '../errors.ts';
import { LoadedModule } from './loaded-module.ts';
import type { StatementHits } from './loaded-module.ts';
import type { StrippedModule } from './module.ts';

const STACK_PLACE = /(cobol-module-\d+\.js):(\d+):(\d+)\)?$/gm;

export interface Loadable {
  programs: readonly ProgramSummary[];
  module?: StrippedModule;
}

/** Compiled programs, by PROGRAM-ID and ENTRY name. */
export class Library implements ProgramLibrary {
  private readonly byName = new Map<string, LoadedModule>();
  /** Replaced modules stay here, as a task may still be running one and then fail in it. */
  private readonly byScript = new Map<string, LoadedModule>();
  private readonly byCode = new Map<string, LoadedModule>();

  constructor(
    sources: readonly Loadable[],
    /** Asked for a name that none of the sources has. */
    private readonly search?: (name: string) => readonly Loadable[],
  ) {
    this.add(sources);
  }

  find(name: string): ProgramDefinition | undefined {
    if (this.search && !this.byName.has(name)) this.add(this.search(name));
    return this.byName.get(name)?.programs.find(({ id, entries }) => id === name || entries.includes(name));
  }

  /** Run units that have already loaded a program keep the version that they have. */
  replace(sources: readonly Loadable[]): void {
    this.byName.clear();
    this.add(sources);
  }

  /** How often each statement has run, if the programs were compiled with `coverage`. */
  hits(): StatementHits[] {
    return [...new Set(this.byName.values())].flatMap((module) => module.hits);
  }

  explain(error: unknown): Failure {
    return { ...reasonFor(error), frames: error instanceof Error ? this.framesIn(error.stack ?? '') : [] };
  }

  private add(sources: readonly Loadable[]): void {
    for (const { programs, module } of sources) {
      if (!module) continue;
      const loaded = this.load(module);
      for (const name of programs.flatMap(namesOf)) if (!this.byName.has(name)) this.byName.set(name, loaded);
    }
  }

  private load(module: StrippedModule): LoadedModule {
    const code = module.javascript + module.positions;
    const loaded = this.byCode.get(code) ?? new LoadedModule(`cobol-module-${this.byScript.size + 1}.js`, module);
    this.byCode.set(code, loaded);
    this.byScript.set(loaded.scriptName, loaded);
    return loaded;
  }

  private framesIn(stack: string): CobolFrame[] {
    const frames = [...stack.matchAll(STACK_PLACE)]
      .map(([, script, line, column]) => this.byScript.get(script)?.frameAt(Number(line), Number(column)))
      .filter((frame) => frame !== undefined);
    // One statement may take several JavaScript frames, and a paragraph that performs itself takes them all.
    return frames.filter(({ file, line }, i) => i === 0 || file !== frames[i - 1].file || line !== frames[i - 1].line);
  }
}

/** The names by which a program can be called. */
export function namesOf({ id, entries }: ProgramSummary): string[] {
  return [id, ...entries];
}

function reasonFor(error: unknown): Omit<Failure, 'frames'> {
  if (error instanceof Fault) return { code: error.code, reason: error.message };
  if (error instanceof Transfer) return { code: 'transfer', reason: `The program was ended by: ${error.verb}` };
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return {
      code: 'stack-overflow',
      reason: 'PERFORMs or CALLs are nested too deeply; does a paragraph perform itself?',
    };
  }
  if (error instanceof Error && 'syscall' in error) return { code: 'system', reason: error.message };
  return { code: 'internal', reason: `cobmon failed while running this program: ${causeOf(error)}` };
}
