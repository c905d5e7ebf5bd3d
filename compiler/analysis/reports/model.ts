import type { LinePosition, PageLimits, ReportStep } from '../../../runtime/cobol/report/description.ts';
import type { Operand, Reference } from '../../syntax/ast/operands.ts';
import type { Entry } from '../../syntax/ast/program.ts';
import type { GroupEntry, GroupType, ReportEntry } from '../../syntax/ast/reports.ts';
import type { Statement } from '../../syntax/ast/statements.ts';

export interface Reports {
  list: Report[];
  actions: Map<Statement, ReportAction[]>;
}

export interface Report {
  entry: ReportEntry;
  code?: string;
  page?: PageLimits;
  groups: Group[];
  /** Of its file; absent if it has none, which has been reported. */
  record?: Reference;
  lineCounter: Reference;
  pageCounter: Reference;
  /** What every GENERATE adds up. */
  sum: Statement[];
  /** For each control level, FINAL first: what zeroes its counters. */
  resets: Statement[][];
  /** How the program carries out each thing that the running report may ask of it. */
  steps: Map<ReportStep, Statement>;
}

export interface Group {
  entry: GroupEntry;
  type: GroupType;
  /** Of a control heading or footing; FINAL is 0. */
  level: number;
  lines: Line[];
  counters: Counter[];
  /** Of all its items, printed or not. */
  sources: Operand[];
  sum: Statement[];
  use?: number;
}

export interface Line {
  position: LinePosition;
  onNextPage: boolean;
  fields: Field[];
  /** The record that it is put together in, and the statements that do so. */
  record: Reference;
  compose: Statement[];
}

/** A printable item. */
export interface Field {
  entry: GroupEntry;
  offset: number;
  length: number;
}

export interface Counter {
  entry: GroupEntry;
  /** Its own name or a made one, qualified in full. */
  name: Reference;
  declaration: Entry;
}

/** What a Report Writer statement does to one report. */
export interface ReportAction {
  report: Report;
  /** Among the report's detail groups. */
  detail?: number;
}
