// Runs the debugging sections that watch procedures. Whatever moves control first notes how it does so, and a watched
// procedure begins by passing that note on.
import type { Origin } from '../../source/word.ts';
import type { ProcedureName, ProcedureRange } from '../../syntax/ast/operands.ts';
import type { Paragraph, Section } from '../../syntax/ast/program.ts';
import type { Statement, StatementOf } from '../../syntax/ast/statements.ts';
import { textLiteral } from '../../syntax/operands.ts';
import { madeSection, move, named, perform, repeat } from '../made.ts';
import { lineOf, TRANSFER, type Watches } from './watches.ts';

const FILE_VERBS = new Set<Statement['kind']>(['open', 'close', 'read', 'write', 'rewrite', 'delete', 'start']);

export class ProcedureWatcher {
  /** Paragraphs that stand between a SORT and its procedures, to note the transfer. */
  readonly goBetweens: Section;

  constructor(
    private readonly watches: Watches,
    private readonly sections: readonly Section[],
  ) {
    this.goBetweens = madeSection(sections[0].at, 'Debugging', []);
  }

  watchStatement(statement: Statement, section: Section): Statement[] {
    const { at } = statement;
    switch (statement.kind) {
      case 'go-to':
        return [...note(' ', at), statement];
      case 'exit':
        return [...note('FALL THROUGH', at), statement];
      case 'perform':
        return statement.range ? notedEachTime(statement) : [statement];
      case 'alter':
        return [statement, ...statement.changes.flatMap((change) => this.altered(change, section, at))];
      case 'sort':
        return [this.throughGoBetweens(statement, section)];
      case 'entry':
        return [statement, ...note('START PROGRAM', at)];
      default:
        return FILE_VERBS.has(statement.kind) ? [...note('USE PROCEDURE', at), statement] : [statement];
    }
  }

  /** A section's header becomes a paragraph of its own, as control can reach the first paragraph without passing it. */
  watchSection(section: Section, startsProgram: boolean): void {
    for (const paragraph of section.paragraphs) this.watchParagraph(paragraph, paragraph.name, section.name);
    const header: Paragraph = { at: section.at, sentences: [] };
    if (section.name) this.watchParagraph(header, section.name, undefined);
    const first = section.paragraphs.flatMap(({ sentences }) => sentences.flat()).find(({ words }) => words.length > 0);
    if (startsProgram) header.sentences.unshift(note('START PROGRAM', first?.at ?? section.at));
    section.paragraphs.unshift(header);
  }

  private watchParagraph({ at, sentences }: Paragraph, name: string | undefined, section: string | undefined): void {
    sentences.push(note('FALL THROUGH', sentences.flat().at(-1)?.at ?? at));
    const watch = name === undefined ? undefined : this.watches.onProcedure(name, section);
    if (!name || !watch) return;
    const [line, contents] = [named(at, TRANSFER.line), named(at, TRANSFER.cause)];
    sentences.unshift([this.watches.run(watch, { at, name, line, contents })]);
  }

  private altered(
    { paragraph, target }: StatementOf<'alter'>['changes'][number],
    from: Section,
    at: Origin,
  ): Statement[] {
    const { name, section } = this.qualified(paragraph, from);
    const watch = this.watches.onProcedure(name, section);
    const contents = textLiteral(target.section ? `${target.name} OF ${target.section}` : target.name, at);
    return watch ? [this.watches.run(watch, { at, name, contents })] : [];
  }

  private throughGoBetweens(statement: StatementOf<'sort'>, from: Section): Statement {
    const { at, words } = statement;
    const { paragraphs } = this.goBetweens;
    statement.procedures = [];
    for (const side of ['input', 'output'] as const) {
      const range = statement[side];
      if (!range || Array.isArray(range)) continue;
      const whole: ProcedureRange = {
        first: this.qualified(range.first, from),
        last: range.last && this.qualified(range.last, from),
      };
      const first = { at, name: `sort-${side}-${paragraphs.length + 1}` };
      const cause = `${words[0].text} ${side.toUpperCase()}`;
      paragraphs.push({ ...first, sentences: [[...note(cause, at), perform(whole)]] });
      statement[side] = { first };
      statement.procedures.push(first);
    }
    return statement;
  }

  /** A name that means the same wherever it stands. */
  private qualified(name: ProcedureName, from: Section): ProcedureName {
    const holder = [from, ...this.sections].find(({ paragraphs }) =>
      paragraphs.some((each) => each.name === name.name),
    );
    return { ...name, section: name.section ?? holder?.name };
  }
}

function note(cause: string, at: Origin): Statement[] {
  return [move(textLiteral(cause, at), named(at, TRANSFER.cause)), move(lineOf(at), named(at, TRANSFER.line))];
}

function notedEachTime(statement: StatementOf<'perform'>): Statement[] {
  const { loop, at } = statement;
  if (!loop) return [...note('PERFORM LOOP', at), statement];
  return [repeat(at, loop, [...note('PERFORM LOOP', at), { ...statement, loop: undefined, references: [] }])];
}
