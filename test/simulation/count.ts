import { InvalidArgumentError } from 'commander';

/** Reads a flag's value. */
export function count(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
