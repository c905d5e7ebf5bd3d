import type { Argument } from './argument.ts';
import type { CobolFile, FileDescription } from './files/file.ts';
import { NO_END, perform } from './perform.ts';
import type { Jump } from './perform.ts';
import { missingProgram, Program } from './program.ts';
import type { BatchUnit } from './run-unit.ts';

/** A program compiled for a batch run, where every statement finishes before it returns. */
export abstract class BatchProgram<Parent = unknown> extends Program<BatchUnit, Parent> {
  invoke(args: readonly Argument[], name: string): void {
    const restore = this.arrive();
    try {
      this.run(this.enter(args, name), NO_END);
    } finally {
      this.leave(restore);
    }
  }

  /** Runs paragraphs from outside any PERFORM of this program. */
  run(first: number, last: number): Jump {
    return perform(this, first, last);
  }

  protected canCall(name: string): boolean {
    return this.callee(name) !== undefined || this.unit.host.entryPoint?.(name) !== undefined;
  }

  protected call(name: string, args: readonly Argument[]): void {
    const callee = this.callee(name) as BatchProgram | undefined;
    if (callee) {
      callee.invoke(args, name);
      this.calleeCode = this.unit.returnCode;
      return;
    }
    const service = this.unit.host.entryPoint?.(name);
    if (!service) throw missingProgram(name);
    this.calleeCode = service(args);
  }

  protected accept(device: string): string {
    return this.unit.host.accept(device) ?? '';
  }

  protected file(description: FileDescription): CobolFile {
    return this.unit.host.file(description);
  }
}
