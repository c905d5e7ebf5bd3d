// TDS COBOL Programmer's Guide, 13.3.1 The TRACE Command, and A. Trace Options.
import type { Progress } from './checkpoint.ts';
import { textPart } from './lines/line.ts';
import type { Session } from './session.ts';

export const TRACE_OPTIONS = ['DISP', 'FLOW', 'MESG', 'MREC', 'RREC', 'TRST'] as const;
export type TraceOption = (typeof TRACE_OPTIONS)[number];

/** A printed trace goes to the spool in files of about this size. */
const CHARACTERS_A_FILE = 1_000_000;

export interface TraceRequest {
  /** Who asked. */
  operator: string;
  options: readonly TraceOption[];
  /** The user who is sent the trace; it is printed, if absent. */
  viewer?: string;
  /** The transaction to trace each time that it starts, for `user` or for `*`. */
  transaction?: string;
  user?: string;
  /** Traces only commitment units that begin with this TPR. */
  tpr?: string;
  /** Goes on after the transaction or commitment unit has ended. */
  from?: boolean;
}

export class Trace {
  readonly name: string;
  private printed = '';

  constructor(
    private readonly session: Session,
    private readonly request: TraceRequest,
    readonly lasts: 'session' | 'transaction' | 'commitment-unit',
  ) {
    this.name = `${request.transaction ?? 'TRACE'}_${session.user}`;
  }

  /** `dump` is storage, whose control characters show as dots. */
  write(option: TraceOption, text: string, dump?: string): void {
    const { request, session } = this;
    if (!request.options.includes(option)) return;
    const lines = [text, dump?.replace(/\0+$/, '')].flatMap((line) =>
      line ? line.replace(/\p{Cc}/gu, '.').trimEnd() : [],
    );
    if (lines.length === 0) return;
    if (request.viewer) {
      const viewer = session.system.correspondents.sessionOf(request.viewer);
      viewer?.line.send(session.task, { parts: [textPart(lines.join('\n'))] });
      return;
    }
    this.printed += `${lines.join('\n')}\n`;
    if (this.printed.length > CHARACTERS_A_FILE) this.print();
  }

  print(): void {
    const { task, system } = this.session;
    const file = { name: this.name, text: this.printed };
    if (file.text) task.output(() => system.application.spool.publish(file));
    this.printed = '';
  }
}

export function endTrace(session: Session): void {
  session.trace?.print();
  session.trace = undefined;
}

/** As a transaction begins. */
export function traceTransaction(session: Session, { id, serialNumber }: Progress): void {
  startIfRequested(session, id, undefined);
  session.trace?.write('FLOW', `BEGINNING OF TRANSACTION ${id}; TSN ${serialNumber}`);
}

/** As a commitment unit begins. */
export function traceCommitmentUnit(session: Session, { id, nextTpr }: Progress): void {
  if (session.trace?.lasts === 'commitment-unit') endTrace(session);
  startIfRequested(session, id, nextTpr);
}

function startIfRequested(session: Session, id: string, tpr: string | undefined): void {
  const request = session.system.traceRequests.find(
    (each) => each.transaction === id && each.tpr === tpr && (each.user === '*' || each.user === session.user),
  );
  if (request)
    session.trace ??= new Trace(session, request, request.from ? 'session' : tpr ? 'commitment-unit' : 'transaction');
}
