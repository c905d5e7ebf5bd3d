import type { Exact } from './number-format.ts';

/** A power that would need more bits than this is approximated, and is then far outside any picture. */
const MAX_POWER_BITS = 20_000;

/**
 * An exact fraction, not reduced: the value of whatever has no fixed scale, such as a power, a floating-point item or
 * a function. A zero denominator marks a value that does not exist, and spreads as NaN does.
 */
export class Ratio {
  static readonly UNDEFINED = new Ratio(0n, 0n);

  /** The denominator is never negative. */
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** A scaled integer: `Ratio.of(125, 2)` is 1.25. */
  static of(value: Exact, scale = 0): Ratio {
    return scale < 0 ? new Ratio(BigInt(value) * tenTo(-scale), 1n) : new Ratio(BigInt(value), tenTo(scale));
  }

  /** The shortest decimal that reads back as this double, so that 0.1 is one tenth. */
  static fromFloat(value: number): Ratio {
    if (!Number.isFinite(value)) return Ratio.UNDEFINED;
    const [mantissa, exponent] = value.toExponential().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return Ratio.of(BigInt(whole + fraction), fraction.length - Number(exponent));
  }

  get isDefined(): boolean {
    return this.denominator !== 0n;
  }

  get isInteger(): boolean {
    return this.isDefined && this.numerator % this.denominator === 0n;
  }

  get sign(): number {
    return this.numerator < 0n ? -1 : this.numerator > 0n ? 1 : 0;
  }

  plus({ numerator, denominator }: Ratio): Ratio {
    if (denominator === this.denominator) return new Ratio(this.numerator + numerator, denominator);
    return new Ratio(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
  }

  minus(other: Ratio): Ratio {
    return this.plus(other.negated());
  }

  negated(): Ratio {
    return new Ratio(-this.numerator, this.denominator);
  }

  times({ numerator, denominator }: Ratio): Ratio {
    return new Ratio(this.numerator * numerator, this.denominator * denominator);
  }

  over(other: Ratio): Ratio {
    if (!other.isDefined) return other;
    const sign = BigInt(other.sign);
    return new Ratio(this.numerator * other.denominator * sign, this.denominator * other.numerator * sign);
  }

  /** Exact for a whole exponent. Zero to the power of zero, and a root of a negative number, do not exist. */
  power(exponent: Ratio): Ratio {
    if (!this.isDefined || !exponent.isDefined || (this.sign === 0 && exponent.sign <= 0)) return Ratio.UNDEFINED;
    const whole = exponent.isInteger ? exponent.numerator / exponent.denominator : undefined;
    const bits = Math.max(this.numerator.toString(2).length, this.denominator.toString(2).length);
    if (whole === undefined || Math.abs(Number(whole)) * bits > MAX_POWER_BITS) {
      // A double's last digit is noise, which would make the cube root of 1000 into 9.999...
      return Ratio.fromFloat(Number((this.toFloat() ** exponent.toFloat()).toPrecision(15)));
    }
    const times = whole < 0n ? -whole : whole;
    const raised = new Ratio(this.numerator ** times, this.denominator ** times);
    return whole < 0n ? Ratio.of(1).over(raised) : raised;
  }

  /** Negative, zero or positive as this is less than, equal to or greater than the other. */
  compare(other: Ratio): number {
    return this.minus(other).sign;
  }

  /** As a scaled integer, cut towards zero or rounded half away from it. Zero if the value does not exist. */
  atScale(scale: number, rounded = false): Exact {
    if (!this.isDefined) return 0;
    const { numerator, denominator } = this.times(Ratio.of(1, -scale));
    const half = rounded ? BigInt(this.sign) * denominator : 0n;
    const whole = (2n * numerator + half) / (2n * denominator);
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
  }

  toFloat(): number {
    if (!this.isDefined) return NaN;
    // Twenty digits of the quotient are more than a double holds, however large the two terms are.
    const scale = 20 + String(this.denominator).length - String(this.numerator).length;
    return Number(`${this.atScale(scale)}e${-scale}`);
  }
}

function tenTo(power: number): bigint {
  return 10n ** BigInt(power);
}
