import type { Cd } from '../../../runtime/cobol/communication.ts';
import type { FileDescription, OpenMode, Organization } from '../../../runtime/cobol/files/file.ts';
import type { SignPosition } from '../../../runtime/cobol/number-format.ts';
import type { Word } from '../../source/word.ts';
import type { Literal, Node, Operand, Reference } from './operands.ts';
import type { ReportEntry } from './reports.ts';
import type { SortKeyPhrase, Statement } from './statements.ts';

export interface ProgramSyntax extends Node {
  id: string;
  attributes: ('COMMON' | 'INITIAL' | 'RECURSIVE')[];
  environment: Environment;
  data: DataDivision;
  procedure: ProcedureDivision;
  contained: ProgramSyntax[];
}

export interface Environment {
  debuggingMode: boolean;
  collatingSequence?: Word;
  decimalComma: boolean;
  currency?: string;
  specialNames: SpecialName[];
  selects: Select[];
  /** SAME RECORD AREA: the files of each clause. */
  sharedAreas: string[][];
}

/** A literal, `literal THRU literal`, or several joined by ALSO. A number is a position in the code page. */
export interface CharacterSpan {
  characters: Literal[];
  thru?: Literal;
}

export type SpecialName = Node &
  (
    | { kind: 'mnemonic'; system: string; name?: string; statuses: { name: string; on: boolean }[] }
    | { kind: 'alphabet'; name: string; order: 'NATIVE' | 'ASCII' | 'EBCDIC' | CharacterSpan[] }
    | { kind: 'class'; name: string; members: CharacterSpan[] }
    | { kind: 'symbolic'; characters: { name: string; position: number }[]; alphabet?: Word }
  );

export interface Select extends Node {
  name: string;
  optional: boolean;
  /** The literal or word that names the file outside the program. */
  assign?: Word;
  organization?: Organization;
  access?: FileDescription['access'];
  recordKey?: Reference;
  alternateKeys: { key: Reference; duplicates: boolean }[];
  relativeKey?: Reference;
  nominalKey?: Reference;
  status?: Reference;
}

export interface DataDivision {
  files: FileEntry[];
  working: Entry[];
  local: Entry[];
  linkage: Entry[];
  cds: CdEntry[];
  reports: ReportEntry[];
}

export interface FileEntry extends Node {
  name: string;
  /** An SD. */
  sort: boolean;
  external?: boolean;
  global?: boolean;
  record?: { varying: boolean; min?: number; max?: number; depending?: Reference };
  recordingMode?: string;
  linage?: { lines: Operand; footing?: Operand; top?: Operand; bottom?: Operand };
  codeSet?: Word;
  reports?: Word[];
  entries: Entry[];
}

export interface CdEntry extends Node {
  name: string;
  direction: Cd['direction'];
  initial: boolean;
  /** By the clause that names them, as `SYMBOLIC QUEUE` is `QUEUE`. */
  fields: Map<string, Word>;
  /** The names given in order with no clauses, FILLER too. */
  positional: Word[];
  destinations?: { count: number; indexes: Word[] };
  entries: Entry[];
}

export type Usage =
  'DISPLAY' | 'BINARY' | 'PACKED-DECIMAL' | 'COMP' | `COMP-${1 | 2 | 3 | 4 | 5}` | 'INDEX' | 'POINTER';

export interface Occurs {
  min: number;
  max: number;
  depending?: Reference;
  keys: SortKeyPhrase[];
  indexes: Word[];
}

/** A reference among the values names a symbolic character or a constant. */
export interface ValueRange {
  low: Operand;
  high?: Operand;
}

export interface Entry extends Node {
  level: number;
  /** Absent for FILLER. */
  name?: string;
  /** It could not be read. Statements that use it are passed over in silence. */
  broken?: boolean;
  /** The compiler made it, for a special register or the like. */
  made?: boolean;
  redefines?: Word;
  renames?: { first: Reference; last?: Reference };
  external?: boolean;
  global?: boolean;
  picture?: Word;
  usage?: Usage;
  sign?: SignPosition;
  occurs?: Occurs;
  synchronized?: 'LEFT' | 'RIGHT';
  justified?: boolean;
  blankWhenZero?: boolean;
  values?: ValueRange[];
  whenFalse?: Operand;
}

export interface ProcedureDivision {
  using: Reference[];
  sections: Section[];
}

/** Paragraphs before any section header are in a section with no name. */
export interface Section extends Node {
  name?: string;
  segment: number;
  declarative: boolean;
  /** The compiler wrote it. */
  made?: boolean;
  use?: Use;
  paragraphs: Paragraph[];
}

export type Use = Node &
  (
    | { kind: 'error'; global: boolean; files: Reference[]; mode?: OpenMode }
    | { kind: 'reporting'; group: Reference }
    | { kind: 'debugging'; subjects: DebuggingSubject[] }
  );

/** A procedure, an item, a file or a CD; with no name, ALL PROCEDURES. */
export interface DebuggingSubject extends Node {
  name?: string;
  qualifiers: string[];
  allReferences?: boolean;
}

/** Sentences before any paragraph header are in a paragraph with no name. */
export interface Paragraph extends Node {
  name?: string;
  sentences: Statement[][];
}
