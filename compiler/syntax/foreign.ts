// Other compilers' COBOL that the grammar does not read. It is looked for only after a mistake, so that it is refused by
// name and its words stay free to be names.
import type { Problem } from '../diagnostics/diagnostics.ts';
import { unsupported } from '../diagnostics/syntax.ts';
import type { Grammar } from './grammar.ts';
import { NumberLiteral } from './tokens.ts';

const DATABASE_VERBS = new Set([
  ...['BIND', 'CONNECT', 'DEPART', 'DISCONNECT', 'ERASE', 'FETCH', 'FIND', 'FINISH', 'GET', 'IMPART', 'INSERT'],
  ...['KEEP', 'MODIFY', 'OBTAIN', 'REMOVE', 'STORE'],
]);

/** What to write instead of each. */
const PHRASES: Readonly<Record<string, string>> = {
  'BINARY-CHAR': 'Write PIC X, and redefine it where its value is wanted.',
  'BINARY-SHORT': 'Write PIC S9(4) COMP-5.',
  'BINARY-LONG': 'Write PIC S9(9) COMP-5.',
  'BINARY-DOUBLE': 'Write PIC S9(18) COMP-5.',
  'FLOAT-SHORT': 'Write COMP-1.',
  'FLOAT-LONG': 'Write COMP-2.',
  'COMP-X': 'COMP-5 is the nearest, in 2, 4 or 8 bytes.',
  'COMP-6': 'COMP-3 is the nearest, with a sign after the digits.',
  CONSTANT: 'Write a level 78 entry.',
  'LOCK MODE': 'Leave it out: records are locked by the monitor.',
  'ROUNDED MODE': 'ROUNDED alone takes a half away from zero.',
  'SERVICE LABEL': 'Leave it out.',
  'SERVICE RELOAD': 'Leave it out.',
  'WITH FILLER': 'Move SPACES to the group first.',
};

export function foreignPhrase($: Grammar, expectsStatement: boolean): Problem | undefined {
  const [before, here, after] = [0, 1, 2].map((distance) => $.peek(distance).word?.text);
  const phrase = [here, `${here} ${after}`, `${before} ${here}`].find((text) => Object.hasOwn(PHRASES, text));
  if (phrase) return unsupported(phrase, PHRASES[phrase]);
  if (!expectsStatement) return undefined;
  if ($.sees('ON') && $.seesType(NumberLiteral, 2)) return unsupported('The ON statement', 'Count, and test with IF.');
  // After a list of operands, the verb has been read as one more.
  const verb = [here, ...wordsEarlierInLine($).slice(-1)].find((text) => DATABASE_VERBS.has(text));
  return verb ? unsupported(`The database verb ${verb}`, 'Keep the records in indexed files.') : undefined;
}

/** From the latest back. */
function wordsEarlierInLine($: Grammar): string[] {
  const texts: string[] = [];
  for (let distance = 0; $.peek(distance).word?.line === $.here.line; distance--)
    texts.push($.peek(distance).word.text);
  return texts;
}
