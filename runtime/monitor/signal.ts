/** Says that something has changed, so that the tasks waiting on it look again. See `Task.until`. */
export class Signal {
  private readonly waiters = new Set<{ wake(): void }>();

  notify(): void {
    for (const waiter of this.waiters) waiter.wake();
  }

  add(waiter: { wake(): void }): void {
    this.waiters.add(waiter);
  }

  remove(waiter: { wake(): void }): void {
    this.waiters.delete(waiter);
  }
}
