// A file as numbered pages, with a cache. A page that the header leads to is never overwritten: a change goes to a
// copy, and `commit` turns the header to the copies in one write. So whenever the process dies, the file is whole.
//
//   page:  generation (4 bytes)   entries (2)   level (1)   unused (1)   the entries
import { fdatasyncSync, readSync } from 'node:fs';
import { readCount, writeAll, writeCount } from '../blocks.ts';
import { asTrouble, FileTrouble, Status } from '../status.ts';
import { writeHeader } from './header.ts';
import type { Header } from './header.ts';

export const PAGE_HEAD = 8;
/** For each open file. */
const CACHE_BYTES = 128 * 1024 * 1024;
/** Pages are carved from slabs, as one allocation costs about what one read does. */
const SLAB_BYTES = 256 * 1024;

export class Page {
  number = 0;
  count = 0;
  /** Leaves are level 0. */
  level = 0;
  /** Made since the last commit, and so free to change. */
  isNew = false;
  isDirty = false;
  wasUsed = false;

  constructor(readonly bytes: Uint8Array) {}
}

export class Pager {
  /** Changes whenever a page leaves the cache, after which its object may stand for another. */
  epoch = 0;
  /** Set by a failed read or write, which may have left a change half made. Nothing is committed after it. */
  failure: FileTrouble | undefined;
  private readonly cache = new Map<number, Page>();
  private readonly spare: Page[] = [];
  private free: number[] = [];
  private hasChanged = false;

  constructor(
    private readonly descriptor: number,
    private readonly path: string,
    readonly header: Header,
    readonly pageSize: number,
    private readonly cacheBytes = CACHE_BYTES,
  ) {}

  get(number: number): Page {
    const page = this.cache.get(number) ?? this.load(number);
    page.wasUsed = true;
    return page;
  }

  create(level: number): Page {
    const page = this.blank();
    page.level = level;
    page.count = 0;
    return this.renumber(page);
  }

  /** Call before changing a page. The page may get a new number, which its parent must then be told. */
  touch(page: Page): void {
    page.isDirty = true;
    if (page.isNew) return;
    this.cache.delete(page.number);
    this.renumber(page);
  }

  /** Takes back a page that has been touched. */
  discard(page: Page): void {
    this.free.push(page.number);
    this.evict(page);
  }

  /** Finds the room left by earlier generations. A free list is not kept in the file, so it can never be wrong. */
  reclaim(inUse: Uint8Array): void {
    this.free = [];
    for (let number = this.header.pages - 1; number > 0; number--) if (!inUse[number]) this.free.push(number);
  }

  /** Keeps the cache within its size. Call it between operations, while no page is held. */
  trim(): void {
    if (this.failure) throw this.failure;
    const most = this.cacheBytes / this.pageSize;
    if (this.cache.size <= most) return;
    while (this.cache.size > most * 0.9) {
      for (const page of this.cache.values()) {
        if (this.cache.size <= most * 0.9) break;
        if (page.wasUsed) page.wasUsed = false;
        else this.evict(this.save(page));
      }
    }
  }

  /** False if there was nothing to commit. */
  commit(): boolean {
    if (this.failure) throw this.failure;
    if (!this.hasChanged) return false;
    for (const page of this.cache.values()) this.save(page);
    this.guard(() => {
      fdatasyncSync(this.descriptor);
      writeHeader(this.descriptor, { ...this.header, generation: this.header.generation + 1 });
      fdatasyncSync(this.descriptor);
    });
    this.header.generation++;
    this.hasChanged = false;
    for (const page of this.cache.values()) page.isNew = false;
    return true;
  }

  damaged(number: number): FileTrouble {
    return (this.failure = new FileTrouble(Status.permanentError, `${this.path} is damaged at page ${number}`));
  }

  private renumber(page: Page): Page {
    page.number = this.free.pop() ?? this.header.pages++;
    page.isNew = page.isDirty = page.wasUsed = this.hasChanged = true;
    this.cache.set(page.number, page);
    return page;
  }

  private load(number: number): Page {
    const { pageSize, header } = this;
    const page = this.blank();
    const length = this.guard(() => readSync(this.descriptor, page.bytes, 0, pageSize, number * pageSize));
    const generation = readCount(page.bytes, 0, 4);
    if (generation > header.generation + (this.hasChanged ? 1 : 0)) {
      throw (this.failure = new FileTrouble(Status.permanentError, `${this.path} was rewritten while it was open`));
    }
    page.number = number;
    page.count = readCount(page.bytes, 4, 2);
    page.level = page.bytes[6];
    page.isNew = generation > header.generation;
    page.isDirty = false;
    if (length < pageSize || number >= header.pages || page.count === 0) throw this.damaged(number);
    this.cache.set(number, page);
    return page;
  }

  private save(page: Page): Page {
    if (!page.isDirty) return page;
    writeCount(this.header.generation + 1, page.bytes, 0, 4);
    writeCount(page.count, page.bytes, 4, 2);
    page.bytes[6] = page.level;
    this.guard(() => writeAll(this.descriptor, page.bytes, page.number * this.pageSize));
    page.isDirty = false;
    return page;
  }

  private evict(page: Page): void {
    this.cache.delete(page.number);
    this.spare.push(page);
    this.epoch++;
  }

  private blank(): Page {
    if (this.spare.length === 0) {
      const slab = new Uint8Array(Math.max(SLAB_BYTES, this.pageSize));
      for (let at = 0; at < slab.length; at += this.pageSize) {
        this.spare.push(new Page(slab.subarray(at, at + this.pageSize)));
      }
    }
    return this.spare.pop() as Page;
  }

  private guard<T>(transfer: () => T): T {
    try {
      return transfer();
    } catch (error) {
      const { status, message } = asTrouble(error, this.path);
      throw (this.failure = new FileTrouble(status, `${message}; it keeps the contents that were last saved`));
    }
  }
}
