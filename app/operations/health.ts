import type { Operations } from './index.ts';

/** Less than balancers wait by default. */
const STORE_PATIENCE_MS = 2000;

export type Health = 'ok' | 'stopping' | 'store-unavailable';

/** Anyone may ask, so all who ask while the store is being tried share that one try. */
export function healthCheck(operations: Operations): () => Promise<Health> {
  const { running, kernel } = operations;
  let trying: Promise<Health> | undefined;
  const tryStore = (): Promise<Health> =>
    operations
      .touchStore()
      .then<Health, Health>(
        () => 'ok',
        () => 'store-unavailable',
      )
      .finally(() => (trying = undefined));
  return () =>
    new Promise((resolve) => {
      if (running.isStopping) return resolve('stopping');
      const withdraw = kernel.clock.after(STORE_PATIENCE_MS, () => resolve('store-unavailable'));
      void (trying ??= tryStore()).then(resolve).then(withdraw);
    });
}
