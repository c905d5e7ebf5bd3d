import type { Advancing } from './files/file.ts';

const LINES: Readonly<Record<string, number>> = { '+': 0, '0': 2, '-': 3 };

/** What a carriage-control character of AFTER POSITIONING asks for. Any that is not known spaces one line. */
export function carriageControl(character: string): Advancing['by'] {
  if (character === '1') return 'page';
  return /^[2-9A-C]$/.test(character) ? { channel: parseInt(character, 16) } : (LINES[character] ?? 1);
}
