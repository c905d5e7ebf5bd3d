// The folder that stands for the PC's disks: DRIVE/NAME.EXT, in any letter case. Names come from programs and files
// from anyone who can write there, so neither a name nor a link may lead out of it.
import * as fs from 'node:fs';
import { join } from 'node:path';

/** A file is read whole. This is a hundred diskettes. */
export const MAX_TRANSFER_BYTES = 128_000_000;

/** What MS-DOS allowed, which has no dot, slash or space. */
const NAME_PART = /^[\p{L}\p{N}_$#@!%&(){}^~'`-]*$/u;
const DEVICE_NAME = /^(CON|PRN|AUX|NUL|COM\d|LPT\d)$/;

export interface TransferName {
  /** A letter, or the name of another system. */
  drive: string;
  name: string;
  extension: string;
}

export class TransferFolder {
  constructor(private readonly root: string) {}

  /** Makes a file, in place of any of that name. Nothing if the name is not allowed. */
  create(name: TransferName): TransferOutput | undefined {
    const path = this.pathOf(name, true);
    if (path === undefined) return undefined;
    // Removing a link and insisting on a new file never writes to what the link led to.
    fs.rmSync(path, { force: true });
    return new TransferOutput(fs.openSync(path, 'wx'));
  }

  /** Nothing if the name is not allowed. Throws if there is no such file. */
  read(name: TransferName): { path: string; bytes: Buffer } | undefined {
    const path = this.pathOf(name, false);
    if (path === undefined) return undefined;
    if (fs.lstatSync(path).isSymbolicLink()) throw new Error(`${path} is a link`);
    const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
    try {
      const facts = fs.fstatSync(descriptor);
      if (!facts.isFile() || facts.nlink > 1) throw new Error(`${path} is a link, or no plain file`);
      if (facts.size > MAX_TRANSFER_BYTES) throw new Error(`${path} has more than ${MAX_TRANSFER_BYTES} bytes`);
      return { path, bytes: fs.readFileSync(descriptor) };
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private pathOf(given: TransferName, makeDrive: boolean): string | undefined {
    const [drive, name, extension] = [given.drive, given.name, given.extension].map((part) => part.toUpperCase());
    const isAllowed = /^[A-Z]+$/.test(drive) && name !== '' && !DEVICE_NAME.test(name);
    if (!isAllowed || !NAME_PART.test(name) || !NAME_PART.test(extension)) return undefined;
    fs.mkdirSync(this.root, { recursive: true });
    const folder = inAnyCase(this.root, drive);
    if (makeDrive && !fs.lstatSync(folder, { throwIfNoEntry: false })) fs.mkdirSync(folder);
    if (!fs.lstatSync(folder).isDirectory()) throw new Error(`${folder} is a link, or no folder`);
    return inAnyCase(folder, extension ? `${name}.${extension}` : name);
  }
}

/** Nothing reaches the file before `flush`, so that the caller can first make what it tells of durable. */
export class TransferOutput {
  private chunks: Uint8Array[] = [];
  private length = 0;

  constructor(private descriptor: number | undefined) {}

  /** Text goes as UTF-8. */
  write(data: string | Uint8Array): void {
    const chunk = Buffer.from(data);
    if (this.length + chunk.length > MAX_TRANSFER_BYTES) {
      throw Object.assign(new Error(`a transfer may have ${MAX_TRANSFER_BYTES} bytes`), { code: 'EFBIG' });
    }
    this.length += chunk.length;
    this.chunks.push(chunk);
  }

  flush(): void {
    if (this.descriptor === undefined) return;
    fs.writeFileSync(this.descriptor, Buffer.concat(this.chunks.splice(0)), { flush: true });
  }

  close(): void {
    try {
      this.flush();
    } finally {
      if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
      this.descriptor = undefined;
    }
  }
}

function inAnyCase(folder: string, name: string): string {
  const spellings = fs.readdirSync(folder).filter((each) => each.toUpperCase() === name);
  return join(folder, spellings.sort()[0] ?? name);
}
