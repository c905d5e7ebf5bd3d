/** Local time as TIP writes it: `89/07/20` and `11:05:00`. */
export function timestamp(atMs: number): { date: string; time: string } {
  const at = new Date(atMs);
  const join = (separator: string, ...parts: number[]): string =>
    parts.map((part) => String(part).padStart(2, '0')).join(separator);
  return {
    date: join('/', at.getFullYear() % 100, at.getMonth() + 1, at.getDate()),
    time: join(':', at.getHours(), at.getMinutes(), at.getSeconds()),
  };
}

/** The digits of a date or time as a number: YYMMDD or HHMMSS. */
export function digitsOf(text: string): number {
  return Number(text.replace(/\D/g, ''));
}
