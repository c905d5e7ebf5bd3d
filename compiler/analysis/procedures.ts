// Numbers the paragraphs, and finds them by name.
import { didYouMean, reject } from '../diagnostics/diagnostics.ts';
import { ambiguousName, unknownProcedure } from '../diagnostics/procedure.ts';
import type { Origin } from '../source/word.ts';
import type { ProcedureName, ProcedureRange } from '../syntax/ast/operands.ts';
import type { Paragraph, ProcedureDivision, Section } from '../syntax/ast/program.ts';
import type { Statement, StatementOf } from '../syntax/ast/statements.ts';
import { append } from './scope.ts';

/** What becomes one method: a paragraph, the sentences under a section header, or the part after an ENTRY. */
export interface Block {
  label: number;
  name: string;
  at: Origin;
  section: Section;
  sentences: Statement[][];
  /** The ENTRY statement that it begins with. */
  entry?: StatementOf<'entry'>;
  /** The blocks that its GO TO statements can reach, as written or as altered. */
  jumps: Set<number>;
  performs: Set<Range>;
  /** Control can reach its end. */
  fallsThrough: boolean;
  /** It, or something that it performs, can end the program's call. */
  exits: boolean;
  /** Its method is a generator. */
  waits: boolean;
}

export interface Span {
  first: number;
  last: number;
}

/** What a PERFORM runs. */
export interface Range extends Span {
  /** The blocks that control can reach before it comes to the end of `last`. */
  body: Block[];
  /** It is not well nested, so it needs a return point and cannot be a call. */
  open: boolean;
  exits: boolean;
  waits: boolean;
}

interface Procedure extends Span {
  section: Section;
  isSection: boolean;
}

export class Procedures {
  readonly blocks: Block[] = [];
  readonly ranges = new Map<string, Range>();
  readonly sections = new Map<Section, Span>();
  /** The blocks that ALTER statements name. */
  readonly altered = new Set<Block>();
  readonly declaratives: { section: Section; span: Span }[] = [];
  private readonly byName = new Map<string, Procedure[]>();
  private readonly found = new Map<ProcedureName, Span>();

  constructor({ sections }: ProcedureDivision) {
    for (const section of sections) this.addSection(section);
  }

  /** Where the program starts: after the declaratives. */
  get start(): number {
    return this.blocks.find(({ section }) => !section.declarative)?.label ?? this.blocks.length;
  }

  /** A paragraph of the section that names it wins over those of other sections. */
  resolve(written: ProcedureName, from: Section): void {
    const { name, section, at } = written;
    const inSection = this.byName.get(`${name} ${section ?? from.name}`) ?? [];
    const found = inSection.length > 0 || section ? inSection : (this.byName.get(name) ?? []);
    const spelling = section ? `${name} OF ${section}` : name;
    if (found.length === 0)
      reject(
        unknownProcedure(
          spelling,
          didYouMean(
            name,
            this.blocks.map((block) => block.name).filter((each) => each !== name),
          ),
        ),
        at,
      );
    const sections = found.filter(({ isSection }) => isSection);
    if (found.length > 1 && sections.length !== 1) {
      const choices = new Set(found.flatMap((each) => (each.section.name ? [`${name} OF ${each.section.name}`] : [])));
      reject(ambiguousName(spelling, choices.size > 1 ? [...choices].slice(0, 3) : []), at);
    }
    this.found.set(written, sections[0] ?? found[0]);
  }

  /** Of a name that has been resolved. */
  spanOf(name: ProcedureName): Span {
    return this.found.get(name) as Span;
  }

  rangeOf({ first, last = first }: ProcedureRange): Range {
    return this.range({ first: this.spanOf(first).first, last: this.spanOf(last).last });
  }

  range({ first, last }: Span): Range {
    const key = `${first} ${last}`;
    const range = this.ranges.get(key) ?? { first, last, body: [], open: false, exits: false, waits: false };
    this.ranges.set(key, range);
    return range;
  }

  private addSection(section: Section): void {
    const first = this.blocks.length;
    if (section.paragraphs.length === 0) this.addBlock(section.name ?? 'START', section.at, section);
    for (const paragraph of section.paragraphs) this.addParagraph(paragraph, section);
    const isSectionExit = (statement: Statement): boolean => statement.kind === 'exit' && statement.what === 'SECTION';
    if (this.blocks.slice(first).some((block) => statementsOf(block).some(isSectionExit))) {
      this.addBlock(`${section.name ?? 'START'}-END`, section.at, section);
    }
    const span = { first, last: this.blocks.length - 1 };
    this.sections.set(section, span);
    if (section.use) this.declaratives.push({ section, span });
    if (section.name) append(this.byName, section.name, { ...span, section, isSection: true });
  }

  private addParagraph({ name, at, sentences }: Paragraph, section: Section): void {
    const shown = name ?? section.name ?? 'START';
    let block = this.addBlock(shown, at, section);
    const first = block.label;
    for (const sentence of sentences) {
      block.sentences.push([]);
      for (const statement of sentence) {
        if (statement.kind === 'entry') {
          block = Object.assign(this.addBlock(shown, statement.at, section), { entry: statement, sentences: [[]] });
        }
        block.sentences[block.sentences.length - 1].push(statement);
      }
    }
    const procedure = { first, last: block.label, section, isSection: false };
    for (const key of name ? [name, `${name} ${section.name}`] : []) append(this.byName, key, procedure);
  }

  private addBlock(name: string, at: Origin, section: Section): Block {
    const flow = {
      jumps: new Set<number>(),
      performs: new Set<Range>(),
      fallsThrough: true,
      exits: false,
      waits: false,
    };
    const block = { label: this.blocks.length, name, at, section, sentences: [], ...flow };
    this.blocks.push(block);
    return block;
  }
}

/** Every statement of a block, those inside others too, in the order of the text. */
export function statementsOf({ sentences }: Pick<Block, 'sentences'>): Statement[] {
  const all: Statement[] = [];
  const visit = (statement: Statement): void => {
    all.push(statement);
    for (const inner of statement.blocks) inner.forEach(visit);
  };
  for (const sentence of sentences) sentence.forEach(visit);
  return all;
}

/** Statements that the compiler adds have no words. */
export function firstWritten(block: Block): Statement | undefined {
  return statementsOf(block).find(({ words }) => words.length > 0);
}
