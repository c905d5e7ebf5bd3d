// TDS COBOL Programmer's Guide, 13.3.1 The TRACE Command.
import type { Session } from '../session.ts';
import { endTrace, Trace, TRACE_OPTIONS } from '../trace.ts';
import type { TraceRequest } from '../trace.ts';
import { parametersOf } from './parameters.ts';

const ACTIONS = ['PRINT', 'SEND', 'OFF', 'LIST'];
const KEYWORDS = ['SEND', 'TX', 'USER', 'TPR', 'OPER'];
const USAGE = `TRACE PRINT|SEND[=terminal]|OFF|LIST [FROM] [TX=id] [USER=name] [TPR=name] [${TRACE_OPTIONS.join(' ')}]`;

/** Returns the lines of its answer. */
export function traceCommand(session: Session, text: string): string[] {
  const { words, keywords } = parametersOf(text.toUpperCase());
  const action = keywords.has('SEND') ? 'SEND' : words.find((word) => ACTIONS.includes(word));
  const known: string[] = [...ACTIONS, ...TRACE_OPTIONS, 'FROM', 'PRT'];
  const unknown =
    words.find((word) => !known.includes(word)) ?? [...keywords.keys()].find((word) => !KEYWORDS.includes(word));
  if (unknown || !action) return [...(unknown ? [`TRACE OPTION ${unknown} IS NOT SUPPORTED`] : []), USAGE];
  if (action === 'LIST') return requestsOf(session, keywords).map(describe);
  if (action === 'OFF') return stop(session, keywords);
  const options = TRACE_OPTIONS.filter((option) => words.includes(option));
  return start(session, {
    operator: session.user,
    options: options.length > 0 ? options : TRACE_OPTIONS,
    viewer: action === 'SEND' ? keywords.get('SEND') || session.user : undefined,
    transaction: keywords.get('TX'),
    user: keywords.get('USER') ?? session.user,
    tpr: keywords.get('TPR'),
    from: words.includes('FROM'),
  });
}

function start(session: Session, request: TraceRequest): string[] {
  const { system, user } = session;
  const { viewer, transaction } = request;
  if (viewer && !system.correspondents.sessionOf(viewer)) return [`UNKNOWN TERMINAL ${viewer}`];
  if (transaction === undefined) {
    endTrace(session);
    session.trace = new Trace(session, request, 'session');
    return [`TERMINAL IN TRACE MODE OUTPUT ON ${viewer ? `HARD COPY ${viewer}` : session.trace.name}`];
  }
  const entry = system.command(transaction);
  if (!entry || !system.correspondents.mayRun(user, entry)) return ['UNKNOWN TRANSACTION'];
  // A trace shows all that a user types and is shown.
  if (request.user !== user && !session.isMaster) return ['ONLY THE MASTER MAY TRACE OTHER USERS'];
  const isSame = (other: TraceRequest): boolean => other.transaction === transaction && other.user === request.user;
  system.traceRequests = [...system.traceRequests.filter((other) => !isSame(other)), request];
  return [describe(request)];
}

function stop(session: Session, keywords: Map<string, string>): string[] {
  const { system } = session;
  const cancelled = keywords.has('TX') ? requestsOf(session, keywords) : [];
  system.traceRequests = system.traceRequests.filter((request) => !cancelled.includes(request));
  if (!keywords.has('TX')) endTrace(session);
  return [];
}

/** Only the master sees those that others have asked for. */
function requestsOf(session: Session, keywords: Map<string, string>): TraceRequest[] {
  const operator = (session.isMaster && keywords.get('OPER')) || session.user;
  const matches = (wanted: string, name: string | undefined): boolean => wanted === '*' || wanted === name;
  return session.system.traceRequests.filter(
    (request) => matches(operator, request.operator) && matches(keywords.get('TX') ?? '*', request.transaction),
  );
}

function describe({ transaction, user, operator, tpr, options }: TraceRequest): string {
  return `TX=${transaction} USER=${user} OPER=${operator}${tpr ? ` TPR=${tpr}` : ''} ${options.join(' ')}`;
}
