// Scripts: COBOL programs written as a list of calls, each beside the status and the data that it must give.
import { expect, onTestFinished, vi } from 'vitest';
import { PostgresStore } from '../../../runtime/store/postgres/index.ts';
import { SqliteStore } from '../../../runtime/store/sqlite.ts';
import { startTip } from '../support.ts';

const DATA = `
01 PKT. 05 PKT-LFN PIC X(8). 05 PKT-STATUS PIC X.
01 REC PIC X(1024).
01 KEY-VALUE PIC X(12).
01 IDX PIC 9 COMP SYNC.
01 NUM PIC 9(7) COMP SYNC.
01 CNT PIC 9(7) COMP SYNC.
01 I PIC 9(7) COMP SYNC.
01 FDES. COPY TC-FDES OF TIP.
01 REPLY PIC X(64).
01 SHOWN-NUMBER PIC Z(6)9.
01 RESULT. 05 FILLER PIC X VALUE '#'. 05 STEP-NO PIC 999. 05 STATUSES. 10 STATUS-1 PIC X. 10 STATUS-2 PIC X.
   05 SHOWN PIC X(74).`;

/** A delete flag shows as `#`, and a low-value as `~`. */
const ENDING = `
    CALL 'TIPRTN'.
SHOW-RESULT.
    INSPECT SHOWN REPLACING ALL HIGH-VALUE BY '#' ALL LOW-VALUE BY '~'
    CALL 'ROLL' USING RESULT`;

/** Key 1 is an id, then comes the delete flag, key 2 (a department, with duplicates), key 3 (a badge) and a name. */
export const STAFF = {
  organization: 'indexed',
  recordLength: 12,
  keys: [
    { position: 1, length: 2 },
    { position: 4, length: 2, duplicates: true },
    { position: 6, length: 2 },
  ],
};

export const [ANNA, BERT, CLEO, DAVE] = ['A1 D2B4anna', 'A2 D1B3bert', 'B1 D2B2cleo', 'C1 D2B1dave'];

export const flagged = (record) => `${record.slice(0, 2)}#${record.slice(3)}`;
export const renamed = (record, name) => record.slice(0, 7) + name;

function literal(value) {
  if (typeof value === 'number') return value;
  return value === '' ? 'SPACES' : `'${value.replaceAll("'", "''")}'`;
}

/** MOVE statements, from `{ ITEM: value }`. An item whose value is null keeps what it has. */
export function set(values) {
  const given = Object.entries(values).filter(([, value]) => value !== null);
  return given.map(([item, value]) => `MOVE ${literal(value)} TO ${item}`).join('\n');
}

class Step {
  status = ' ';
  showing = 'MOVE SPACES TO SHOWN';
  shown = '';

  constructor(cobol, packetStatus = 'PIB-STATUS') {
    this.cobol = cobol;
    this.packetStatus = packetStatus;
  }

  gives(status) {
    return Object.assign(this, { status });
  }

  /** What an item must hold afterwards. */
  leaves(item, value) {
    const isNumber = typeof value === 'number';
    const showing = isNumber ? `MOVE ${item} TO SHOWN-NUMBER MOVE SHOWN-NUMBER TO SHOWN` : `MOVE ${item} TO SHOWN`;
    return Object.assign(this, { showing, shown: isNumber ? String(value).padStart(7) : value });
  }

  reads(record) {
    return this.leaves('REC', record);
  }

  source(number) {
    return `${this.cobol}
      MOVE PIB-STATUS TO STATUS-1 MOVE ${this.packetStatus} TO STATUS-2
      MOVE ${number} TO STEP-NO ${this.showing} PERFORM SHOW-RESULT`;
  }

  expected(number) {
    return `#${String(number).padStart(3, '0')}${this.status}${this.status}${this.shown}`.trimEnd();
  }
}

/** Statements after which PIB-STATUS, and the status in a packet if one is named, must be good or as `gives` says. */
export const step = (cobol, packetStatus) => new Step(cobol, packetStatus);

