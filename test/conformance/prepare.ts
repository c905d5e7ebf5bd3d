// Does the work of the suite's executive, EXEC85: picks the optional lines and fills in the X-cards.
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { PASSWORD } from './catalogue.ts';

export const REPORT_FILE = 'report.log';

/** EXEC85's own defaults. A line with any other letter in column 7, except D, becomes a comment. */
const SELECTED_OPTIONS = 'AEHLTY';

/** The 51 characters of. */
const COLLATED = ' $$()*+,-./0123456789;<=>ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function prepare(raw: string, page: CodePage) {
  const firstFile = /^.{6} +SELECT +([\w-]+)/m.exec(raw)?.[1];
  const cards = { ...xCards(page), 53: `RERUN ON CHECKPOINT EVERY 100 RECORDS OF ${firstFile}` };
  return raw
    .split(/\r?\n/)
    .map((line) => fillCard(pickOption(line), cards))
    .join('\n');
}

function pickOption(line: string) {
  if (!/^.{6}[A-CE-Z]/.test(line)) return line;
  return line.slice(0, 6) + (SELECTED_OPTIONS.includes(line[6]) ? ' ' : '*') + line.slice(7);
}

/** A card with no text of its own names a file. XXXXP and XXXXD are the same file, to be passed on or discarded. */
function fillCard(line: string, cards: Record<number, string>) {
  const [, start, number, period] = /^(.{6}[ D] {4})XXXX[A-Z](\d{3})(\.?) /.exec(line) ?? [];
  if (!number) return line;
  const text = cards[Number(number)] ?? `"XXXXX${number}"`;
  return (start + text + period).padEnd(72) + line.slice(72);
}

function xCards(page: CodePage): Record<number, string> {
  const byte = (character: string) => page.encode(character)[0];
  const ascending = [...COLLATED].sort((a, b) => byte(a) - byte(b));
  const queue = (levels: string) => `"${[...levels].join(' '.repeat(11))}"`;
  return {
    ...{ 30: '"P"', 34: '"SECOND"', 38: queue('PPPP'), 39: queue('PPPS'), 40: queue('PPSP'), 41: queue('PSPP') },
    ...{ 32: '"ONE"', 35: '"TWO"', 42: '"ONE"', 43: '"TWO"' },
    ...Object.fromEntries([31, 33, 36, 37].map((card) => [card, `"${PASSWORD}"`])),
    47: 'LIBRARY47',
    48: 'LIBRARY48',
    51: 'SWITCH-1',
    52: 'SWITCH-2',
    55: `"${REPORT_FILE}"`,
    56: 'SYSOUT',
    57: 'SYSIN',
    63: `"${ascending.join('')}"`,
    64: `"${ascending.toReversed().join('')}"`,
    65: '1000',
    67: '1000',
    68: '64000',
    70: 'STANDARD-1',
    73: 'C01',
    74: 'ID',
    75: '"LABEL"',
    76: 'ID',
    81: '"!#%&?@_|"',
    82: 'COBMON',
    83: 'COBMON',
    84: 'OMITTED',
    86: 'PIC X(8)',
    90: String(byte('A') + 1),
    91: String(byte('D') + 1),
  };
}
