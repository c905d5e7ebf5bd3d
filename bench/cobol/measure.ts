import { execaSync } from 'execa';
import type { SyncOptions } from 'execa';

export interface Timing {
  seconds: number;
  output: string;
}

/** The best of several runs of each command, taken in turn so that a busy moment slows them alike. */
export function race(commands: string[][], rounds: number, options: SyncOptions, before = () => {}): Timing[] {
  const best = commands.map(() => ({ seconds: Infinity, output: '' }));
  for (let round = 0; round < rounds; round++) {
    for (const [index, [file, ...args]] of commands.entries()) {
      before();
      const started = performance.now();
      const { stdout } = execaSync(file, args, options);
      const seconds = (performance.now() - started) / 1000;
      best[index] = { seconds: Math.min(seconds, best[index].seconds), output: String(stdout) };
    }
  }
  return best;
}

export function row(label: string, ...cells: (string | number)[]): string {
  return label.padEnd(22) + cells.map((cell) => String(cell).padStart(12)).join('');
}
