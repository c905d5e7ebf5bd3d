// The start of a relative or indexed file: a line that says what it is, a line of JSON, and zeros up to page 1.
import { readSync } from 'node:fs';
import { writeAll } from '../blocks.ts';
import type { FileDescription, KeyDescription } from '../file.ts';
import { FileTrouble, Status } from '../status.ts';

const SIGNATURE = 'cobmon keyed file\n';
/** A file with a higher number is refused. */
const FORMAT_VERSION = 1;
/** Also the smallest page. */
export const HEADER_BYTES = 8192;
/** As many as the header has room for; IBM allows 254. */
const MAX_KEYS = 255;

export interface Header {
  version: number;
  /** Counts the times that the file has been changed and saved. */
  generation: number;
  pages: number;
  /** Counts the records written, which orders those that share a key. */
  arrivals: number;
  /** The root page of each key's tree; 0 for an empty one. */
  roots: number[];
  recordLength: number;
  /** None for a relative file. */
  keys: [offset: number, length: number, duplicates: 0 | 1][];
}

export function newHeader({ organization, record, keys: described }: FileDescription, generation: number): Header {
  const keys = organization === 'indexed' ? described : [];
  if (keys[0]?.duplicates) throw new FileTrouble(Status.layoutDiffers, 'the RECORD KEY of a disk file must be unique');
  if (keys.length > MAX_KEYS) throw new FileTrouble(Status.layoutDiffers, `a file may have ${MAX_KEYS} keys`);
  return {
    version: FORMAT_VERSION,
    generation,
    pages: 1,
    arrivals: 0,
    roots: Array<number>(Math.max(keys.length, 1)).fill(0),
    recordLength: record.length,
    keys: keys.map(({ offset, length, duplicates }) => [offset, length, duplicates ? 1 : 0]),
  };
}

/** Nothing for a file of no bytes. */
export function readHeader(descriptor: number, path: string): Header | undefined {
  const bytes = Buffer.alloc(HEADER_BYTES);
  if (readSync(descriptor, bytes, 0, HEADER_BYTES, 0) === 0) return undefined;
  const [signature, json] = bytes.toString('latin1').split('\n', 2);
  const header = `${signature}\n` === SIGNATURE ? parse(json) : undefined;
  if (header && header.version > FORMAT_VERSION) {
    const versions = `format version ${header.version}, and this cobmon reads up to version ${FORMAT_VERSION}`;
    throw new FileTrouble(Status.layoutDiffers, `${path} has ${versions}; use a newer cobmon`);
  }
  if (header && isSound(header)) return header;
  const cure = 'load it with a program that reads the records and writes them to one';
  throw new FileTrouble(Status.layoutDiffers, `${path} is not a relative or indexed file of cobmon's; ${cure}`);
}

export function writeHeader(descriptor: number, header: Header): void {
  const bytes = Buffer.alloc(HEADER_BYTES);
  bytes.write(`${SIGNATURE}${JSON.stringify(header)}\n`, 'latin1');
  writeAll(descriptor, bytes, 0);
}

export function keysOf(header: Header): KeyDescription[] {
  return header.keys.map(([offset, length, duplicates]) => ({ offset, length, duplicates: duplicates === 1 }));
}

function parse(json: string): Header | undefined {
  try {
    return JSON.parse(json) as Header;
  } catch {
    return undefined;
  }
}

function isSound({ version, generation, pages, arrivals, roots, recordLength, keys }: Header): boolean {
  if (!Array.isArray(roots) || !Array.isArray(keys) || roots.length !== Math.max(keys.length, 1)) return false;
  const counts = [version, generation, pages, arrivals, recordLength, ...roots, ...keys.flat()];
  return counts.every((count) => Number.isSafeInteger(count) && count >= 0);
}
