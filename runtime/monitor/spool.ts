import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

const SPOOL_FILE = /^(\d+)-(.*)\.txt$/;

export interface SpoolFile {
  name: string;
  text: string;
}

/** Printed output: numbered text files in one folder, in which a form feed starts a page. */
export class Spool {
  private lastNumber: number | undefined;
  /** The paths of the files that `append` has started, by name. */
  private readonly growing = new Map<string, string>();

  constructor(
    private readonly folder: string,
    /** How many of the latest files are kept. */
    private readonly kept = Infinity,
  ) {}

  /** Writes a finished report, whole or not at all, and returns its path. Call it from `Task.output`. */
  publish({ name, text }: SpoolFile): string {
    mkdirSync(this.folder, { recursive: true });
    const path = this.reservePath(name);
    writeFileSync(`${path}.part`, harmless(text), { flush: true });
    renameSync(`${path}.part`, path);
    if (this.kept < Infinity) this.prune();
    return path;
  }

  /** For a printer with continuous paper: adds to its file, or starts one if it has none or that has been taken away. */
  append({ name, text }: SpoolFile): void {
    const path = this.growing.get(name);
    if (path && existsSync(path)) appendFileSync(path, harmless(text), { flush: true });
    else this.growing.set(name, this.publish({ name, text }));
  }

  /** Oldest first. */
  list(): SpoolFile[] {
    mkdirSync(this.folder, { recursive: true });
    return this.entries().map(({ file, name }) => ({ name, text: readFileSync(join(this.folder, file), 'utf8') }));
  }

  /** Makes the draft of a new file. Monitors that share a store may share this folder too, and count alike. */
  private reservePath(name: string): string {
    for (;;) {
      this.lastNumber = (this.lastNumber ?? this.entries().at(-1)?.number ?? 0) + 1;
      // Names and text come from programs: one must not leave the folder, nor the other drive a terminal.
      const path = join(
        this.folder,
        `${String(this.lastNumber).padStart(6, '0')}-${name.replace(/[^\w$#@-]/g, '_')}.txt`,
      );
      try {
        writeFileSync(`${path}.part`, '', { flag: 'wx' });
        if (!existsSync(path)) return path;
        rmSync(`${path}.part`);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      }
    }
  }

  private prune(): void {
    for (const { file } of this.entries().slice(0, -this.kept)) rmSync(join(this.folder, file), { force: true });
  }

  private entries(): { file: string; number: number; name: string }[] {
    return readdirSync(this.folder)
      .map((file) => SPOOL_FILE.exec(file))
      .filter((match) => match !== null)
      .map(([file, number, name]) => ({ file, number: Number(number), name }))
      .sort((a, b) => a.number - b.number);
  }
}

function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\f\r\t]/gu, ' ');
}
