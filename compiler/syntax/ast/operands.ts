import type { Origin } from '../../source/word.ts';

export interface Node {
  at: Origin;
}

/** Any user-defined word but a procedure name: an item, a condition, a file, a mnemonic. */
export interface Reference extends Node {
  kind: 'reference';
  name: string;
  /** After OF or IN, innermost first. */
  qualifiers: string[];
  subscripts: Subscript[];
  slice?: Slice;
}

export type Subscript = Expression | (Node & { kind: 'all' });

/** Reference modification. */
export interface Slice {
  start: Expression;
  length?: Expression;
}

export interface NumberLiteral extends Node {
  kind: 'number';
  /** Scaled: 1.50 is 150 with a scale of 2. */
  value: bigint;
  scale: number;
  /** As written, leading zeros included. */
  digits: number;
  /** Written with a sign. */
  signed: boolean;
}

/** Characters, or bytes given in hexadecimal. `&` joins several. */
export interface TextLiteral extends Node {
  kind: 'text';
  parts: { text: string; hex: boolean }[];
}

export type FigurativeName = 'ZERO' | 'SPACE' | 'HIGH-VALUE' | 'LOW-VALUE' | 'QUOTE' | 'NULL';

export interface Figurative extends Node {
  kind: 'figurative';
  /** A literal is what ALL repeats; a reference names a symbolic character. */
  of: FigurativeName | TextLiteral | Reference;
}

export type Literal = NumberLiteral | TextLiteral | Figurative;

export interface FunctionCall extends Node {
  kind: 'function';
  name: string;
  args: Expression[];
  slice?: Slice;
}

export interface Measure extends Node {
  kind: 'length-of' | 'address-of';
  reference: Reference;
}

export type Operand = Reference | Literal | FunctionCall | Measure;

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '**';

export interface Operation extends Node {
  kind: 'operation';
  operator: ArithmeticOperator;
  left: Expression;
  right: Expression;
}

export interface Negation extends Node {
  kind: 'negation';
  operand: Expression;
}

export type Expression = Operand | Operation | Negation;

export type Relation = '=' | '<>' | '<' | '>' | '<=' | '>=';

export type ClassName = 'NUMERIC' | 'ALPHABETIC' | 'ALPHABETIC-LOWER' | 'ALPHABETIC-UPPER';

/** As written: abbreviations are filled in once names are known. */
export type Condition = Node &
  (
    | { kind: 'and' | 'or'; operands: Condition[] }
    | { kind: 'not'; operand: Condition }
    /** With no subject, it takes that of the relation before it. */
    | { kind: 'relation'; subject?: Expression; relation: Relation; object: Expression }
    /** `A = (B OR C)`. */
    | { kind: 'distributed'; subject?: Expression; relation: Relation; objects: Condition }
    | { kind: 'class'; subject: Expression; name: ClassName | Reference }
    /** A condition name, or the object of an abbreviated relation. */
    | { kind: 'bare'; operand: Expression }
  );

export interface ProcedureName extends Node {
  name: string;
  section?: string;
}

export interface ProcedureRange {
  first: ProcedureName;
  last?: ProcedureName;
}
