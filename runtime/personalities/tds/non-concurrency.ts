import { Signal } from '../../monitor/signal.ts';

/** A commitment unit to which non-concurrency applies. */
export interface Claim {
  id: string;
  excludes: readonly string[];
}

/** Keeps apart the commitment units of transactions that exclude each other. First come, first served. */
export class NonConcurrency {
  readonly changed = new Signal();
  private readonly claims = new Set<Claim>();

  join(claim: Claim): void {
    this.claims.add(claim);
  }

  leave(claim: Claim): void {
    if (this.claims.delete(claim)) this.changed.notify();
  }

  /** An earlier claim that this one must wait for. */
  blockerOf(claim: Claim): Claim | undefined {
    for (const other of this.claims) {
      if (other === claim) break;
      if (other.excludes.includes(claim.id) || claim.excludes.includes(other.id)) return other;
    }
    return undefined;
  }
}
