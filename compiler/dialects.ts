// Where COBOL compilers differ, the difference is a value in this table. docs/dialects.md explains each one.

export type DialectName = 'ansi85' | 'tip' | 'tds' | 'ccp' | 'tps' | 'tcam';

export type StoredAs = 'zoned' | 'packed' | 'binary' | 'word';

export interface Dialect {
  name: DialectName;
  /** The code page, unless the manifest or --charset names another. */
  charset: string;
  /** Literals besides `X'1F'`: `='1F'`, `"1F"X`, and collating positions between doubled quotes, `""32, 33""`. */
  literalForms: readonly ('equals-hex' | 'hex-suffix' | 'positions')[];
  /** The character of the figurative constant QUOTE. */
  quote: string;
  /** Accepted in pictures as well as `$`. */
  currencySigns: string;
  /** What plain COMPUTATIONAL means. */
  comp: StoredAs;
  /** COMP-1 and COMP-2: floating point, or integers of 2 and 4 bytes. */
  comp1And2: 'float' | 'integer';
  /** The bytes of a binary item, by the most digits that they hold. */
  binarySizes: readonly (readonly [digits: number, bytes: number])[];
  /** Whether a binary item keeps only its picture's digits, or all that its bytes hold. */
  binaryTruncation: 'picture' | 'bytes';
  pointerLength: 4 | 8;
  /** SYNCHRONIZED puts a binary item on a multiple of its length, up to this. */
  widestBoundary: 4 | 8;
  /** An entry with no picture and nothing under it is a group of no length, for a copybook that others complete. */
  emptyGroups: boolean;
  /** What `CALL ... USING ADDRESS OF item` passes. */
  addressArguments: 'pointer' | 'item';
  /** DISPLAY of a number: with a sign and a point, or as its digits would be punched. */
  display: 'edited' | 'punched';
  /** Storage with no VALUE: zero or spaces as suits each item, or spaces throughout. */
  initialStorage: 'by-category' | 'spaces';
  /** What a subscript must stay inside: its own table, or only the program's storage. */
  subscriptLimit: 'table' | 'storage';
  /** Quotients inside an expression: exact, or cut to the most decimal places that the statement names. */
  intermediates: 'exact' | 'statement-scale';
  /** Division by zero with no ON SIZE ERROR phrase. */
  zeroDivide: 'keep' | 'fault';
  /** The order of characters in comparisons, and so LOW-VALUE and HIGH-VALUE. */
  collation: 'native' | 'icl-1900';
  /** ASSIGN names such as `DA-5444-I-NAME` give the file's organization. */
  organizationInAssign: boolean;
  /** COBOL-68: a SUM with no UPON adds an item only for the details that have it as a SOURCE. */
  sumsFollowSources: boolean;
  /** A FILE STATUS item does not answer a file error: with no phrase or USE procedure, the file's monitor decides. */
  statusLeavesErrors: boolean;
  /** Calls that belong to another product, and are refused. */
  foreignCalls?: { names: RegExp; product: string };
}

const ANSI_85: Dialect = {
  name: 'ansi85',
  charset: 'ascii',
  literalForms: [],
  quote: '"',
  currencySigns: '',
  comp: 'binary',
  comp1And2: 'float',
  binarySizes: [
    [4, 2],
    [9, 4],
    [18, 8],
  ],
  binaryTruncation: 'picture',
  pointerLength: 8,
  widestBoundary: 8,
  emptyGroups: false,
  addressArguments: 'pointer',
  display: 'edited',
  initialStorage: 'by-category',
  subscriptLimit: 'table',
  intermediates: 'exact',
  zeroDivide: 'keep',
  collation: 'native',
  organizationInAssign: false,
  sumsFollowSources: false,
  statusLeavesErrors: false,
};

const MAINFRAME: Dialect = {
  ...ANSI_85,
  charset: '037',
  pointerLength: 4,
  widestBoundary: 4,
  display: 'punched',
  zeroDivide: 'fault',
};

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  ansi85: ANSI_85,
  tip: {
    ...MAINFRAME,
    name: 'tip',
    charset: '500',
    widestBoundary: 8,
    emptyGroups: true,
    literalForms: ['equals-hex'],
    binaryTruncation: 'bytes',
  },
  tds: {
    ...MAINFRAME,
    name: 'tds',
    addressArguments: 'item',
    literalForms: ['hex-suffix', 'positions'],
    comp: 'packed',
    comp1And2: 'integer',
    statusLeavesErrors: true,
    foreignCalls: { names: /^(CD(SN|RV)X|CP-(ALLOCATE|FREE)|(INIT|EXTR|ABT)-WORK|DFRECOV|H_PPC_.*)$/, product: 'XCP' },
  },
  ccp: {
    ...MAINFRAME,
    name: 'ccp',
    quote: "'",
    comp: 'zoned',
    binarySizes: [
      [4, 2],
      [6, 3],
      [9, 4],
      [18, 8],
    ],
    binaryTruncation: 'bytes',
    initialStorage: 'spaces',
    subscriptLimit: 'storage',
    organizationInAssign: true,
  },
  tps: {
    ...MAINFRAME,
    name: 'tps',
    charset: 'ascii',
    currencySigns: '£',
    comp: 'word',
    binaryTruncation: 'bytes',
    collation: 'icl-1900',
  },
  tcam: {
    ...MAINFRAME,
    name: 'tcam',
    binaryTruncation: 'bytes',
    intermediates: 'statement-scale',
    sumsFollowSources: true,
    organizationInAssign: true,
  },
};