/** Calls to TIPFCS for one logical name. `call` takes the parameters after the packet, with their values. */
export function file(lfn) {
  const call = (name, parameters = {}) => {
    const given = Object.fromEntries(Object.entries(parameters).filter(([, value]) => value !== undefined));
    const using = `FCS-${name} PKT ${Object.keys(given).join(' ')}`;
    return step(`MOVE '${lfn.padEnd(8)}?' TO PKT\n${set(given)}\nCALL 'TIPFCS' USING ${using}`, 'PKT-STATUS');
  };
  const keyed = (name) => (key, index) =>
    call(name, typeof key === 'number' ? { REC: '', NUM: key } : { REC: '', 'KEY-VALUE': key, IDX: index });
  const writing = (name) => (record, number) => call(name, { REC: record, NUM: number });
  const describing = (name) => (fields, more) => {
    const opening = call(name, { FDES: fields && null, ...more });
    const moves = set(
      Object.fromEntries(Object.entries(fields ?? {}).map(([field, value]) => [`FDES-${field}`, value])),
    );
    opening.cobol = `MOVE SPACES TO FDES\n${moves}\n${opening.cobol}`;
    return opening;
  };
  return {
    call,
    get: keyed('GET'),
    getup: keyed('GETUP'),
    next: keyed('NEXT'),
    add: writing('ADD'),
    put: writing('PUT'),
    delete: writing('DELETE'),
    open: describing('OPEN'),
    access: describing('ACCESS'),
    assign: describing('ASSIGN'),
    create: describing('CREATE'),
    close: () => call('CLOSE'),
    noup: (key) => call('NOUP', typeof key === 'number' ? { NUM: key } : { 'KEY-VALUE': key }),
    setl: (name, key, index, length) => call(name, { 'KEY-VALUE': key, IDX: index, NUM: length }),
  };
}

export const tren = (indicator) =>
  step(`${set({ 'PIB-LOCK-INDICATOR': indicator })} CALL 'TIPFCS' USING FCS-TREN`).leaves('PIB-LOCK-INDICATOR', '');
export const sub = (name) => step(`MOVE '${name}' TO PIB-TRID CALL 'TIPSUB'`);
export const sleep = (seconds) => `MOVE ${seconds} TO I CALL 'TIPTIMER' USING I`;
export const ASK = `CALL 'PROMPT' USING REPLY`;
/** Waits for the operator, and keeps every lock and pending change. */
export const ASK_HOLDING = `MOVE 'H' TO PIB-LOCK-INDICATOR ${ASK}`;
export const ABORT = `CALL 'TIPDUMP'`;

/** Until the test ends, a method of the store goes through `wrapper(call, ...operands)`. */
export function wrapStore(method, wrapper) {
  const { prototype } = process.env.COBMON_TEST_STORE ? PostgresStore : SqliteStore;
  const real = prototype[method];
  const spy = vi.spyOn(prototype, method).mockImplementation(function (...operands) {
    return wrapper(() => real.apply(this, operands), ...operands);
  });
  onTestFinished(() => spy.mockRestore());
}

/** As a database server does: the answer is made now and arrives later. */
function answerLater() {
  const later = (answer) => new Promise((resolve) => setImmediate(resolve, answer));
  for (const method of ['get', 'seek', 'write']) wrapStore(method, (call) => later(call()));
}

/**
 * Starts an application whose transactions are scripts: lists of steps and plain COBOL. Each has the manifest's indexed
 * and direct files open, unless `options` says otherwise. `records` seeds the files; with `late`, the store answers later.
 */
export async function startScripts(
  scripts,
  { files = {}, records = {}, data = '', options, manifest, late, ...rest } = {},
) {
  if (late) answerLater();
  const listed = Object.keys(files).filter((name) => ['indexed', 'relative'].includes(files[name].organization));
  const programs = Object.entries(scripts).map(([id, script]) => {
    const statements = script.map((each, i) => (each instanceof Step ? each.source(i) : each));
    return [
      id,
      {
        data: `${DATA}\n${data}`,
        procedure: statements.join('\n') + ENDING,
        options: options?.[id] ?? { files: listed },
      },
    ];
  });
  const app = await startTip({ ...rest, programs: Object.fromEntries(programs), manifest: { files, ...manifest } });
  for (const [name, rows] of Object.entries(records)) await app.file(name).seed(rows);

  const expectedOf = (name) => scripts[name].flatMap((each, i) => (each instanceof Step ? [each.expected(i)] : []));
  /** Starts a script on a terminal of its own. `done` checks it, once it has had what it waits for. */
  const begin = async (name, terminalOptions) => {
    const terminal = await app.terminal(terminalOptions);
    await terminal.enter(name);
    const results = () => terminal.lines.filter((line) => /^#\d{3}/.test(line));
    const done = (...before) => {
      const context = [...terminal.lines, ...app.console].join('\n');
      expect(results(), context).toEqual([...before, name].flatMap(expectedOf));
    };
    return { terminal, results, done };
  };
  const play = async (name, terminalOptions) => {
    const run = await begin(name, terminalOptions);
    run.done();
    return run.terminal;
  };
  return { app, begin, play };
}

/** Runs one script to its end, and checks every step. */
export async function playScript(script, options) {
  const started = await startScripts({ MAIN: script }, options);
  return { ...started, terminal: await started.play('MAIN') };
}

/** The file STAFF with its four records, and any further keys of the manifest's entry. */
export function withStaff(entry = {}, more = {}) {
  const files = { STAFF: { ...STAFF, ...entry }, ...more.files };
  return { ...more, files, records: { STAFF: [ANNA, BERT, CLEO, DAVE], ...more.records } };
}
