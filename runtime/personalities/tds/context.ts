import type { Area, Display, Progress, SavedContext } from './checkpoint.ts';
import type { TransactionEntry } from './manifest.ts';

export type AreaName = 'P' | 'T';

export const EMPTY_AREA: Area = { bytes: new Uint8Array(0), extensions: [] };

/** A running transaction's storages and progress. */
export class Context {
  /** PRIVATE-STORAGE and then TRANSACTION-STORAGE, which is how a TPR with three USING items sees them. */
  private storage: Uint8Array;
  readonly extensions = { P: new Map<string, Uint8Array>(), T: new Map<string, Uint8Array>() };

  /** `size` includes the private storage. */
  constructor(
    readonly progress: Progress,
    readonly entry: TransactionEntry,
    private readonly privateSize: number,
    size: number,
  ) {
    this.storage = new Uint8Array(size);
  }

  get both(): Uint8Array {
    return this.storage;
  }

  /** Only ordinary transactions and BREAK come back after a disconnection or a crash. */
  get resumable(): boolean {
    return this.progress.role === 'command' || this.progress.role === 'BREAK';
  }

  area(name: AreaName): Uint8Array {
    return name === 'P' ? this.storage.subarray(0, this.privateSize) : this.storage.subarray(this.privateSize);
  }

  /** Makes TRANSACTION-STORAGE at least this long, so that nothing a program declares is lost. */
  extendTo(length: number): void {
    if (this.privateSize + length <= this.storage.length) return;
    const longer = new Uint8Array(this.privateSize + length);
    longer.set(this.storage);
    this.storage = longer;
  }

  /** Copies as much as fits, and leaves zeros after it. */
  load(name: AreaName, { bytes, extensions }: Area): void {
    const area = this.area(name);
    area.fill(0, bytes.length).set(bytes.subarray(0, area.length));
    this.extensions[name] = new Map(extensions.map(([id, extension]) => [id, extension.slice()]));
  }

  copyOf(name: AreaName): Area {
    return {
      bytes: this.area(name).slice(),
      extensions: Array.from(this.extensions[name], ([id, extension]) => [id, extension.slice()]),
    };
  }

  /** With what GETSP-U-CNTXT has added. */
  lengthOf(name: AreaName): number {
    return [...this.extensions[name].values()].reduce((sum, { length }) => sum + length, this.area(name).length);
  }

  save(display: Display): SavedContext {
    const progress = { ...this.progress };
    return { progress, privateStorage: this.copyOf('P'), transactionStorage: this.copyOf('T'), display };
  }
}
