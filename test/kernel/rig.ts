// A real kernel on virtual time, over a store that can be watched and made to fail.
import { onTestFinished } from 'vitest';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { Kernel } from '../../runtime/monitor/kernel.ts';
import { SqliteStore } from '../../runtime/store/sqlite.ts';

export const bytes = (text: string) => Buffer.from(text, 'latin1');
export const text = (value?: Uint8Array) => value && Buffer.from(value).toString('latin1');

/** With `later`, the store answers by promise, as a database server does. */
export function testKernel({ later = false } = {}) {
  const sqlite = new SqliteStore(':memory:');
  const events: string[] = [];
  const logged: string[] = [];
  const faults = { failNextWrite: false };
  const answer = (work) => (later ? new Promise((resolve) => setImmediate(resolve)).then(work) : work());
  const store = {
    get: (space, key) => answer(() => sqlite.get(space, key)),
    seek: (space, relation, key) => answer(() => sqlite.seek(space, relation, key)),
    write: (changes) =>
      answer(() => {
        const fails = faults.failNextWrite;
        faults.failNextWrite = false;
        if (fails) throw new Error('disk full');
        sqlite.write(changes);
        events.push(`write ${changes.map(({ key }) => key).join(' ')}`);
      }),
    close() {},
  };
  const note = (_facts, message) => logged.push(message);
  const clock = new VirtualClock(0);
  const kernel = new Kernel({
    store,
    clock,
    log: { info: note, warn: note, error: note },
    programs: { find: () => undefined, explain: (error) => ({ code: error.code, reason: error.message, frames: [] }) },
  });
  onTestFinished(() => kernel.stop().then(() => sqlite.close()));
  return {
    kernel,
    events,
    logged,
    faults,
    stored: (key: string) => text(sqlite.get('s', key)),
    advance: (durationMs: number) => kernel.idle().then(() => clock.advance(durationMs, () => kernel.idle())),
  };
}
