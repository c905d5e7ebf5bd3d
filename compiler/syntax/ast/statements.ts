import type { ClockForm } from '../../../runtime/cobol/clock-text.ts';
import type { SwitchRequest } from '../../../runtime/cobol/communication.ts';
import type { CloseOption, OpenMode } from '../../../runtime/cobol/files/file.ts';
import type { InspectMode } from '../../../runtime/cobol/text/inspect.ts';
import type { Category } from '../../../runtime/cobol/picture.ts';
import type { Word } from '../../source/word.ts';
import type {
  Condition,
  Expression,
  Measure,
  Node,
  Operand,
  ProcedureName,
  ProcedureRange,
  Reference,
  Relation,
} from './operands.ts';
import type { ReportStatement } from './reports.ts';

/** What a statement names and holds, so that analysis can go through any statement without knowing its shape. */
export interface Mentions {
  references: Reference[];
  procedures: ProcedureName[];
  blocks: Statement[][];
}

export type Statement = StatementBody & Node & Mentions & { /** Its first few words. */ words: Word[] };

export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };

/** A conditional phrase, such as ON SIZE ERROR, and its NOT phrase. */
export interface Branches {
  on?: Statement[];
  notOn?: Statement[];
}

export type StatementBody =
  DataStatement | TextStatement | ControlStatement | FileStatement | MessageStatement | ReportStatement;

export interface Receiver {
  reference: Reference;
  rounded: boolean;
}

export type AcceptSource = ClockForm | 'COMMAND-LINE' | 'ARGUMENT-NUMBER' | 'ARGUMENT-VALUE';

export type DataStatement =
  /** All five verbs. With an operator, each receiver is its left operand; without, each is given the value. */
  | {
      kind: 'arithmetic';
      value: Expression;
      operator?: '+' | '-' | '*' | '/';
      receivers: Receiver[];
      corresponding?: boolean;
      remainder?: Reference;
      sizeError: Branches;
    }
  | { kind: 'move'; source: Operand; targets: Reference[]; corresponding: boolean }
  | { kind: 'initialize'; targets: Reference[]; replacing: { category: Category; value: Operand }[] }
  | { kind: 'set'; targets: (Reference | Measure)[]; operator?: '+' | '-'; value: Expression }
  | { kind: 'set-condition'; targets: Reference[]; value: boolean }
  | { kind: 'set-switches'; settings: { switches: Reference[]; on: boolean }[] }
  | { kind: 'accept'; target: Reference; from?: AcceptSource; variable?: Operand; device?: string }
  | { kind: 'display'; operands: Operand[]; device?: string; advancing: boolean }
  | { kind: 'exhibit'; operands: Operand[]; named: boolean; changed: boolean };

export interface InspectBounds {
  before?: Operand;
  after?: Operand;
}

export interface InspectPhrase extends InspectBounds {
  mode: InspectMode;
  pattern?: Operand;
  counter?: Reference;
  replacement?: Operand;
}

export type TextStatement =
  | { kind: 'inspect'; subject: Operand; tallying: InspectPhrase[]; replacing: InspectPhrase[] }
  | { kind: 'convert'; subject: Operand; from: Operand; to: Operand; bounds: InspectBounds }
  /** A phrase with a counter sets TALLY. */
  | { kind: 'examine'; subject: Operand; phrase: InspectPhrase }
  | {
      kind: 'string';
      parts: { sources: Operand[]; delimiter?: Operand }[];
      target: Reference;
      pointer?: Reference;
      overflow: Branches;
    }
  | {
      kind: 'unstring';
      source: Operand;
      delimiters: { text: Operand; all: boolean }[];
      targets: { target: Reference; delimiter?: Reference; count?: Reference }[];
      pointer?: Reference;
      tallying?: Reference;
      overflow: Branches;
    };

export interface Varying {
  variable: Reference;
  from: Expression;
  by: Expression;
  until: Condition;
}

export type Loop =
  | { kind: 'times'; count: Operand }
  | { kind: 'until'; until: Condition; testAfter: boolean }
  | { kind: 'varying'; levels: Varying[]; testAfter: boolean };

