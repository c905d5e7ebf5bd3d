// Physical lines to lines of program text: margins, comment lines, continuation and directives.
import type { Problem } from '../diagnostics/diagnostics.ts';
import * as problems from '../diagnostics/source.ts';
import { directiveOn, isJobControl, isOptionCard, type Directive, type Format } from './cards.ts';
import { AREA_A, INDICATOR, INDICATORS, MARGIN, overrunsMargin } from './detect-format.ts';

/** The program text of one line and of the lines that continue it. */
export interface TextLine {
  text: string;
  line: number;
  /** The column of the text's first character. */
  column: number;
  fixed: boolean;
  debugging: boolean;
  /** Where in the text each continuation starts, and where it was written. */
  continuations?: { offset: number; line: number; column: number }[];
}

type Report = (problem: Problem, line: number, column: number) => void;

/** The lines must have their tabs expanded. */
export function readTextLines(lines: readonly string[], format: Format, report: Report): TextLine[] {
  const reader = new LineReader(format, report);
  lines.forEach((line, index) => reader.read(line, index + 1));
  return reader.finish();
}

class LineReader {
  private readonly lines: TextLine[] = [];
  /** The last line's text, held in pieces while continuations come, so that a long run of them stays linear. */
  private joined?: { before: string; last: string; lastColumn: number; quote: string };

  constructor(
    private format: Format,
    private readonly report: Report,
  ) {}

  read(text: string, line: number): void {
    if (isJobControl(text) || (this.lines.length === 0 && isOptionCard(text))) return;
    const directive = directiveOn(text);
    if (directive) this.obey(directive, text, line);
    else if (this.format === 'fixed') this.readFixed(text, line);
    else this.readFree(text, line);
  }

  finish(): TextLine[] {
    if (this.joined) this.lines[this.lines.length - 1].text = this.joined.before + this.joined.last;
    this.joined = undefined;
    return this.lines;
  }

  private obey({ name, start, end, format }: Directive, text: string, line: number): void {
    if (format) this.format = format;
    else if (name === '>>D')
      this.add(text.slice(end, this.format === 'fixed' ? MARGIN : undefined), line, end + 1, true);
    else if (name === '$SET') this.report(problems.ignoredOptions(), line, start + 1);
    else if (name !== '>>PAGE') this.report(problems.unsupportedDirective(name), line, start + 1);
  }

  private readFixed(text: string, line: number): void {
    const indicator = text[INDICATOR] ?? ' ';
    if (indicator === '*' || indicator === '/' || text.trimStart().startsWith('*>')) return;
    if (!INDICATORS.includes(indicator)) return this.report(problems.badIndicator(indicator), line, INDICATOR + 1);
    if (overrunsMargin(text)) this.report(problems.pastMargin(), line, MARGIN + 1);
    const program = text.slice(AREA_A, MARGIN);
    if (indicator === '-') this.continueWith(program, line);
    else this.add(program, line, AREA_A + 1, indicator !== ' ');
  }

  private readFree(text: string, line: number): void {
    // Between sentences an asterisk cannot be an operator, so it is a comment kept from fixed format.
    if (text.trimStart()[0] === '*' && (this.lines.at(-1)?.text.trimEnd().endsWith('.') ?? true)) return;
    this.add(text, line, 1, false);
  }

  private add(text: string, line: number, column: number, debugging: boolean): void {
    const start = text.trimStart();
    if (start === '' || start.startsWith('*>') || /^\*(?:CBL|CONTROL) /i.test(start)) return;
    this.finish();
    this.lines.push({ text, line, column, fixed: this.format === 'fixed', debugging });
  }

  private continueWith(program: string, line: number): void {
    const continued = this.lines.at(-1);
    if (!continued) return this.report(problems.nothingToContinue(), line, INDICATOR + 1);
    let start = program.search(/\S/);
    if (start < 0) return;
    const state = this.joined ?? { before: '', last: continued.text, lastColumn: continued.column, quote: '' };
    const { quote, end } = scanQuotes(state.last, state.quote);
    const width = MARGIN + 1 - state.lastColumn;
    let last = state.last.slice(0, end).trimEnd();
    if (quote) {
      // With no quote to resume it, the literal stays unclosed, which the scanner reports.
      if (program[start] !== quote) return this.add(program, line, AREA_A + 1, continued.debugging);
      last = state.last.padEnd(width);
      start++;
    } else if (isQuote(program[start]) && last.endsWith(program[start])) {
      // A doubled quote may be split at column 72. Otherwise these are two literals.
      if (last.length === width && program[start + 1] === program[start]) start++;
      else last += ' ';
    }
    const before = state.before + last;
    const column = AREA_A + 1 + start;
    (continued.continuations ??= []).push({ offset: before.length, line, column });
    this.joined = { before, last: program.slice(start), lastColumn: column, quote };
  }
}

export function isQuote(character: string): boolean {
  return character === '"' || character === "'";
}

/** The quote that is open at the end of some text, given the one open at its start; and where a comment begins. */
function scanQuotes(text: string, open: string): { quote: string; end: number } {
  let quote = open;
  for (let i = 0; i < text.length; i++) {
    if (quote) quote = text[i] === quote ? '' : quote;
    else if (isQuote(text[i])) quote = text[i];
    else if (text.startsWith('*>', i)) return { quote, end: i };
  }
  return { quote, end: text.length };
}
