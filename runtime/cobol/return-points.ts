// PERFORM where the ranges are not well nested: control may leave a range by GO TO and never come back, or reach the
// end of an outer range first. No JavaScript call can stand for that. As on the original machines, a PERFORM leaves a
// return point at the end of its last paragraph and jumps; here the return point is the suspended paragraph.
import { Fault } from './fault.ts';
import { EXIT } from './perform.ts';
import type { Jump, Paragraphs } from './perform.ts';
import type { Waiting } from './waiting.ts';

/** The return points kept for one paragraph. Older ones were left by GO TO, and dropping them keeps memory flat. */
const MAX_RETURN_POINTS = 100;

interface Suspended {
  label: number;
  rest: Waiting<Jump>;
  /** Counts up with each PERFORM. */
  order: number;
}

/** For each paragraph, the PERFORMs that wait for its end, oldest first. */
type Points = (Suspended[] | undefined)[];

export class ReturnPoints {
  private request: { first: number; last: number } | undefined;
  private performed = 0;
  private tracing = false;

  constructor(private readonly program: Paragraphs) {}

  /** For a paragraph: comes back when control reaches the end of `last`, if it ever does. */
  *perform(first: number, last: number): Waiting {
    this.request = { first, last };
    yield;
    if (this.tracing) throw new Fault('trace', '');
  }

  /** Runs from `first` until the program returns or `last` ends. */
  *run(first: number, last: number): Waiting<Jump> {
    const points: Points = [];
    try {
      return yield* this.dispatch(first, last, points);
    } catch (thrown) {
      if (thrown instanceof Fault) thrown.addCallers(this.traces(points));
      throw thrown;
    }
  }

  private *dispatch(first: number, last: number, points: Points): Waiting<Jump> {
    let label = first;
    let running = this.program.paragraph(label);
    for (;;) {
      const jump = typeof running === 'object' ? yield* this.advance(running) : running;
      const { request } = this;
      this.request = undefined;
      if (request) {
        const waiting = (points[request.last] ??= []);
        const point = { label, rest: running as Waiting<Jump>, order: this.performed++ };
        if (waiting.push(point) > MAX_RETURN_POINTS) waiting.shift();
      } else if (jump === undefined) {
        const point = points[label]?.pop();
        if (point) {
          ({ label, rest: running } = point);
          continue;
        }
        if (label === last) return;
      }
      label = request?.first ?? jump ?? label + 1;
      if (label === EXIT) return EXIT;
      running = this.program.paragraph(label);
    }
  }

  /** Suspended paragraphs are on no stack. To find their lines, each is resumed only to throw, the latest first. */
  private traces(points: Points): Fault[] {
    const latest = points.flatMap((waiting) => waiting?.slice(-1) ?? []).sort((a, b) => b.order - a.order);
    const traces: Fault[] = [];
    this.tracing = true;
    for (const { rest } of latest) {
      try {
        rest.next();
      } catch (thrown) {
        if (thrown instanceof Fault) traces.push(thrown);
      }
    }
    this.tracing = false;
    return traces;
  }

  /** Runs a paragraph until it ends or asks for a PERFORM, passing its real waits on to the kernel. */
  private *advance(paragraph: Waiting<Jump>): Waiting<Jump> {
    try {
      for (;;) {
        const step = paragraph.next();
        if (step.done || this.request) return step.value;
        yield;
      }
    } finally {
      // A task that is ended while it waits must still withdraw from what it waits for.
      if (!this.request) paragraph.return();
    }
  }
}
