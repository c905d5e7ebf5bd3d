import { createHash } from 'node:crypto';

/** Choices that a seed repeats: the bytes of SHAKE-256 of the seed. */
export class Random {
  private bytes = Buffer.alloc(0);
  private refills = 0;

  constructor(private readonly seed) {}

  /** From 0 to `limit` - 1. */
  below(limit) {
    if (this.bytes.length === 0) {
      this.bytes = createHash('shake256', { outputLength: 4096 }).update(`${this.seed}/${this.refills++}`).digest();
    }
    const word = this.bytes.readUInt32BE();
    this.bytes = this.bytes.subarray(4);
    return word % limit;
  }

  oneIn(odds) {
    return this.below(odds) === 0;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }
}
