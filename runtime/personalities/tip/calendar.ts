// Dates as programs see them, in local time.
import type { CodePage } from '../../cobol/code-page.ts';
import type { Clock } from '../../monitor/clock.ts';
import { ControlBlock } from '../../monitor/control-block.ts';
import { capitals } from '../../screen/field-data.ts';
import { PIB, PIB_LENGTH } from './pib.ts';
import type { Pib } from './pib.ts';

export const LANGUAGES = ['english', 'french', 'german', 'swedish', 'finnish', 'italian', 'spanish'] as const;
type Language = (typeof LANGUAGES)[number];

const LOCALES: Record<Language, string> = {
  english: 'en',
  french: 'fr',
  german: 'de',
  swedish: 'sv',
  finnish: 'fi',
  italian: 'it',
  spanish: 'es',
};
const DAY_MS = 86_400_000;
/** PIB-DATE, PIB-TIME and PIB-JULIAN-DATE lie together. */
const STAMP_START = PIB['PIB-DATE'].offset;
const STAMP_END = PIB['PIB-SITE-NAME'].offset;

export class Calendar {
  /** Every call stamps the PIB, so the bytes are worked out once a second and copied. */
  private readonly model: Pib;
  private readonly stampBytes: Uint8Array;
  private second = NaN;

  constructor(
    private readonly clock: Clock,
    page: CodePage,
    private readonly language: Language,
  ) {
    this.model = new ControlBlock(PIB, new Uint8Array(PIB_LENGTH), page);
    this.stampBytes = this.model.bytes.subarray(STAMP_START, STAMP_END);
  }

  get today(): Date {
    return new Date(this.clock.now());
  }

  stamp(pib: Pib): void {
    const second = Math.floor(this.clock.now() / 1000);
    if (second !== this.second) this.turnTo(second);
    pib.bytes.set(this.stampBytes, STAMP_START);
  }

  /** `MONDAY APRIL 11 1988`. The other languages put the day before the month. */
  inWords(date: Date): string {
    const locale = LOCALES[this.language];
    const weekday = date.toLocaleString(locale, { weekday: 'long' });
    const monthAndDay = [date.toLocaleString(locale, { month: 'long' }), date.getDate()];
    if (this.language !== 'english') monthAndDay.reverse();
    return capitals([weekday, ...monthAndDay, date.getFullYear()].join(' '));
  }

  private turnTo(second: number): void {
    const now = new Date(second * 1000);
    const [year, month, day] = [now.getFullYear(), now.getMonth(), now.getDate()];
    this.second = second;
    this.model.setNumber('PIB-DATE', (year % 100) * 10_000 + (month + 1) * 100 + day);
    this.model.setNumber('PIB-TIME', now.getHours() * 10_000 + now.getMinutes() * 100 + now.getSeconds());
    this.model.setNumber('PIB-YEAR', year % 100);
    this.model.setNumber('PIB-DAY-OF-YEAR', (Date.UTC(year, month, day) - Date.UTC(year, 0, 0)) / DAY_MS);
  }
}

/** Years 00 to 49 are this century's. Nothing if there is no such day. */
export function dateFrom(yymmdd: string): Date | undefined {
  const match = /^(\d\d)(\d\d)(\d\d)$/.exec(yymmdd);
  if (!match) return undefined;
  const [year, month, day] = match.slice(1).map(Number);
  const date = new Date(year + (year < 50 ? 2000 : 1900), month - 1, day, 12);
  return date.getMonth() === month - 1 && date.getDate() === day ? date : undefined;
}
