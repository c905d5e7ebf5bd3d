// The date and time as ACCEPT and the IBM special registers give them, in local time.

export type ClockForm =
  'DATE' | 'DATE YYYYMMDD' | 'DAY' | 'DAY YYYYDDD' | 'DAY-OF-WEEK' | 'TIME' | 'CURRENT-DATE' | 'TIME-OF-DAY';

const DAY_MS = 86_400_000;

export function clockText(form: ClockForm, nowMs: number): string {
  const now = new Date(nowMs);
  const [year, month, day] = [now.getFullYear(), now.getMonth(), now.getDate()];
  switch (form) {
    case 'DATE':
      return pairs(year % 100, month + 1, day);
    case 'DATE YYYYMMDD':
      return year + pairs(month + 1, day);
    case 'DAY':
      return clockText('DAY YYYYDDD', nowMs).slice(2);
    case 'DAY YYYYDDD':
      return String(year * 1000 + (Date.UTC(year, month, day) - Date.UTC(year, 0, 0)) / DAY_MS);
    case 'DAY-OF-WEEK':
      return String(now.getDay() || 7);
    case 'TIME':
      return pairs(now.getHours(), now.getMinutes(), now.getSeconds(), Math.floor(now.getMilliseconds() / 10));
    case 'CURRENT-DATE':
      return `${pairs(month + 1)}/${pairs(day)}/${pairs(year % 100)}`;
    case 'TIME-OF-DAY':
      return clockText('TIME', nowMs).slice(0, 6);
  }
}

function pairs(...numbers: number[]): string {
  return numbers.map((number) => String(number).padStart(2, '0')).join('');
}
