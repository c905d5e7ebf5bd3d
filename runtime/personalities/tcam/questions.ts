// Questions that a program waits for the operator to answer, as with MVS's WTOR.
import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Run } from './run.ts';
import type { System } from './system.ts';

export class Questions {
  private readonly open = new Map<number, { line: string; answer?: string }>();
  private readonly answered = new Signal();

  constructor(private readonly system: System) {}

  /** Whether somebody is at an operator's terminal. Nothing tells whether anybody reads the log. */
  get attended(): boolean {
    return [...this.system.stations.values()].some(({ isOperator }) => isOperator);
  }

  get unanswered(): string[] {
    return [...this.open.values()].filter(({ answer }) => answer === undefined).map(({ line }) => line);
  }

  /** Nothing, if no monitor is running to take an answer. */
  *ask(run: Run, text: string): Waiting<string | undefined> {
    if (!this.system.started) return undefined;
    let number = 1;
    while (this.open.has(number)) number++;
    const question: { line: string; answer?: string } = { line: `*${String(number).padStart(2, '0')} ${text}` };
    this.open.set(number, question);
    this.tell(run, question.line);
    try {
      yield* run.rest('waiting', () => question.answer !== undefined, [this.answered]);
      return question.answer;
    } finally {
      this.open.delete(number);
    }
  }

  /** Shows a line on the console, and at every operator's terminal. */
  tell(run: Run, line: string): void {
    run.log(line);
    for (const station of this.system.stations.values()) if (station.isOperator) station.tell(line);
  }

  /** False if no such question is open. */
  reply(number: number, answer: string): boolean {
    const question = this.open.get(number);
    if (!question || question.answer !== undefined) return false;
    question.answer = answer;
    this.answered.notify();
    return true;
  }
}
