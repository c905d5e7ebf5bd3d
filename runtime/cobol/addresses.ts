import { isUnlinked, unlinked } from './bounds.ts';
import { Fault } from './fault.ts';

/** Storage that a pointer has been taken into. It lies at `base`, and may be reached from `low` up to `high`. */
interface Region {
  buffer: ArrayBufferLike;
  base: number;
  low: number;
  high: number;
}

/** Keeps NULL, small numbers and the ends of neighbouring regions from being addresses. */
const GAP = 4096;
/** A pointer may have only four bytes. */
const MAX_ADDRESS = 2 ** 31;

/** What a run unit's POINTER items hold: numbers that lead only to storage whose address it has taken. */
export class Addresses {
  private readonly regions = new Map<ArrayBufferLike, Region>();
  private nextBase = GAP;

  of(bytes: Uint8Array, offset = 0): number {
    if (isUnlinked(bytes)) return 0;
    const region = this.regions.get(bytes.buffer) ?? this.add(bytes.buffer);
    region.low = Math.min(region.low, bytes.byteOffset);
    region.high = Math.max(region.high, bytes.byteOffset + bytes.length);
    return region.base + bytes.byteOffset + offset;
  }

  /** The storage for SET ADDRESS OF `record`. */
  storageAt(address: number, record: string): Uint8Array {
    if (address === 0) return unlinked(record);
    for (const { buffer, base, low, high } of this.regions.values()) {
      const offset = address - base;
      if (offset >= low && offset <= high) return new Uint8Array(buffer, offset, high - offset);
    }
    throw new Fault('bad-pointer', `The pointer given for ${record} is not the address of any item`);
  }

  private add(buffer: ArrayBufferLike): Region {
    const region = { buffer, base: this.nextBase, low: Infinity, high: 0 };
    this.nextBase += buffer.byteLength + GAP;
    if (this.nextBase > MAX_ADDRESS)
      throw new Fault('bad-pointer', 'Pointers have been taken into over 2 GB of storage');
    this.regions.set(buffer, region);
    return region;
  }
}
