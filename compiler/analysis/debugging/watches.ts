// What the debugging sections watch, and the statements that run one.
import { unknownDebuggingSubject } from '../../diagnostics/reports.ts';
import type { Origin } from '../../source/word.ts';
import type { Operand, Reference } from '../../syntax/ast/operands.ts';
import type { DebuggingSubject, Entry, Section } from '../../syntax/ast/program.ts';
import type { Statement } from '../../syntax/ast/statements.ts';
import { textLiteral } from '../../syntax/operands.ts';
import { asCharacters, figurative, madeStatement, move, named, perform, when } from '../made.ts';
import type { Cd, Declarations, File, Item } from '../model.ts';
import { madeEntry } from '../registers.ts';
import { declareSection } from '../storage.ts';

export interface Watch {
  section: Section;
  allReferences: boolean;
}

/** What a debugging section finds in DEBUG-ITEM. */
export interface Occasion {
  at: Origin;
  name: string;
  /** If absent, the line of `at`. */
  line?: Operand;
  contents?: Operand | Item;
  subscripts?: Reference['subscripts'];
}

const SWITCH = 'debugging-on';
/** How control last moved, and from which line: kept for the procedure that it moves to. */
export const TRANSFER = { cause: 'transfer-cause', line: 'transfer-line' };
const LEAST_CONTENTS_LENGTH = 30;

export class Watches {
  private readonly data = new Map<Item | File | Cd, Watch>();
  private readonly procedures: (DebuggingSubject & Watch)[] = [];

  constructor(
    sections: readonly Section[],
    private readonly program: Declarations,
  ) {
    for (const section of sections) {
      for (const subject of section.use?.kind === 'debugging' ? section.use.subjects : []) this.add(subject, section);
    }
    const { at } = sections[0];
    const lengths = [...this.data.keys()].map((subject) => areaOf(subject).length);
    declareSection(debugEntries(at, Math.max(LEAST_CONTENTS_LENGTH, ...lengths)), 'working', program);
    program.scope.declare({ kind: 'switch-status', name: SWITCH, at, global: false, system: 'DEBUG', on: true });
  }

  get watchesProcedures(): boolean {
    return this.procedures.length > 0;
  }

  onData({ name, qualifiers }: Reference): (Watch & { subject: Item | File | Cd }) | undefined {
    const subject = this.program.scope.matches(name, qualifiers)[0] as Item | File | Cd;
    const watch = this.data.get(subject);
    return watch && { ...watch, subject };
  }

  /** A section is in no section itself. */
  onProcedure(name: string, section: string | undefined): Watch | undefined {
    return this.procedures.find((each) => (each.name ?? name) === name && (each.qualifiers[0] ?? section) === section);
  }

  /** Fills in DEBUG-ITEM and performs the section, if the run has asked for debugging. */
  run({ section }: Watch, { at, name, line = lineOf(at), contents, subscripts = [] }: Occasion): Statement {
    const fill = [
      move(figurative(at, 'SPACE'), named(at, 'DEBUG-ITEM')),
      move(line, named(at, 'DEBUG-LINE')),
      move(textLiteral(name, at), named(at, 'DEBUG-NAME')),
      ...subscripts.slice(0, 3).flatMap((value, index) => {
        const targets = [named(at, `DEBUG-SUB-${index + 1}`)];
        return value.kind === 'all' ? [] : madeStatement(at, { kind: 'set', targets, value });
      }),
      ...(contents ? [this.moveContents(contents, at)] : []),
    ];
    const condition = { kind: 'bare', at, operand: named(at, SWITCH) } as const;
    return when(condition, [...fill, perform({ first: { at, name: section.name ?? '' } })]);
  }

  private moveContents(contents: Operand | Item, at: Origin): Statement {
    const target = named(at, 'DEBUG-CONTENTS');
    if (contents.kind !== 'item') return move(contents, target);
    // A record may have no name to be found by.
    const source = asCharacters(named(at, contents.name));
    this.program.source.meanings.set(source, contents);
    return { ...move(source, target), references: [target] };
  }

  private add(subject: DebuggingSubject, section: Section): void {
    const { name, qualifiers, at, allReferences = false } = subject;
    const { scope, source, syntax } = this.program;
    const isNamed = (each: { name?: string }): boolean => each.name === name;
    if (
      name === undefined ||
      syntax.procedure.sections.some((each) => isNamed(each) || each.paragraphs.some(isNamed))
    ) {
      this.procedures.push({ ...subject, section, allReferences });
    } else if (scope.matches(name).length === 0) {
      source.diagnostics.report(unknownDebuggingSubject(name), at);
    } else {
      const meaning = source.diagnostics.attempt(() => scope.resolve({ name, qualifiers, at }));
      const isData = meaning?.kind === 'item' || meaning?.kind === 'file' || meaning?.kind === 'cd';
      if (isData) this.data.set(meaning, { section, allReferences });
      else if (meaning) source.diagnostics.report(unknownDebuggingSubject(name), at);
    }
  }
}

/** What DEBUG-CONTENTS shows of each. */
export function areaOf(subject: Item | File | Cd): Item {
  if (subject.kind === 'file') return subject.records.reduce((a, b) => (b.length > a.length ? b : a));
  return subject.kind === 'cd' ? subject.record : subject;
}

export function lineOf(at: Origin): Operand {
  return textLiteral(String(at.line).padStart(6), at);
}

function debugEntries(at: Origin, contentsLength: number): Entry[] {
  const subscript = (number: number): Entry => ({
    ...madeEntry(at, 2, `DEBUG-SUB-${number}`, 'S9(4)'),
    sign: 'leading-separate',
  });
  const fields = [
    madeEntry(at, 2, 'DEBUG-LINE', 'X(6)'),
    madeEntry(at, 2, 'DEBUG-NAME', 'X(30)'),
    ...[1, 2, 3].map(subscript),
  ];
  return [
    madeEntry(at, 1, 'DEBUG-ITEM'),
    ...fields.flatMap((field) => [field, madeEntry(at, 2, undefined, 'X')]),
    madeEntry(at, 2, 'DEBUG-CONTENTS', `X(${contentsLength})`),
    madeEntry(at, 1, TRANSFER.cause, 'X(13)'),
    madeEntry(at, 1, TRANSFER.line, 'X(6)'),
  ];
}
