// Says in COBOL's terms what the parser expected.
import { tokenLabel } from 'chevrotain';
import type { IParserErrorMessageProvider, TokenType } from 'chevrotain';
import { didYouMean } from '../diagnostics/diagnostics.ts';
import type { Problem } from '../diagnostics/diagnostics.ts';
import { syntaxError } from '../diagnostics/syntax.ts';
import { foreignPhrase } from './foreign.ts';
import type { Grammar } from './grammar.ts';
import { VERBS } from './keywords.ts';
import { AnyWord, Name } from './tokens.ts';

/** More alternatives than this are no help to read. */
const MOST_LISTED = 6;

/** Chevrotain's message is the labels of what could have come, a line each. */
export const ERROR_MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => tokenLabel(expected),
  buildNoViableAltMessage: ({ expectedPathsPerAlt }) => firstLabels(expectedPathsPerAlt.flat()),
  buildEarlyExitMessage: ({ expectedIterationPaths }) => firstLabels(expectedIterationPaths),
  buildNotAllInputParsedMessage: () => 'the end of the text',
};

function firstLabels(paths: TokenType[][]): string {
  return [...new Set(paths.flatMap((path) => path.slice(0, 1).map(tokenLabel)))].join('\n');
}

export function describeMismatch($: Grammar, message: string): Problem {
  const expected = message.split('\n');
  const foreign = foreignPhrase($, expected.includes('MOVE'));
  return foreign ?? syntaxError(summarise(expected), describeNext($), cureFor($, expected));
}

function summarise(expected: string[]): string {
  if (expected.includes('MOVE')) return 'a statement';
  if (expected.includes('a name') && expected.includes('ZERO')) return 'a name or a literal';
  const listed = expected.length > MOST_LISTED ? [...expected.slice(0, MOST_LISTED - 1), 'the like'] : expected;
  return listed.length === 1 ? listed[0] : `${listed.slice(0, -1).join(', ')} or ${listed.at(-1)}`;
}

function describeNext($: Grammar): string {
  if ($.atEnd) return 'the end of the text';
  const { kind, text } = $.here;
  return kind === 'period' ? 'a period' : kind === 'text' || kind === 'hex' ? 'a literal' : text;
}

function cureFor($: Grammar, expected: string[]): string {
  const keywords = expected.filter((label) => /^[A-Z]/.test(label));
  const { text } = $.here;
  const slip = $.seesType(Name) ? didYouMean(text, keywords) : undefined;
  if (slip) return slip;
  // A misspelt verb is read as one more operand of the statement before it.
  const previous = $.peek(0).word;
  const verb = $.seesType(Name, 0) && previous.line === $.here.line ? didYouMean(previous.text, VERBS) : undefined;
  if (verb) return `${previous.text} is not a verb. ${verb}`;
  const isVerb = VERBS.has($.peek().key);
  if (expected.includes('a name') && $.seesType(AnyWord) && !isVerb && !$.seesType(Name)) {
    return `${text} is a reserved word here. Is a name missing before it?`;
  }
  if (text.startsWith('END-') || text === 'ELSE' || text === 'WHEN') {
    return `Look for a period that has already ended the statement that ${text} belongs to.`;
  }
  if (expected.includes('a period')) return 'Is a period missing before this?';
  if (expected.length === 1 && keywords.length === 1) return `Write ${keywords[0]} before this.`;
  return $.atEnd ? 'Is the file cut short?' : 'Look for a word left out or mistyped just before this.';
}
