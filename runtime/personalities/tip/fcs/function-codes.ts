import type { Arguments } from '../../../monitor/arguments.ts';

/** The function codes of copybook TC-FCS, each with the method of an open file that serves it. */
export const FUNCTIONS = {
  'FCS-ACCESS': { code: 'A', verb: 'access' },
  'FCS-ADD': { code: '9', verb: 'add' },
  'FCS-ASSIGN': { code: '>', verb: 'assign' },
  'FCS-BACK': { code: 'B', verb: 'back' },
  'FCS-CLOSE': { code: 'D', verb: 'close' },
  'FCS-CREATE': { code: 'N', verb: 'create' },
  'FCS-DELETE': { code: '<', verb: 'delete' },
  'FCS-ESETL': { code: '6', verb: 'esetl' },
  'FCS-FLUSH': { code: 'F', verb: 'flush' },
  'FCS-GET': { code: 'G', verb: 'get' },
  'FCS-GETUP': { code: '0', verb: 'getup' },
  'FCS-GETRN': { code: '7', verb: 'getrn' },
  'FCS-HOLD': { code: 'H', verb: 'hold' },
  'FCS-JOURNAL': { code: 'T', verb: 'journal' },
  'FCS-NEXT': { code: 'X', verb: 'next' },
  'FCS-NOUP': { code: '2', verb: 'noup' },
  'FCS-OPEN': { code: 'O', verb: 'open' },
  'FCS-PUT': { code: 'P', verb: 'put' },
  'FCS-RELEASE': { code: 'R', verb: 'release' },
  'FCS-SCRATCH': { code: 'Q', verb: 'scratch' },
  'FCS-SETL': { code: '5', verb: 'setl' },
  'FCS-SETL-BOF': { code: 'S', verb: 'setlBof' },
  'FCS-SETL-EQ': { code: 'E', verb: 'setlEq' },
  'FCS-SETL-GT': { code: 'Z', verb: 'setlGt' },
  'FCS-SKIP': { code: 'I', verb: 'skip' },
  'FCS-TREN': { code: '*', verb: 'tren' },
} as const;

export type Verb = (typeof FUNCTIONS)[keyof typeof FUNCTIONS]['verb'];

const VERBS_BY_CODE: ReadonlyMap<string, Verb> = new Map(
  Object.values(FUNCTIONS).map(({ code, verb }) => [code, verb]),
);

/** Where the common parameters stand in a call (3.8, "Call TIPFCS: Common Parameters"). */
export const [FUNCTION, PACKET, RECORD] = [0, 1, 2];

/** Nothing for a code that TC-FCS does not have. */
export function verbIn(args: Arguments): Verb | undefined {
  return VERBS_BY_CODE.get(args.page.characters[args.area(FUNCTION, 1)[0]]);
}
