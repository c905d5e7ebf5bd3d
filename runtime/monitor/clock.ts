export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Calls back once, later. Returns a function that withdraws the call. */
  after(delayMs: number, callback: () => void): () => void;
}

/** setTimeout fires at once when given more than this. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  after(delayMs, callback) {
    const step = (leftMs: number): NodeJS.Timeout =>
      leftMs > LONGEST_TIMEOUT_MS
        ? setTimeout(() => (timer = step(leftMs - LONGEST_TIMEOUT_MS)), LONGEST_TIMEOUT_MS)
        : setTimeout(callback, leftMs);
    let timer = step(delayMs);
    return () => clearTimeout(timer);
  },
};

/** Time that passes only when told to. */
export class VirtualClock implements Clock {
  private timers: { dueMs: number; callback: () => void }[] = [];

  constructor(private nowMs: number) {}

  now(): number {
    return this.nowMs;
  }

  after(delayMs: number, callback: () => void): () => void {
    const timer = { dueMs: this.nowMs + Math.max(0, delayMs), callback };
    this.timers.splice(this.timers.findLastIndex(({ dueMs }) => dueMs <= timer.dueMs) + 1, 0, timer);
    return () => (this.timers = this.timers.filter((other) => other !== timer));
  }

  /** Fires the timers in order, and lets what each one woke finish (`settle`) before the next. */
  async advance(durationMs: number, settle: () => Promise<void>): Promise<void> {
    const endMs = this.nowMs + durationMs;
    while (this.timers.length > 0 && this.timers[0].dueMs <= endMs) {
      const [timer] = this.timers.splice(0, 1);
      this.nowMs = timer.dueMs;
      timer.callback();
      await settle();
    }
    this.nowMs = endMs;
  }
}
