/** Says that something has changed, so that the tasks waiting on it look again. See `Task.until`. */
export class Signal {
  /** How many there have been, so that a task can tell whether one came while it was reading the store. */
  notifications = 0;
  private readonly waiters = new Set<{ wake(): void }>();

  notify(): void {
    this.notifications++;
    for (const waiter of this.waiters) waiter.wake();
  }

  add(waiter: { wake(): void }): void {
    this.waiters.add(waiter);
  }

  remove(waiter: { wake(): void }): void {
    this.waiters.delete(waiter);
  }
}
