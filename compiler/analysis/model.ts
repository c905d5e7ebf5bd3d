// What analysis finds out, and all that the emitter reads besides the statements themselves.
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import type { FileDescription, Organization } from '../../runtime/cobol/files/file.ts';
import type { NumberFormat } from '../../runtime/cobol/number-format.ts';
import type { Category, Picture } from '../../runtime/cobol/picture.ts';
import type { CompileOptions } from '../compilation.ts';
import type { Diagnostics } from '../diagnostics/diagnostics.ts';
import type { Origin } from '../source/word.ts';
import type { Literal, Reference } from '../syntax/ast/operands.ts';
import type { CdEntry, Entry, FileEntry, ProgramSyntax, Select } from '../syntax/ast/program.ts';
import type { Statement } from '../syntax/ast/statements.ts';
import type { Characters } from './characters.ts';
import type { Procedures } from './procedures.ts';
import type { Reports } from './reports/model.ts';
import type { Scope } from './scope.ts';

/** What all the programs of one source file share. */
export interface Source {
  options: CompileOptions;
  diagnostics: Diagnostics;
  meanings: Map<Reference, Meaning>;
  /** Statements with a name that could not be resolved. The mistake has been reported. */
  unresolved: Set<Statement>;
}

/** A program whose environment division has been read. */
export interface Declarations {
  syntax: ProgramSyntax;
  source: Source;
  parent: ProgramModel | undefined;
  scope: Scope;
  characters: Characters;
  areas: Area[];
  /** By their text, as a large program has a few dozen pictures, thousands of times over. */
  pictures: Map<string, Picture>;
}

export interface ProgramModel extends Declarations {
  files: File[];
  cds: Cd[];
  reports: Reports;
  procedures: Procedures;
  contained: ProgramModel[];
}

/** One array of bytes. A `linked` area is a LINKAGE record, whose bytes a caller supplies. */
export interface Area {
  kind: 'working' | 'local' | 'linked' | 'external';
  name: string;
  owner: Declarations;
  length: number;
  records: Item[];
}

interface Named {
  name: string;
  at: Origin;
  /** What may qualify it. */
  parent?: Item | File | Cd;
  /** Contained programs see it. */
  global: boolean;
}

export interface Item extends Named {
  kind: 'item';
  entry: Entry;
  children: Item[];
  category: Category | 'group' | 'index' | 'pointer';
  picture?: Picture;
  /** Present if it is stored as a number, as indexes and pointers are too. */
  format?: NumberFormat;
  /** It keeps all that its bytes can hold, whatever its picture says. */
  keepsAllBits: boolean;
  area: Area;
  /** In the area, of the first occurrence. */
  offset: number;
  /** Of one occurrence, with any table inside it at its greatest. */
  length: number;
  /** The level 01 or 77 item that it is part of. */
  record: Item;
  /** Of a record: where it and everything that shares its storage ends. */
  end: number;
  table?: Table;
  /** The tables that it takes subscripts for, outermost first. */
  dimensions: Table[];
  /** Of a record: its tables with DEPENDING ON, which shorten the groups around them and shift what follows. */
  varying: Table[];
  redefines?: Item;
  /** Of an index name. */
  indexes?: Table;
  /** Its bytes can be reached, or given something that is not a number, other than by numeric use of its name. */
  exposed: boolean;
  /** Its entry has a mistake, which has been reported. */
  broken: boolean;
}

export interface Table {
  element: Item;
  max: number;
  stride: number;
  depending?: Reference;
  keys: { item: Item; descending: boolean }[];
  indexes: Item[];
}

export interface ConditionName extends Named {
  kind: 'condition';
  parent: Item;
  entry: Entry;
}

export interface File extends Named {
  kind: 'file';
  owner: Declarations;
  select: Select;
  entry: FileEntry;
  organization: Organization;
  access: FileDescription['access'];
  records: Item[];
  minLength: number;
  maxLength: number;
  variable: boolean;
  /** The primary key first. */
  keys: { item: Item; duplicates: boolean }[];
  /** The item that ASSIGN names, if it names one. */
  assignedBy?: Item;
  linageCounter?: Item;
  printed: boolean;
}

export interface Cd extends Named {
  kind: 'cd';
  owner: Declarations;
  entry: CdEntry;
  record: Item;
}

export interface Alphabet extends Named {
  kind: 'alphabet';
  /** The rank of each byte; absent for the code page's own order. */
  ranks?: Uint8Array;
  /** The first byte written, of those that share the lowest rank. */
  lowest?: number;
  /** For CODE-SET. */
  page?: CodePage;
}

export type Meaning =
  | Item
  | ConditionName
  | File
  | Cd
  | Alphabet
  | (Named & { kind: 'mnemonic'; system: string })
  | (Named & { kind: 'switch-status'; system: string; on: boolean })
  | (Named & { kind: 'class'; members: Uint8Array })
  | (Named & { kind: 'constant'; value: Literal });

export type MeaningOf<Kind extends Meaning['kind']> = Meaning & { kind: Kind };
