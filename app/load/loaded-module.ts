import { compileFunction, runInThisContext } from 'node:vm';
import type { DataMap } from '../../compiler/emit/data-map.ts';
import type { CobolFrame } from '../../runtime/cobol/fault.ts';
import * as runtime from '../../runtime/cobol/index.ts';
import type { ProgramDefinition } from '../../runtime/cobol/library.ts';
import { showDataByName } from './data-view.ts';
import { RUNTIME_PARAMETER } from './module.ts';
import type { StrippedModule } from './module.ts';
import { debuggerComment, frameFinder, isInspected } from './positions.ts';

interface ModuleExports {
  default: ProgramDefinition[];
  hits?: ArrayLike<number>;
  dataMaps?: [program: { prototype: object }, DataMap][];
}

export interface StatementHits {
  file: string;
  line: number;
  count: number;
}

/** One source file's programs. Its code is first run when one of them is asked for. */
export class LoadedModule {
  private evaluated: ModuleExports | undefined;
  private findFrame: ReturnType<typeof frameFinder> | undefined;

  constructor(
    /** How JavaScript stacks name it. */
    readonly scriptName: string,
    private readonly module: StrippedModule,
  ) {}

  get programs(): readonly ProgramDefinition[] {
    return (this.evaluated ??= this.evaluate()).default;
  }

  /** Empty unless it was compiled with `coverage`. */
  get hits(): StatementHits[] {
    return this.module.statements.map((statement, i) => ({ ...statement, count: this.evaluated?.hits?.[i] ?? 0 }));
  }

  /** The statement at a place in the JavaScript, counting from 1 as stacks do. */
  frameAt(line: number, column: number): CobolFrame | undefined {
    this.findFrame ??= frameFinder(this.module);
    return this.findFrame(line - 1, column - 1);
  }

  private evaluate(): ModuleExports {
    const { module, scriptName: filename } = this;
    if (!isInspected()) return compileFunction(module.javascript, [RUNTIME_PARAMETER], { filename })(runtime);
    // A debugger gets its chance to set breakpoints before a script runs, but not before a compiled function does.
    const script = `((${RUNTIME_PARAMETER}) => {${module.javascript}\n})${debuggerComment(module)}`;
    const exports = runInThisContext(script, { filename })(runtime) as ModuleExports;
    for (const [program, map] of exports.dataMaps ?? []) showDataByName(program, map);
    return exports;
  }
}
