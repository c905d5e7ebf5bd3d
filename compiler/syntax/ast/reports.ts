import type { LinePosition, PageLimits } from '../../../runtime/cobol/report/description.ts';
import type { Word } from '../../source/word.ts';
import type { Node, Operand, Reference } from './operands.ts';
import type { Entry } from './program.ts';

/** An RD. */
export interface ReportEntry extends Node {
  name: string;
  /** A literal; or, in COBOL-68, a mnemonic name for one. */
  code?: Word;
  /** From major to minor, without FINAL. */
  controls: Reference[];
  page?: Partial<PageLimits> & { limit: number };
  entries: GroupEntry[];
}

export type GroupType = 'RH' | 'PH' | 'CH' | 'DE' | 'CF' | 'PF' | 'RF';

/** An entry of a report group, at any level. */
export interface GroupEntry extends Entry {
  /** With no control, a control heading or footing is FINAL. */
  type?: { kind: GroupType; control?: Reference };
  /** COBOL-68 allows NEXT PAGE with no line number. */
  line?: { position?: LinePosition; onNextPage: boolean };
  nextGroup?: LinePosition | 'page';
  column?: LinePosition;
  source?: Operand;
  sums?: { addends: Reference[]; upon: Reference[] }[];
  reset?: Reference | 'FINAL';
  groupIndicate?: boolean;
}

export interface ReportStatement {
  kind: 'report';
  verb: 'initiate' | 'generate' | 'terminate' | 'suppress';
  /** Reports; or for GENERATE, a detail group or a report. Analysis finds these itself, as they are not items. */
  names: Reference[];
}
