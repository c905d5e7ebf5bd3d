import type { Area, Cd, Declarations, File, Meaning, MeaningOf, ProgramModel, Source } from '../analysis/model.ts';
import type { Block } from '../analysis/procedures.ts';
import { expectKind } from '../analysis/scope.ts';
import type { Dialect } from '../dialects.ts';
import type { Reference } from '../syntax/ast/operands.ts';
import type { Statement } from '../syntax/ast/statements.ts';
import { Code } from './code.ts';
import type { Label } from './code.ts';
import type { Members } from './members.ts';
import type { ModuleScope, RuntimeName } from './module-scope.ts';
import { Names } from './names.ts';

/** Where the emitter is: in one method or function of one program. */
export class Context {
  readonly code = new Code();
  readonly source: Source;
  readonly dialect: Dialect;
  readonly members: Members;
  /** The method must begin by taking `ws` from `this`. */
  usesWorkingStorage = false;
  /** Where NEXT SENTENCE, EXIT PERFORM and EXIT PERFORM CYCLE go from here. */
  labels: { sentence?: Label; loop?: Label; cycle?: Label } = {};
  readonly emitted = new Set<Statement>();
  private readonly locals = new Names();

  constructor(
    readonly program: ProgramModel,
    readonly module: ModuleScope,
    /** The paragraph whose method this is, if it is one's. */
    readonly block?: Block,
  ) {
    this.source = program.source;
    this.dialect = program.source.options.dialect;
    this.members = module.membersOf(program);
  }

  /** A call of a runtime function. Arguments that are undefined at the end are left out. */
  call(name: RuntimeName, ...args: (string | number | undefined)[]): string {
    while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
    return `${this.module.use(name)}(${args.map(String).join(', ')})`;
  }

  /** The same, as a statement. */
  run(name: RuntimeName, ...args: (string | number | undefined)[]): void {
    this.code.line(`${this.call(name, ...args)};`);
  }

  /** Something that may wait under a monitor. */
  wait(code: string): string {
    return this.source.options.monitored ? `yield* ${code}` : code;
  }

  local(name: string): string {
    return this.locals.claim(name);
  }

  /** Works something out now, for use later. */
  constant(name: string, value: string): string {
    const local = this.local(name);
    this.code.line(`const ${local} = ${value};`);
    return local;
  }

  /** The object of this program, or of one that contains it. */
  pathTo(owner: Declarations): string {
    let path = 'this';
    for (let program: Declarations | undefined = this.program; program && program !== owner; program = program.parent)
      path += '.parent';
    return path;
  }

  member(subject: Area | File | Cd): string {
    if (subject.kind === 'working' && subject.owner === this.program && this.block) {
      this.usesWorkingStorage = true;
      return 'ws';
    }
    return `${this.pathTo(subject.owner)}.${this.module.membersOf(subject.owner).nameOf(subject)}`;
  }

  /** Of a reference that has been resolved. */
  meaningOf(reference: Reference): Meaning {
    return this.source.meanings.get(reference) ?? this.program.scope.resolve(reference);
  }

  expect<Kind extends Meaning['kind']>(kind: Kind, reference: Reference): MeaningOf<Kind> {
    return expectKind(kind, this.meaningOf(reference), reference.at);
  }
}
