// A B+ tree of fixed-length keys and values. A leaf's entries are a key and its value. A branch's are the lowest key
// of a child and its page number; the first entry's key is never looked at. Pages are freed when empty, not merged.
import { compareBytes, copyBytes, readCount, writeCount } from '../blocks.ts';
import type { StartRelation } from '../file.ts';
import { PAGE_HEAD } from './pager.ts';
import type { Page, Pager } from './pager.ts';

const POINTER = 4;

export class Tree {
  /** The bytes of the current entry's page, and where in them its key begins. Its value follows the key. */
  bytes: Uint8Array = new Uint8Array(0);
  at = 0;
  /** The way to the current entry: a page and an index for each level, the leaf first. */
  private readonly path: Page[] = [];
  private readonly indexes: number[] = [];
  /** The pager's epoch when `path` was found; -1 if it leads to no entry. */
  private epoch = -1;

  constructor(
    private readonly pager: Pager,
    /** Which of the header's roots is this tree's. */
    private readonly order: number,
    readonly keyLength: number,
    private readonly valueLength: number,
  ) {}

  /** Moves to the nearest entry whose first `length` bytes stand in that relation to those of `key`. */
  seek(relation: StartRelation, key: Uint8Array, length = key.length): boolean {
    const isThere = length === this.keyLength && this.isAt(key);
    if (isThere) return relation === '>' ? this.move(1) : relation === '<' ? this.move(-1) : true;
    if (!this.descend(key, length, relation === '>' || relation === '<=')) return false;
    if (!this.move(relation === '<' || relation === '<=' ? -1 : 0)) return false;
    return relation !== '=' || compareBytes(this.bytes, this.at, key, 0, length) === 0;
  }

  /** Adds an entry and makes it current, for the caller to fill in its value. False if the key is taken. */
  insert(key: Uint8Array): boolean {
    const { path, indexes, keyLength } = this;
    if (this.isAtLast() && compareBytes(this.bytes, this.at, key, 0, keyLength) < 0) indexes[0]++;
    else if (!this.descend(key, keyLength, true)) this.setRoot(this.pager.create(0));
    const before = this.offsetOf(path[0], indexes[0] - 1);
    if (indexes[0] > 0 && compareBytes(path[0].bytes, before, key, 0, keyLength) === 0) return false;
    this.touch();
    this.epoch = this.pager.epoch;
    this.at = this.addEntry(0, key, 0);
    this.bytes = path[0].bytes;
    return true;
  }

  /** Call before changing the current entry's value. */
  touch(): void {
    const { path, pager } = this;
    for (let level = path.length - 1; level >= 0; level--) {
      const { number } = path[level];
      pager.touch(path[level]);
      if (path[level].number === number) continue;
      if (level === path.length - 1) pager.header.roots[this.order] = path[level].number;
      else this.link(path[level + 1], this.indexes[level + 1], path[level]);
    }
  }

  /** Removes the current entry. */
  remove(): void {
    this.touch();
    this.epoch = -1;
    for (const [level, page] of this.path.entries()) {
      const index = this.indexes[level];
      page.bytes.copyWithin(
        this.offsetOf(page, index),
        this.offsetOf(page, index + 1),
        this.offsetOf(page, page.count),
      );
      if (--page.count > 0) return;
      this.pager.discard(page);
    }
    this.pager.header.roots[this.order] = 0;
  }

  /** Notes the pages of the tree, reading only its branches. */
  mark(inUse: Uint8Array, number = this.pager.header.roots[this.order]): void {
    if (number === 0) return;
    if (inUse[number]) throw this.pager.damaged(number);
    inUse[number] = 1;
    this.pager.trim();
    const page = this.pager.get(number);
    if (page.level === 0) return;
    const children = Array.from({ length: page.count }, (_, index) => this.childOf(page, index));
    if (page.level === 1) for (const child of children) inUse[child] = 1;
    else for (const child of children) this.mark(inUse, child);
  }

  private isAt(key: Uint8Array): boolean {
    return this.epoch === this.pager.epoch && compareBytes(this.bytes, this.at, key, 0, this.keyLength) === 0;
  }

  /** Spares a file that is loaded in order a search for each record. */
  private isAtLast(): boolean {
    const { path, indexes } = this;
    if (this.epoch !== this.pager.epoch) return false;
    for (let level = 0; level < path.length; level++) if (indexes[level] !== path[level].count - 1) return false;
    return true;
  }

  /** Goes to the first entry not below `key`, or above it; that may be one past a leaf's last. False if empty. */
  private descend(key: Uint8Array, length: number, above: boolean): boolean {
    const { path, indexes, pager } = this;
    const root = pager.header.roots[this.order];
    this.epoch = -1;
    if (root === 0) return false;
    let page = pager.get(root);
    if (path.length !== page.level + 1) path.length = indexes.length = page.level + 1;
    for (; page.level > 0; page = this.follow(page, indexes[page.level])) {
      path[page.level] = page;
      indexes[page.level] = this.bound(page, 1, key, length, above) - 1;
    }
    path[0] = page;
    indexes[0] = this.bound(page, 0, key, length, above);
    return true;
  }

