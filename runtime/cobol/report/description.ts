// An RD entry and its report groups, as a compiled program describes them. Functions act on the program's data.
import type { CodePage } from '../code-page.ts';

/** A line of the page, or a distance from the last one. */
export type LinePosition = { at: number } | { plus: number };

export interface PageLimits {
  limit: number;
  heading: number;
  firstDetail: number;
  lastDetail: number;
  footing: number;
}

export interface ReportLine {
  position: LinePosition;
  /** Moves the SOURCE and SUM values into their columns. */
  compose?(): void;
  text(): Uint8Array;
  /** Where the GROUP INDICATE items lie. */
  indicated?: [start: number, end: number][];
}

export interface ReportGroup {
  /** None, in a group that is not printed. */
  lines: ReportLine[];
  /** LINE ... ON NEXT PAGE. */
  onNextPage?: boolean;
  nextGroup?: LinePosition | 'page';
  /** Which USE BEFORE REPORTING procedure is its own. */
  use?: number;
  /** Adds to sum counters: a detail its own amounts, a control footing its counters across and then upward. */
  sum?(): void;
}

/** FINAL, or one item of the CONTROL clause. */
export interface ControlLevel {
  /** The item's own storage. */
  bytes?(): Uint8Array;
  /** A numeric item is compared by value, as one number has several signs. */
  value?(): number | bigint;
  heading?: ReportGroup;
  footing?: ReportGroup;
  /** Zeroes the sum counters that start again at this level. */
  reset?(): void;
}

export interface Counter {
  get(): number;
  set(value: number): void;
}

export interface ReportDescription {
  name: string;
  /** The record area of the report's file. */
  record(): Uint8Array;
  codePage: CodePage;
  /** Starts every record. */
  code?: string;
  page?: PageLimits;
  /** It has LINE PLUS 0, so the paper must not move on until the next line's place is known. */
  overprints?: boolean;
  lineCounter: Counter;
  pageCounter: Counter;
  /** FINAL first, whether or not the RD names it; then from major to minor. */
  controls: ControlLevel[];
  reportHeading?: ReportGroup;
  pageHeading?: ReportGroup;
  details: ReportGroup[];
  pageFooting?: ReportGroup;
  reportFooting?: ReportGroup;
  /** Adds the amounts that every GENERATE adds. */
  sum?(): void;
}

/**
 * What a report leaves to its program, because it may wait or jump: to write the file's record and move on a line, to
 * write it and stay on the line, or to perform the USE procedure of this number.
 */
export type ReportStep = 'write' | 'overprint' | number;

export type Steps<Result = void> = Generator<ReportStep, Result, void>;
