// What every compiled program inherits: being called, calling, and the programs that it contains.
import type { Argument } from './argument.ts';
import { Fault, StopRun } from './fault.ts';
import type { ProgramDefinition } from './library.ts';
import type { Jump, Paragraphs } from './perform.ts';
import type { RunUnit } from './run-unit.ts';
import type { Waiting } from './waiting.ts';

/** Something that a program holds open: a file, or a sort. */
export interface Abandonable {
  abandon(): void;
}

export abstract class Program<Unit extends RunUnit = RunUnit, Parent = unknown> implements Paragraphs {
  /** EXIT PROGRAM does nothing in the main program of a batch run. */
  isMain = false;
  readonly definition = this.constructor as unknown as ProgramDefinition;
  /** The argument lists of CALL statements that are the same each time, made on first use. */
  protected readonly argumentLists: (readonly Argument[] | undefined)[] = [];
  /** Those that are the same for as long as the LINKAGE records stay where they are. */
  protected linkedLists: (readonly Argument[] | undefined)[] = [];
  /** The RETURN-CODE of the last program called, which a program that never mentions it hands on. */
  protected calleeCode = 0;
  private readonly held: Abandonable[] = [];
  private inner: Map<string, Program> | undefined;
  private activations = 0;

  constructor(
    readonly unit: Unit,
    /** The program that contains this one. */
    readonly parent: Parent,
  ) {}

  abstract paragraph(label: number): Jump | Waiting<Jump>;

  /** Gives the LINKAGE records their storage, and says which paragraph comes first. */
  protected abstract enter(args: readonly Argument[], name: string): number;

  /** The programs written directly inside this one. */
  protected contains(): readonly ProgramDefinition[] {
    return [];
  }

  /** For a RECURSIVE program: notes the storage that belongs to the call in progress, and gives a way to restore it. */
  protected suspend(): () => void {
    throw new Fault(
      'recursive-call',
      `${this.definition.id} was called again before it had returned, and is not RECURSIVE`,
    );
  }

  protected exitCode(): number {
    return this.calleeCode;
  }

  /** Closes what this program and those inside it have left open. */
  release(): void {
    for (const each of this.held) each.abandon();
    for (const program of this.inner?.values() ?? []) program.release();
  }

  /** For whatever is about to forget this program. */
  cancel(): void {
    if (this.activations > 0)
      throw new Fault('cancel-active', `${this.definition.id} cannot be cancelled while it is running`);
    this.release();
  }

  /** A LINKAGE record has been given other storage. */
  relinked(): void {
    if (this.linkedLists.length > 0) this.linkedLists = [];
  }

  protected hold<T extends Abandonable>(resource: T): T {
    this.held.push(resource);
    return resource;
  }

  protected stopRun(): never {
    this.unit.returnCode = this.exitCode();
    throw new StopRun();
  }

  /** CANCEL. */
  protected cancelProgram(name: string): void {
    const holder = this.holderOf(name);
    if (holder) holder.forget(name);
    else this.unit.cancel(name);
  }

  protected callee(name: string): Program | undefined {
    const holder = this.holderOf(name);
    return holder ? holder.load(name) : (this.unit.find(name) as Program | undefined);
  }

  /** Gives what `leave` must be given. */
  protected arrive(): (() => void) | undefined {
    const restore = this.activations > 0 ? this.suspend() : undefined;
    this.activations++;
    this.relinked();
    return restore;
  }

  protected leave(restore: (() => void) | undefined): void {
    this.activations--;
    this.unit.returnCode = this.exitCode();
    restore?.();
    this.relinked();
    if (!this.definition.initial) return;
    if (this.parent instanceof Program) this.parent.forget(this.definition.id);
    else this.unit.cancel(this.definition.id);
  }

  /** The program that contains the one named, if this one may call it: this one itself, or any outer one if COMMON. */
  private holderOf(name: string, commonOnly = false): Program | undefined {
    if (this.contains().some(({ id, common }) => id === name && (common || !commonOnly))) return this;
    return this.parent instanceof Program ? this.parent.holderOf(name, true) : undefined;
  }

  private load(name: string): Program | undefined {
    const inner = (this.inner ??= new Map());
    const definition = this.contains().find(({ id }) => id === name);
    if (definition && !inner.has(name)) inner.set(name, new definition(this.unit as never, this as never));
    return inner.get(name);
  }

  private forget(name: string): void {
    this.inner?.get(name)?.cancel();
    this.inner?.delete(name);
  }
}

export function missingProgram(name: string): Fault {
  return new Fault('missing-program', `There is no program ${name} to call`);
}

export function notAvailable(what: string): never {
  throw new Fault('unsupported', `${what} is not available here`);
}
