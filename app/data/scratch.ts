import { rmSync } from 'node:fs';

const ENDING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

/** Removes a file or folder when the work ends, even by Ctrl-C: it may be as large as the store, and as private. */
export async function withScratch<T>(path: string, work: (path: string) => Promise<T>): Promise<T> {
  const tidy = (): void => {
    for (const signal of ENDING_SIGNALS) process.off(signal, interrupted);
    rmSync(path, { recursive: true, force: true });
  };
  const interrupted = (signal: string): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, interrupted);
  try {
    return await work(path);
  } finally {
    tidy();
  }
}
