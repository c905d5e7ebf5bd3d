// Tells fixed format from free. Many lines read the same in both; the others vote.
import { directiveOn, isJobControl, isOptionCard, type Format } from './cards.ts';
import { expandTabs } from './tabs.ts';

/** Indexes into a fixed-format line: column 7, column 8, column 73 and the end of the card. */
export const INDICATOR = 6;
export const AREA_A = 7;
export const MARGIN = 72;
const CARD_END = 80;

export const INDICATORS = ' */-Dd';

const SEQUENCE_NUMBER = /^\d{6}/;
/** Free-format text that starts in the sequence area and happens to leave an indicator in column 7. */
const EARLY_ENTRY = /^ {0,5}\d\d? +[A-Z:][\w:-]*(?:\. *$| *$| +(?:PIC|VALUE|OCCURS|REDEFINES|USAGE|COMP))/i;
const SHORT_VERBS = 'ACCEPT ADD CALL CLOSE COPY DIVIDE ELSE EXIT FD GO IF MOVE OPEN READ SEARCH SELECT SET STOP WRITE';
const EARLY_STATEMENT = new RegExp(`^ {0,5}(?:\\*>|(?:${SHORT_VERBS.replaceAll(' ', '|')}) )`, 'i');
/** A short number, or a programmer's change mark such as JB0199. */
const SEQUENCE_MARK = /^ *[A-Z]*[ .-]?\d[\w.-]* *$/i;
const EARLY_HYPHENATED_WORD = /^ {0,5}\w+(?<=^.{6})-\w/;
/** From column 71: a gap, and then a card's name or number. */
const IDENTIFICATION_AREA = /^ {2,9}\w(?:[\w.-]{0,6}\w)? *$/;

/** The format of the lines before the first directive that sets one; nothing, if no line shows it. */
export function detectFormat(lines: readonly string[]): Format | undefined {
  const votes = { fixed: 0, free: 0 };
  for (const line of lines) {
    const directive = directiveOn(line);
    if (directive?.format) break;
    if (directive || isJobControl(line)) continue;
    const vote = voteOf(line);
    if (vote && !isOptionCard(line)) votes[vote]++;
  }
  if (votes.fixed + votes.free === 0) return undefined;
  return votes.free > votes.fixed ? 'free' : 'fixed';
}

function voteOf(line: string): Format | undefined {
  if (SEQUENCE_NUMBER.test(line) && INDICATORS.includes(line[INDICATOR] ?? ' ')) return 'fixed';
  if (line.startsWith('       '))
    return IDENTIFICATION_AREA.test(line.slice(MARGIN - 2, CARD_END + 1)) ? 'fixed' : undefined;
  if (line.length <= INDICATOR) return /[A-Z]\.|^\s*\./i.test(line) ? 'free' : undefined;
  const indicator = line[INDICATOR];
  if (!INDICATORS.includes(indicator)) return 'free';
  if (EARLY_ENTRY.test(line) || EARLY_STATEMENT.test(line) || EARLY_HYPHENATED_WORD.test(line)) return 'free';
  if (line.startsWith('*>', INDICATOR)) return undefined;
  if (indicator === 'D' || indicator === 'd') return /^[ \d]{6}.[ \d]/.test(line) ? 'fixed' : 'free';
  const sequenceArea = line.slice(0, INDICATOR);
  if (indicator !== ' ' || SEQUENCE_MARK.test(sequenceArea)) return 'fixed';
  return /\S +\S|[.()"']/.test(sequenceArea) ? 'free' : undefined;
}

/** Whether what lies past column 72 looks like the end of a statement, and not like a card's identification. */
export function overrunsMargin(line: string): boolean {
  if (line.length <= MARGIN) return false;
  const rest = line.slice(MARGIN).trimEnd();
  if (rest === '' || line.slice(0, MARGIN + 2).includes('*>') || rest.trimStart().startsWith('*>')) return false;
  if (/[."')]$/.test(rest)) return true;
  const cutsWord = /^[\w-]{2}/.test(line.slice(MARGIN - 1, MARGIN + 1));
  return MARGIN + rest.length > CARD_END || (cutsWord && MARGIN + rest.length < CARD_END && !/\d$/.test(rest));
}

/** Tab stops are 8 columns apart, unless the lines fit fixed format only with stops at 4. */
export function detectTabWidth(lines: readonly string[]): number {
  const tabbed = lines.filter((line) => line.includes('\t'));
  const misfits = (width: number): number => tabbed.filter((line) => !fitsFixed(expandTabs(line, width))).length;
  return misfits(4) < misfits(8) ? 4 : 8;
}

function fitsFixed(line: string): boolean {
  const indicator = line[INDICATOR] ?? ' ';
  if (indicator === '*' || indicator === '/') return true;
  const isStrayComment = /^ *\*(?!>)/.test(line);
  return INDICATORS.includes(indicator) && !isStrayComment && voteOf(line) !== 'free' && !overrunsMargin(line);
}
