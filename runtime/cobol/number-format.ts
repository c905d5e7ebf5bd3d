/** An exact integer: a number whenever it lies within 2^53, and a bigint only beyond. */
export type Exact = number | bigint;

export type SignPosition = 'trailing' | 'leading' | 'trailing-separate' | 'leading-separate';

/** How a numeric item is stored. Its value is the stored integer divided by 10 to the power of `scale`. */
export interface NumberFormat {
  /** `binary` is big-endian, `native` is little-endian, `word` is the ICL 1900's base 64 and `float` is IEEE 754. */
  usage: 'zoned' | 'packed' | 'binary' | 'native' | 'word' | 'float';
  /** In bytes. */
  length: number;
  digits: number;
  scale: number;
  signed: boolean;
  /** For signed zoned items; trailing if absent. */
  sign?: SignPosition;
}
