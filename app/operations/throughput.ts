import type { Kernel } from '../../runtime/monitor/kernel.ts';
import type { Sample } from './state.ts';

const SAMPLE_MS = 1000;
const SAMPLES_KEPT = 300;

/** The last five minutes, so that a chart is full from the moment that it is opened. */
export class Throughput {
  readonly samples: Sample[] = [];
  private withdraw: () => void = () => {};

  constructor(private readonly kernel: Kernel) {
    this.sampleLater();
  }

  stop(): void {
    this.withdraw();
  }

  private sampleLater(): void {
    const { clock, counts } = this.kernel;
    const [before, startMs] = [{ ...counts }, clock.now()];
    this.withdraw = clock.after(SAMPLE_MS, () => {
      const time = clock.now();
      // A busy monitor's timer is late.
      const seconds = Math.max(SAMPLE_MS, time - startMs) / 1000;
      const rate = (name: keyof typeof counts): number => rounded((counts[name] - before[name]) / seconds);
      const answers = counts.answers - before.answers;
      const answerMs = answers > 0 ? rounded((counts.answerMs - before.answerMs) / answers) : undefined;
      const sample = { time, inputs: rate('inputs'), commits: rate('commits'), aborts: rate('aborts'), answerMs };
      if (this.samples.push(sample) > SAMPLES_KEPT) this.samples.shift();
      this.sampleLater();
    });
  }
}

function rounded(number: number): number {
  return Math.round(number * 100) / 100;
}
