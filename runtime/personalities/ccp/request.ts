// Program requests, as they are typed, sent under a format, or chained. Chapter 2, "Accept Input".
import { ReturnCode } from './codes.ts';
import type { Reply } from './devices/reply.ts';
import { capitals } from '../../screen/field-data.ts';
import { CONSOLE, NAME_LENGTH, takesData } from './manifest.ts';
import type { ProgramEntry } from './manifest.ts';
import type { Station } from './station.ts';
import type { System } from './system.ts';

/** Of a typewriter or the console. A display's limit is `pgmReqLength`. */
const LONGEST_LINE_DATA = 253;

export interface Request {
  /** The name by which the program is requested. */
  code: string;
  entry: ProgramEntry;
  /** The name that Accept Input gives: a terminal's, the console's, or that of the program that chained. */
  from: string;
  station?: Station;
  data: Uint8Array;
  /** The return code of that Accept Input. */
  result: number;
  /** The data is a PRUF terminal's whole 3270 stream. */
  underFormat: boolean;
  /** It waits for what is busy, rather than be rejected. */
  queues: boolean;
  /** The physical file for each symbolic one. */
  files: ReadonlyMap<string, string>;
}

/** Why a request cannot be made, in words for an operator. */
export type Rejection = string;

export function isChained({ result }: Request): boolean {
  return result === ReturnCode.chainData;
}

/** `NAME[ data]`, from a terminal or, without one, from the console. */
export function typedRequest(system: System, station: Station | undefined, text: string): Request | Rejection {
  const { page, settings } = system;
  const typed = text.trimStart().slice(0, station?.device.kind === 'display' ? settings.pgmReqLength : undefined);
  const [name] = typed.split(' ', 1);
  return plainRequest(
    system,
    station,
    capitals(name),
    page.encode(typed.slice(name.length + 1).slice(0, LONGEST_LINE_DATA)),
  );
}

export function plainRequest(
  system: System,
  station: Station | undefined,
  code: string,
  data: Uint8Array,
): Request | Rejection {
  const entry = entryFor(system, code, data);
  if (typeof entry === 'string') return entry;
  const result = entry.prufLength === undefined ? ReturnCode.success : ReturnCode.notUnderFormat;
  return { ...origin(system, station), code, entry, data, result, underFormat: false };
}

/** Chapter 3, "Program Request Under Format". */
export function prufRequest(system: System, station: Station, reply: Reply): Request | Rejection {
  const [word] = capitals(reply.text).trimStart().split(' ', 1);
  if (word === '') return 'THE SCREEN NAMES NO PROGRAM: PRESS ENTER, OR CLEAR TO LEAVE IT';
  const code = word.slice(0, NAME_LENGTH);
  const entry = system.application.transactions.get(code);
  if (!entry) return notFound(code);
  if (entry.prufLength === undefined) return `${code} IS NOT A PRUF PROGRAM: PRESS CLEAR FIRST`;
  if (!reply.stream || reply.isLoose) return typedRequest(system, station, reply.text);
  if (entry.prufFormat && !system.formatNamed(entry.prufFormat))
    return `FORMAT ${entry.prufFormat} OF ${code} NOT FOUND`;
  const data = reply.stream.subarray(0, entry.prufLength);
  return { ...origin(system, station), code, entry, data, result: ReturnCode.success, underFormat: true };
}

export function chainRequest(system: System, from: string, code: string, data: Uint8Array): Request | Rejection {
  const entry = entryFor(system, code, data);
  if (typeof entry === 'string') return entry;
  return { code, entry, from, data, result: ReturnCode.chainData, underFormat: false, queues: true, files: new Map() };
}

function entryFor({ application, page }: System, code: string, data: Uint8Array): ProgramEntry | Rejection {
  const entry = application.transactions.get(code);
  if (!entry) return notFound(code);
  return takesData(entry) || data.every((byte) => byte === page.space)
    ? entry
    : `${code} TAKES NO DATA WITH ITS REQUEST`;
}

function notFound(code: string): Rejection {
  return `PROGRAM ${code.slice(0, 2 * NAME_LENGTH)} NOT FOUND`;
}

function origin(system: System, station: Station | undefined): Pick<Request, 'from' | 'station' | 'queues' | 'files'> {
  const files = new Map(station?.files ?? system.console.files);
  return { from: station?.name ?? CONSOLE, station, queues: station?.queues ?? true, files };
}
