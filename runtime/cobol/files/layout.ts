import type { FileDescription, KeyDescription } from './file.ts';
import { FileTrouble, Status } from './status.ts';

/** What a file was made with. */
export interface Layout {
  organization: string;
  recordLength: number;
  keys: readonly KeyDescription[];
}

/**
 * Which of the file's keys each of the program's is. A program may leave out alternate keys that it does not use.
 * Refuses any other difference.
 */
export function matchLayout(description: FileDescription, layout: Layout, name: string, primaryKey = 0): number[] {
  const differs = (inFile: string, inProgram: string): FileTrouble =>
    new FileTrouble(Status.layoutDiffers, `${name} ${inFile}, but the program describes ${inProgram}`);
  const { organization, record, keys } = description;
  if (layout.organization !== organization.replace('line-', '')) {
    throw differs(`is ${layout.organization}`, `it as ${organization}`);
  }
  if (layout.recordLength !== record.length) {
    throw differs(`has records of ${layout.recordLength} bytes`, `records of ${record.length}`);
  }
  if (organization !== 'indexed') return [0];
  return keys.map((key, index) => {
    const order = layout.keys.findIndex(
      (each, place) => describeKey(each) === describeKey(key) && (place === primaryKey) === (index === 0),
    );
    if (order >= 0) return order;
    const wanted = `${index === 0 ? 'its RECORD KEY' : 'an ALTERNATE RECORD KEY'} at ${describeKey(key)}`;
    throw differs(`has keys at ${layout.keys.map(describeKey).join(' and ')}`, wanted);
  });
}

function describeKey({ offset, length, duplicates }: KeyDescription): string {
  return `bytes ${offset + 1}-${offset + length}${duplicates ? ' with duplicates' : ''}`;
}
