// A library: the elements that programs have written, over those of the folder that seeds it.
//
//   space         key                      value
//   tip/elements  library, type and name   comments (30 bytes), date (8) and time (5), then lines of 128 bytes
//
// The key is made as the name of a dynamic file is, and the value is in the application's code page.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Access } from '../../../../monitor/access.ts';
import type { Application } from '../../../../monitor/personality.ts';
import { bytesOf } from '../../../../store/keys.ts';
import { entriesFrom, nameKey } from '../dynamic/storage.ts';
import { timestamp } from '../timestamp.ts';

const ELEMENTS = 'tip/elements';

export const LINE_LENGTH = 128;
export const MAX_LINES = 100_000;
export const COMMENTS_LENGTH = 30;
export const HEADER_LENGTH = 43;
const NAME_LENGTH = 8;

export type ElementType = 'S' | 'M';

export interface Element {
  /** FDES-COMMENTS, FDES-DATE and FDES-TIME. */
  header: Uint8Array;
  lines: Uint8Array;
}

export class Library {
  constructor(
    readonly name: string,
    /** Each file there is a source element, named by its stem. */
    readonly folder: string | undefined,
    private readonly application: Pick<Application, 'page' | 'readLines'>,
  ) {}

  *read(access: Access, type: ElementType, name: string): Waiting<Element | undefined> {
    const value = yield* access.get(ELEMENTS, nameKey([this.name, type, name]));
    if (value) return { header: value.subarray(0, HEADER_LENGTH), lines: value.subarray(HEADER_LENGTH) };
    const path = type === 'S' ? this.seeds().get(name) : undefined;
    return path === undefined
      ? undefined
      : { header: this.header('', statSync(path).mtimeMs), lines: this.seedLines(path) };
  }

  write(access: Access, type: ElementType, name: string, { header, lines }: Element): void {
    access.put(ELEMENTS, nameKey([this.name, type, name]), Buffer.concat([header, lines]));
  }

  header(comments: string, atMs: number): Uint8Array {
    const { date, time } = timestamp(atMs);
    return this.application.page.encode(comments.padEnd(COMMENTS_LENGTH) + date + time.slice(0, 5));
  }

  /** A line for each element whose name starts with the prefix: name and type, and if `detailed`, date, time, comments. */
  *directory(access: Access, prefix: string, detailed: boolean): Waiting<Uint8Array> {
    const { page } = this.application;
    const headers = new Map<string, Uint8Array>();
    for (const [name, path] of this.seeds()) {
      headers.set(`${name.padEnd(NAME_LENGTH)} S`, this.header('', statSync(path).mtimeMs));
    }
    for (const { key, value } of yield* entriesFrom(access, ELEMENTS, nameKey([this.name]))) {
      const [, type, name] = bytesOf(key).toString().split('\0');
      headers.set(`${name.padEnd(NAME_LENGTH)} ${type}`, value);
    }
    const lines = [...headers]
      .filter(([element]) => element.startsWith(prefix))
      .map(([element, header]) => {
        const [comments, date, time] = [
          page.decode(header, 0, 30),
          page.decode(header, 30, 8),
          page.decode(header, 38, 5),
        ];
        return page.encode((detailed ? `${element} ${date} ${time} ${comments}` : element).padEnd(LINE_LENGTH));
      });
    return Buffer.concat(lines.sort(Buffer.compare));
  }

  /** Paths by element name. A program's name for an element is only ever looked up here, never joined to a path. */
  private seeds(): Map<string, string> {
    const { folder } = this;
    const files = folder === undefined ? [] : readdirSync(folder).sort().reverse();
    const seeds = files
      .filter((file) => !file.startsWith('.') && parse(file).name.length <= NAME_LENGTH)
      .map((file) => [parse(file).name.toUpperCase(), join(folder ?? '', file)] as const);
    return new Map(seeds.filter(([, path]) => statSync(path, { throwIfNoEntry: false })?.isFile()));
  }

  private seedLines(path: string): Uint8Array {
    const { page, readLines } = this.application;
    if (statSync(path).size > MAX_LINES * LINE_LENGTH * 2)
      throw new Error(`${path} is too large for a library element`);
    const lines = readLines(path, readFileSync(path)).map((line, i) => {
      const text = line.trimEnd();
      const alien = [...text].find((character) => page.byteOf(character) === undefined);
      if (alien) throw new Error(`${path}:${i + 1}: code page ${page.name} has no character ${alien}`);
      if (text.length > LINE_LENGTH) throw new Error(`${path}:${i + 1}: a line may have ${LINE_LENGTH} characters`);
      return page.encode(text.padEnd(LINE_LENGTH));
    });
    return Buffer.concat(lines);
  }
}
