// Decimal text to and from scaled integers, with no floating point between them.

const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i;

/** The number times 10 to the power of `scale`. Nothing if it is no number; `inexact` if digits would be lost. */
export function parseDecimal(text: string, scale: number): bigint | 'inexact' | undefined {
  const [, sign, whole, fraction, exponent] = DECIMAL.exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = BigInt(sign + whole + fraction);
  const shift = scale - fraction.length + Number(exponent ?? 0);
  const power = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * power;
  return digits % power === 0n ? digits / power : 'inexact';
}

/** With exactly `scale` decimal places. */
export function formatDecimal(scaled: number | bigint, scale: number): string {
  if (scale <= 0) return String(BigInt(scaled) * 10n ** BigInt(-scale));
  const digits = String(scaled < 0 ? -scaled : scaled).padStart(scale + 1, '0');
  return `${scaled < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
