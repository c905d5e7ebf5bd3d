// Runs the debugging sections that watch items, files and CDs, around the statements that name them.
import type { Condition, Operand, Reference } from '../../syntax/ast/operands.ts';
import type { Branches, Statement, StatementOf, Varying } from '../../syntax/ast/statements.ts';
import { numberLiteral } from '../../syntax/operands.ts';
import { asCharacters, madeStatement, move, referencesIn, repeat, when } from '../made.ts';
import { statementsOf } from '../procedures.ts';
import { areaOf, type Watches } from './watches.ts';

const FILE_VERBS = new Set<Statement['kind']>(['open', 'close', 'read', 'delete', 'start']);
const CD_VERBS = new Set<Statement['kind']>(['switch-path', 'send', 'receive', 'accept-count', 'purge']);
/** These change nothing that they name, and may never come to their end. */
const TRANSFERS = new Set<Statement['kind']>(['if', 'evaluate', 'search', 'go-to', 'perform', 'stop-run', 'goback']);

/** The statement, with whatever must run before and after it. */
export function watchData(statement: Statement, watches: Watches): Statement[] {
  const runsFor = (references: readonly Reference[], changed: readonly unknown[]): Statement[] =>
    runs(statement, references, changed, watches);
  if (runsFor(statement.references, statement.references).length === 0) return [statement];
  if (statement.kind === 'perform' && statement.loop && statement.loop.kind !== 'times' && !hasExit(statement)) {
    return unrolled(statement, runsFor);
  }
  if (TRANSFERS.has(statement.kind)) return [...runsFor(statement.references, []), statement];
  let before: Statement[] = [];
  let { references } = statement;
  if ((statement.kind === 'write' || statement.kind === 'rewrite') && watches.onData(statement.record)) {
    // The section sees the record that is about to be written.
    const { record, from } = statement;
    before = [...(from ? [move(from, record)] : []), ...runsFor([record], [record])];
    statement.from = undefined;
    references = references.filter((reference) => reference !== record);
  }
  return [...before, ...followedBy(statement, () => runsFor(references, changedBy(statement)))];
}

/** One run for each thing watched, however often the statement names it. */
function runs(
  statement: Statement,
  references: readonly Reference[],
  changed: readonly unknown[],
  watches: Watches,
): Statement[] {
  const found = new Map<unknown, Statement>();
  for (const reference of references) {
    const watch = watches.onData(reference);
    if (!watch) continue;
    const { subject } = watch;
    const occasion = { at: statement.at, name: [reference.name, ...reference.qualifiers].join(' OF ') };
    if (subject.kind === 'item' && (watch.allReferences || changed.includes(reference))) {
      const isComplete = reference.subscripts.length === subject.dimensions.length;
      const contents = isComplete ? asCharacters({ ...reference, slice: undefined }) : undefined;
      found.set(subject, watches.run(watch, { ...occasion, contents, subscripts: reference.subscripts }));
    } else if (subject.kind !== 'item' && (subject.kind === 'file' ? FILE_VERBS : CD_VERBS).has(statement.kind)) {
      const showsArea = subject.kind === 'cd' || statement.kind === 'read';
      found.set(subject, watches.run(watch, { ...occasion, contents: showsArea ? areaOf(subject) : undefined }));
    }
  }
  return [...found.values()];
}

/** After a statement, but before its conditional phrases. A READ or RECEIVE that got nothing runs nothing. */
function followedBy(statement: Statement, made: () => Statement[]): Statement[] {
  const getsData = statement.kind === 'read' || statement.kind === 'receive' || statement.kind === 'return';
  const phrases = Object.values(statement).find(isWritten);
  const branches = phrases ?? (statement.kind === 'read' ? statement.invalidKey : undefined);
  if (!branches) return [statement, ...made()];
  if (!getsData) branches.on?.unshift(...made());
  if (!branches.notOn) statement.blocks.push((branches.notOn = []));
  branches.notOn.unshift(...made());
  return [statement];
}

function isWritten(value: unknown): value is Branches {
  const { on, notOn } = (value ?? {}) as Branches;
  return Array.isArray(on ?? notOn);
}

function changedBy(statement: Statement): (Operand | undefined)[] {
  switch (statement.kind) {
    case 'arithmetic':
      return [...statement.receivers.map(({ reference }) => reference), statement.remainder];
    case 'move':
    case 'initialize':
    case 'set':
      return statement.targets;
    case 'accept':
      return [statement.target];
    case 'string':
      return [statement.target, statement.pointer];
    case 'unstring':
      return [...statement.targets.flatMap(Object.values), statement.pointer, statement.tallying];
    case 'inspect':
      return [...statement.tallying.map(({ counter }) => counter), statement.replacing[0] && statement.subject];
    case 'convert':
      return [statement.subject];
    case 'examine':
      return [statement.phrase.replacement && statement.subject];
    case 'read':
    case 'return':
    case 'receive':
      return [statement.into];
    case 'release':
      return [statement.from && statement.record];
    case 'call':
      return [statement.returning];
    default:
      return [];
  }
}

function hasExit({ body = [] }: StatementOf<'perform'>): boolean {
  return statementsOf({ sentences: [body] }).some((each) => each.kind === 'exit' && /PERFORM|CYCLE/.test(each.what));
}

type RunsFor = (references: readonly Reference[], changed: readonly unknown[]) => Statement[];

/** A loop's own steps written out, as a section runs after each setting of a variable and each test. */
function unrolled(statement: StatementOf<'perform'>, runsFor: RunsFor): Statement[] {
  const { loop, at } = statement;
  if (!loop || loop.kind === 'times') return [statement];
  const once = { ...statement, loop: undefined, references: [] };
  const tested = (until: Condition): Statement[] => runsFor(referencesIn(until), referencesIn(until));
  const set = ({ variable, from, by }: Varying, operator?: '+'): Statement[] => {
    const setting = madeStatement(at, { kind: 'set', targets: [variable], operator, value: operator ? by : from });
    return [setting, ...runsFor(setting.references, setting.references)];
  };
  const until = (condition: Condition, body: Statement[], step: Statement[] = []): Statement[] => {
    const shape = { kind: 'until', until: condition, testAfter: loop.testAfter } as const;
    if (!loop.testAfter) return [...tested(condition), repeat(at, shape, [...body, ...step, ...tested(condition)])];
    const leave = when(condition, [madeStatement(at, { kind: 'exit', what: 'PERFORM' })]);
    const never: Condition = {
      kind: 'relation',
      at,
      subject: numberLiteral(0, at),
      relation: '=',
      object: numberLiteral(1, at),
    };
    return [repeat(at, { ...shape, until: never }, [...body, ...tested(condition), leave, ...step])];
  };
  if (loop.kind === 'until') return until(loop.until, [once]);
  const vary = ([level, ...inner]: Varying[]): Statement[] => {
    const body = inner.length > 0 ? vary(inner) : [once];
    if (loop.testAfter) return [...set(level), ...until(level.until, body, set(level, '+'))];
    return until(level.until, body, [...set(level, '+'), ...inner.flatMap((each) => set(each))]);
  };
  return [...(loop.testAfter ? [] : loop.levels.flatMap((level) => set(level))), ...vary(loop.levels)];
}
