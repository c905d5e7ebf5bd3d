import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, compareWithByte, copy, fill, storage } from 'cobmon/runtime';

const SIZE = 300;
// Among them the bytes that make a double NaN or a negative zero.
const byte = fc.constantFrom(0, 0x80, 0x7f, 0xff, 0xf1, 0x40);
const runs = fc.array(fc.tuple(byte, fc.integer({ min: 1, max: 40 })), { minLength: 1 });
const length = fc.nat(220);
const offset = fc.nat(SIZE - 220);

function storageOf(pattern) {
  const bytes = storage(SIZE, 0);
  Buffer.from(bytes.buffer).fill(Buffer.from(pattern.flatMap(([each, count]) => Array(count).fill(each))));
  return bytes;
}

const holds = (property) => fc.assert(property, { seed: 1, numRuns: 1000 });

test('a move gives the bytes that Buffer does, whatever they are and wherever they overlap', () =>
  holds(
    fc.property(runs, offset, offset, length, fc.boolean(), (pattern, from, to, size, same) => {
      const source = storageOf(pattern);
      const target = same ? source : storage(SIZE, 1);
      const expected = Buffer.from(target);
      Buffer.from(source).copy(expected, to, from, from + size);
      copy(source, from, target, to, size);
      expect(expected.equals(target)).toBe(true);
    }),
  ));

test('so does a fill', () =>
  holds(
    fc.property(byte, offset, length, (value, at, size) => {
      const bytes = storage(SIZE, 1);
      fill(bytes, at, size, value);
      const expected = Buffer.alloc(SIZE, 1).fill(value, at, at + size);
      expect(expected.equals(bytes)).toBe(true);
    }),
  ));

test('a comparison finds one changed byte', () =>
  holds(
    fc.property(runs, offset, length, fc.nat(SIZE - 1), byte, (pattern, at, size, changed, value) => {
      const [a, b] = [storageOf(pattern), storageOf(pattern)];
      b[changed] = value;
      const [x, y] = [a.subarray(at, at + size), b.subarray(at, at + size)];
      expect(Math.sign(compare(a, at, size, b, at, size, 0x40))).toBe(Buffer.compare(x, y));
      expect(Math.sign(compareWithByte(b, at, size, a[at]))).toBe(Buffer.compare(y, Buffer.alloc(size, a[at])));
    }),
  ));