/** A subject or object of EVALUATE. A value is a `bare` condition. */
export type Selector =
  | (Node & { kind: 'any' })
  | (Node & { kind: 'truth'; value: boolean })
  | (Node & { kind: 'range'; low: Expression; high: Expression; negated: boolean })
  | Condition;

export interface CallArgument {
  mode: 'reference' | 'content' | 'value';
  /** Absent for OMITTED. */
  value?: Operand;
}

export type ControlStatement =
  | { kind: 'if'; condition: Condition; whenTrue: Statement[]; whenFalse?: Statement[] }
  | {
      kind: 'evaluate';
      subjects: Selector[];
      cases: { whens: Selector[][]; body: Statement[] }[];
      other?: Statement[];
    }
  | { kind: 'perform'; range?: ProcedureRange; body?: Statement[]; loop?: Loop }
  | { kind: 'go-to'; targets: ProcedureName[]; depending?: Reference }
  | { kind: 'alter'; changes: { paragraph: ProcedureName; target: ProcedureName }[] }
  | {
      kind: 'search';
      all: boolean;
      table: Reference;
      varying?: Reference;
      atEnd?: Statement[];
      whens: { condition: Condition; body: Statement[] }[];
    }
  | { kind: 'exit'; what: 'PROGRAM' | 'PARAGRAPH' | 'SECTION' | 'PERFORM' | 'CYCLE' }
  | { kind: 'continue' }
  | { kind: 'next-sentence' }
  | { kind: 'goback'; returning?: Operand }
  | { kind: 'stop-run'; returning?: Operand }
  | { kind: 'call'; program: Operand; args: CallArgument[]; returning?: Reference; exception: Branches }
  | { kind: 'cancel'; programs: Operand[] }
  | { kind: 'entry'; name: string; using: Reference[] };

export interface AdvancingPhrase {
  when: 'before' | 'after';
  /** A reference may be a mnemonic for a channel. */
  by: Operand | 'page';
  /** IBM's AFTER POSITIONING, whose operand is a carriage-control character or 0 to 3. */
  positioning?: boolean;
}

export interface SortKeyPhrase {
  descending: boolean;
  keys: Reference[];
}

export type FileStatement =
  | { kind: 'open'; files: { file: Reference; mode: OpenMode; option?: 'no-rewind' | 'reversed' }[] }
  | { kind: 'close'; files: { file: Reference; option?: CloseOption }[] }
  | {
      kind: 'read';
      file: Reference;
      direction?: 'NEXT' | 'PREVIOUS';
      into?: Reference;
      key?: Reference;
      atEnd: Branches;
      invalidKey: Branches;
    }
  | {
      kind: 'write';
      record: Reference;
      from?: Operand;
      advancing?: AdvancingPhrase;
      endOfPage: Branches;
      invalidKey: Branches;
    }
  | { kind: 'rewrite'; record: Reference; from?: Operand; invalidKey: Branches }
  | { kind: 'delete'; file: Reference; invalidKey: Branches }
  | { kind: 'start'; file: Reference; key?: { relation: Relation; item: Reference }; invalidKey: Branches }
  /** SORT and MERGE. */
  | {
      kind: 'sort';
      file: Reference;
      keys: SortKeyPhrase[];
      alphabet?: Reference;
      input?: Reference[] | ProcedureRange;
      output?: Reference[] | ProcedureRange;
    }
  | { kind: 'release'; record: Reference; from?: Operand }
  | { kind: 'return'; file: Reference; into?: Reference; atEnd: Branches };

export type MessageStatement =
  | { kind: 'receive'; cd: Reference; unit: 'message' | 'segment'; into: Reference; noData: Branches }
  | {
      kind: 'send';
      cd: Reference;
      from?: Operand;
      indicator?: Reference | 1 | 2 | 3;
      advancing?: AdvancingPhrase;
      replacingLine: boolean;
    }
  | { kind: 'switch-path'; enable: boolean; path: SwitchRequest['path']; cd: Reference; key?: Operand }
  | { kind: 'accept-count'; cd: Reference }
  | { kind: 'purge'; cd: Reference };
