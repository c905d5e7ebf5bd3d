/** JavaScript frames kept for a fault: enough for a PERFORM chain some fifty deep. */
const TRACE_FRAMES = 200;

/** Ends a running program. The stack that it captures is read back as COBOL lines by `ProgramLibrary.explain`. */
export class Fault extends Error {
  constructor(
    /** Names the kind of fault, such as `subscript` or `time-limit`, so that a monitor can pick its abort code. */
    readonly code: string,
    reason: string,
  ) {
    super(reason);
    const usual = Error.stackTraceLimit;
    Error.stackTraceLimit = TRACE_FRAMES;
    Error.captureStackTrace(this);
    Error.stackTraceLimit = usual;
  }

  /** Adds the frames of other faults, made just now, below this one's own and above those of whoever calls this. */
  addCallers(callers: readonly Fault[]): void {
    const linesOf = ({ stack = '' }: Error): string[] => stack.split('\n');
    // Of a new fault's lines, the heading and the frames of its constructor and of this method are not shared.
    const shared = linesOf(new Fault('', '')).length - 3;
    const own = linesOf(this);
    own.splice(-shared, 0, ...callers.flatMap((caller) => linesOf(caller).slice(1, -shared)));
    this.stack = own.join('\n');
  }
}

/**
 * Thrown by a statement or entry point that does not return. It is no Error, because it ends most transactions and
 * capturing a stack would cost more than the transaction.
 */
export class Transfer {
  constructor(readonly verb: string) {}
}

export class StopRun extends Transfer {
  constructor() {
    super('STOP RUN');
  }
}

export interface CobolFrame {
  program: string;
  paragraph: string;
  file: string;
  line: number;
}

/** Why a program ended and where: the failing statement first, then each PERFORM and CALL that led to it. */
export interface Failure {
  code: string;
  reason: string;
  frames: CobolFrame[];
}

export function describeFailure({ reason, frames }: Failure): string {
  const lines = frames.map(({ program, paragraph, file, line }, depth) => {
    const link = depth === 0 ? 'at' : frames[depth - 1].program === program ? 'performed from' : 'called from';
    return `  ${link} ${paragraph} of ${program} (${file}:${line})`;
  });
  return [reason, ...lines].join('\n');
}
