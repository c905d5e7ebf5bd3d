import { Signal } from '../../monitor/signal.ts';

/** A wait for flags. They are flipped for it in the very step that finds them as it wants. */
export interface FlagRequest {
  mask: number;
  /** Whether it waits for flags to be on, or off. */
  on: boolean;
  all: boolean;
  flips: boolean;
  granted?: boolean;
}

/** The 32 system-wide flags. Flag n is bit 2 ** n. */
export class Flags {
  bits = 0;
  /** Notified when a request has been granted. */
  readonly granted = new Signal();
  /** First come, first served. */
  private readonly waiting = new Set<FlagRequest>();

  change(mask: number, on: boolean): void {
    this.bits = on ? this.bits | mask : this.bits & ~mask;
    this.review();
  }

  request(request: FlagRequest): void {
    this.waiting.add(request);
    this.review();
  }

  withdraw(request: FlagRequest): void {
    this.waiting.delete(request);
  }

  private review(): void {
    for (let request; (request = this.firstSatisfied());) {
      this.waiting.delete(request);
      request.granted = true;
      if (request.flips) this.bits = request.on ? this.bits & ~request.mask : this.bits | request.mask;
      this.granted.notify();
    }
  }

  private firstSatisfied(): FlagRequest | undefined {
    for (const request of this.waiting) {
      const asWanted = (request.on ? this.bits : ~this.bits) & request.mask;
      if (request.all ? asWanted === (request.mask | 0) : asWanted !== 0) return request;
    }
    return undefined;
  }
}
