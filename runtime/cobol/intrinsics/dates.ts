// An integer date counts days from 31 December 1600. Dates run from 1601 to 9999.
import { ofIntegers } from './define.ts';
import type { FunctionContext, Intrinsic } from './intrinsic.ts';

const DAY_MS = 86_400_000;
const FIRST_YEAR = 1601;
const LAST_YEAR = 9999;
const DAY_ZERO_MS = Date.UTC(FIRST_YEAR, 0, 0);
const LAST_DAY = dayNumber(LAST_YEAR, 12, 31);

/** How far ahead of this year the hundred-year window ends, unless the program says. */
const USUAL_WINDOW = 50;

export const DATES: Record<string, Intrinsic> = {
  'CURRENT-DATE': {
    parameters: [],
    result: 'text',
    run: (_, context) => context.page.encode(timestamp(context.now())),
  },
  'SECONDS-PAST-MIDNIGHT': ofIntegers(0, (_, context) => secondsPastMidnight(new Date(context.now()))),
  'INTEGER-OF-DATE': ofIntegers(1, ([date]) => (faultInDate(date) ? undefined : dayNumber(...splitDate(date)))),
  'INTEGER-OF-DAY': ofIntegers(1, ([day]) =>
    faultInDay(day) ? undefined : dayNumber(Math.floor(day / 1000), 1, day % 1000),
  ),
  'DATE-OF-INTEGER': ofDayNumber((year, date) => year * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate()),
  'DAY-OF-INTEGER': ofDayNumber((year, date) => year * 1000 + (date.getTime() - Date.UTC(year, 0, 0)) / DAY_MS),
  'TEST-DATE-YYYYMMDD': ofIntegers(1, ([date]) => faultInDate(date)),
  'TEST-DAY-YYYYDDD': ofIntegers(1, ([day]) => faultInDay(day)),
  'YEAR-TO-YYYY': windowed(1),
  'DAY-TO-YYYYDDD': windowed(1000),
  'DATE-TO-YYYYMMDD': windowed(10_000),
};

/** The 21 characters of CURRENT-DATE and WHEN-COMPILED: local time to the hundredth, and its offset from UTC. */
export function timestamp(ms: number): string {
  const aheadMinutes = -new Date(ms).getTimezoneOffset();
  const local = new Date(ms + aheadMinutes * 60_000).toISOString().replace(/\D/g, '').slice(0, 16);
  const minutes = Math.abs(aheadMinutes);
  const offset = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
  return `${local}${aheadMinutes < 0 ? '-' : '+'}${offset}`;
}

function secondsPastMidnight(time: Date): number {
  return (time.getHours() * 60 + time.getMinutes()) * 60 + time.getSeconds();
}

function dayNumber(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) - DAY_ZERO_MS) / DAY_MS;
}

function splitDate(date: number): [year: number, month: number, day: number] {
  return [Math.floor(date / 10_000), Math.floor(date / 100) % 100, date % 100];
}

function isYear(year: number): boolean {
  return year >= FIRST_YEAR && year <= LAST_YEAR;
}

/** Which part of YYYYMMDD is wrong, counting from 1; or 0. */
function faultInDate(date: number): number {
  const [year, month, day] = splitDate(date);
  if (!isYear(year)) return 1;
  if (month < 1 || month > 12) return 2;
  return day < 1 || dayNumber(year, month, day) >= dayNumber(year, month + 1, 1) ? 3 : 0;
}

/** Which part of YYYYDDD is wrong, counting from 1; or 0. */
function faultInDay(date: number): number {
  const [year, day] = [Math.floor(date / 1000), date % 1000];
  if (!isYear(year)) return 1;
  return day < 1 || dayNumber(year, 1, day) >= dayNumber(year + 1, 1, 1) ? 2 : 0;
}

function ofDayNumber(format: (year: number, date: Date) => number): Intrinsic {
  return ofIntegers(1, ([days]) => {
    if (days < 1 || days > LAST_DAY) return undefined;
    const date = new Date(DAY_ZERO_MS + days * DAY_MS);
    return format(date.getUTCFullYear(), date);
  });
}

/** Gives a century to the two-digit year that counts in `yearUnit`s. */
function windowed(yearUnit: number): Intrinsic {
  const widen = ([date, window = USUAL_WINDOW, thisYear]: number[], context: FunctionContext): number | undefined => {
    const lastYear = (thisYear ?? new Date(context.now()).getFullYear()) + window;
    const year = Math.floor(date / yearUnit);
    if (year < 0 || year > 99 || !isYear(lastYear) || !isYear(lastYear - 99)) return undefined;
    return (lastYear - ((lastYear - year) % 100)) * yearUnit + (date % yearUnit);
  };
  return ofIntegers(3, widen, { required: 1 });
}