  /** Keys between two bounds share whatever start both bounds share with `key`, so that is not compared again. */
  private bound(page: Page, low: number, key: Uint8Array, length: number, above: boolean): number {
    const { bytes } = page;
    const size = this.entrySize(page);
    for (let high = page.count, sameBelow = 0, sameAbove = 0; low < high;) {
      const middle = (low + high) >>> 1;
      const at = PAGE_HEAD + middle * size;
      let same = Math.min(sameBelow, sameAbove);
      while (same < length && bytes[at + same] === key[same]) same++;
      if (same === length ? above : bytes[at + same] < key[same]) {
        low = middle + 1;
        sameBelow = same;
      } else {
        high = middle;
        sameAbove = same;
      }
    }
    return low;
  }

  /** Steps along the leaves. A step of zero only leaves the end of one leaf for the start of the next. */
  private move(step: -1 | 0 | 1): boolean {
    const { path, indexes } = this;
    this.epoch = -1;
    indexes[0] += step;
    let level = 0;
    while (indexes[level] < 0 || indexes[level] >= path[level].count) {
      if (++level === path.length) return false;
      indexes[level] += step || 1;
    }
    for (; level > 0; level--) {
      const child = (path[level - 1] = this.follow(path[level], indexes[level]));
      indexes[level - 1] = step < 0 ? child.count - 1 : 0;
    }
    this.bytes = path[0].bytes;
    this.at = this.offsetOf(path[0], indexes[0]);
    this.epoch = this.pager.epoch;
    return true;
  }

  /** Opens a gap for a key at this level of the path, and says where in the path's page it is. */
  private addEntry(level: number, key: Uint8Array, keyStart: number): number {
    const { path, indexes } = this;
    const left = path[level];
    const right = this.offsetOf(left, left.count + 1) > left.bytes.length ? this.split(level) : undefined;
    const page = path[level];
    const at = this.offsetOf(page, indexes[level]);
    const end = this.offsetOf(page, page.count++);
    if (at < end) page.bytes.copyWithin(at + this.entrySize(page), at, end);
    copyBytes(key, keyStart, page.bytes, at, this.keyLength);
    if (right) this.adopt(level + 1, left, right);
    return at;
  }

  /** A key past a page's last starts a page of its own, so that a file loaded in order has full pages. */
  private split(level: number): Page {
    const { path, indexes } = this;
    const left = path[level];
    const right = this.pager.create(level);
    this.epoch = -1;
    const isLast = indexes.every((index, each) => each < level || index >= path[each].count - (each > level ? 1 : 0));
    const kept = isLast ? left.count : left.count >> 1;
    right.bytes.set(left.bytes.subarray(this.offsetOf(left, kept), this.offsetOf(left, left.count)), PAGE_HEAD);
    right.count = left.count - kept;
    left.count = kept;
    if (indexes[level] >= kept) {
      path[level] = right;
      indexes[level] -= kept;
    }
    return right;
  }

  /** Enters the new half of a split page in the level above. */
  private adopt(level: number, left: Page, right: Page): void {
    const { path, indexes } = this;
    if (level === path.length) {
      const root = this.pager.create(level);
      root.count = 1;
      this.link(root, 0, left);
      this.setRoot(root);
    }
    indexes[level]++;
    this.addEntry(level, right.bytes, PAGE_HEAD);
    this.link(path[level], indexes[level], right);
  }

  private setRoot(root: Page): void {
    this.pager.header.roots[this.order] = root.number;
    this.path.length = this.indexes.length = root.level + 1;
    this.path[root.level] = root;
    this.indexes[root.level] = 0;
  }

  private follow(branch: Page, index: number): Page {
    const child = this.pager.get(this.childOf(branch, index));
    const fits = this.offsetOf(child, child.count) <= child.bytes.length;
    if (child.level !== branch.level - 1 || !fits) throw this.pager.damaged(child.number);
    return child;
  }

  private childOf(branch: Page, index: number): number {
    return readCount(branch.bytes, this.offsetOf(branch, index) + this.keyLength, POINTER);
  }

  private link(branch: Page, index: number, child: Page): void {
    writeCount(child.number, branch.bytes, this.offsetOf(branch, index) + this.keyLength, POINTER);
  }

  private offsetOf(page: Page, index: number): number {
    return PAGE_HEAD + index * this.entrySize(page);
  }

  private entrySize(page: Page): number {
    return this.keyLength + (page.level === 0 ? this.valueLength : POINTER);
  }
}
