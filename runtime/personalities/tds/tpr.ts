import { areaArgument } from '../../cobol/argument.ts';
import type { Argument } from '../../cobol/argument.ts';
import type { EntryPoint, MonitorHost } from '../../cobol/host.ts';
import type { ProgramDefinition } from '../../cobol/library.ts';
import { MonitoredUnit } from '../../cobol/run-unit.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Arguments } from '../../monitor/arguments.ts';
import { ControlBlock, lengthOf } from '../../monitor/control-block.ts';
import type { LockMode } from '../../monitor/locks.ts';
import type { Task } from '../../monitor/task.ts';
import { Abort, Exit, Restart } from './aborts.ts';
import { CALLS } from './calls/index.ts';
import type { CommitmentUnit } from './commitment-unit.ts';
import { COMMON_LOCK } from './common-storage.ts';
import { communicationOf } from './communication.ts';
import type { Context } from './context.ts';
import { fileFor } from './files/index.ts';
import { textPart } from './lines/line.ts';
import { Output } from './output.ts';
import type { Session } from './session.ts';
import { LOCAL_NODE, TDS_STORAGE } from './storages.ts';
import type { System } from './system.ts';

const TDS_STORAGE_LENGTH = lengthOf(TDS_STORAGE);

/** One run of a transaction processing routine. Its run unit is new, so every program starts from its VALUEs. */
export class Tpr {
  readonly system: System;
  readonly task: Task;
  readonly name: string;
  readonly storage: ControlBlock<keyof typeof TDS_STORAGE>;
  /** A copy, so that no TPR can spoil it for the others. */
  readonly constants: Uint8Array;
  readonly output: Output;
  readonly runUnit: MonitoredUnit;
  /** What DFCMIT or NOCMIT has asked for. */
  commits: boolean | undefined;
  /** For H_CBL_UGETG4. */
  lastFileCode = 0;
  /** What DISPLAY WITH NO ADVANCING has left unfinished. */
  private displayed = '';

  constructor(
    readonly session: Session,
    readonly context: Context,
    readonly unit: CommitmentUnit,
  ) {
    ({ system: this.system, task: this.task } = session);
    this.name = context.progress.nextTpr;
    this.storage = new ControlBlock(TDS_STORAGE, new Uint8Array(TDS_STORAGE_LENGTH), this.system.page);
    this.constants = this.system.constants.slice();
    this.output = new Output(session);
    this.runUnit = new MonitoredUnit(this.system.kernel.programs, this.host());
    this.fillStorage();
  }

  *run(): Waiting {
    const { task, runUnit, name, system } = this;
    const program = runUnit.library.find(name);
    if (!program) throw new Abort('NOMATCH', `There is no TPR ${name}`);
    task.timeLimitMs = system.settings.tprTimeLimit * 1000;
    task.restartTimeLimit();
    try {
      yield* runUnit.call(name, this.linkage(program));
    } catch (thrown) {
      if (!(thrown instanceof Exit)) throw thrown;
    } finally {
      task.timeLimitMs = Infinity;
      runUnit.end();
      if (this.displayed) this.display('', '', true);
    }
    if (task.unit.locks.has(COMMON_LOCK)) throw new Abort('RESVIOL', `${name} ended with COMMON-STORAGE still taken`);
  }

  /** Waits for a lock. A deadlock or a long wait restarts the commitment unit. */
  *lock(name: string, mode: LockMode = 'exclusive'): Waiting {
    const outcome = yield* this.task.unit.lock(name, mode, this.system.settings.longWait * 1000);
    if (outcome !== 'granted') throw this.conflict(outcome);
  }

  conflict(outcome: 'deadlock' | 'timeout'): Restart {
    this.system.counts[outcome === 'deadlock' ? 'deadlocks' : 'longWaits']++;
    return new Restart('conflict');
  }

  /** Refuses an update in a transaction for inquiry. */
  willUpdate(what: string): void {
    const { entry, progress } = this.context;
    if (entry.inquiry) throw new Abort('RESVIOL', `${progress.id} is an inquiry, and cannot update ${what}`);
  }

  /** 2.4.2 Structure: the third of three USING items is both storages, and of four they are apart. */
  private linkage({ parameters }: ProgramDefinition): Argument[] {
    const { context } = this;
    const privateLength = context.area('P').length;
    const [, , third, fourth] = parameters;
    if (fourth && third.length > privateLength) {
      const sizes = `${third.length} bytes, but privateStorageSize is ${privateLength}`;
      throw new Abort('PROCEXP', `${third.name} of ${this.name} has ${sizes}`);
    }
    if (third) context.extendTo(fourth ? fourth.length : third.length - privateLength);
    const storages = fourth ? [context.area('P'), context.area('T')] : [context.both];
    return [this.storage.bytes, this.constants, ...storages].slice(0, parameters.length).map(areaArgument);
  }

  private fillStorage(): void {
    const { storage, session, system } = this;
    const { role, serialNumber, tprCount, priorTpr, onAbortTpr, abort, restart } = this.context.progress;
    storage.bytes.fill(system.page.space);
    storage.setText('SYMBOLIC-QUEUE', system.settings.tdsName);
    storage.setText('PRIOR-TPR', priorTpr);
    storage.setText('CURRENT-TPR', this.name);
    storage.setText('ON-ABORT-TPR', onAbortTpr);
    storage.setNumber('ABORT-CODE', abort?.code ?? 0);
    storage.setText('USER-ID', session.user);
    storage.setNumber('TX-MODE', session.trace ? 1 : 0);
    storage.setNumber('RESTART-STATUS', restart ? 2 : 0);
    storage.setNumber('TRANSACTION-SERIAL-NUMBER', serialNumber % 2 ** 31);
    storage.setNumber('TPR-SERIAL-NUMBER', (tprCount % 32_767) + 1);
    storage.setNumber('WAIT-TIME', 0);
    if (abort) storage.setText('ABORT-ICC', String(abort.line).padStart(8, '0'));
    storage.setText('RESTART-CODE', restart === 'roll-back' ? '1' : '0');
    storage.setText('USER-FULLNAME', session.user);
    storage.setText('NO-RESTART', '0');
    storage.setText('REST-CVSTAT', restart === 'warm' || abort?.exception ? '2' : restart ? '1' : '0');
    storage.setText('RESTART-INFO', restart === 'warm' ? 'W' : 'O');
    if (role === 'DISCNCT' && tprCount === 0) storage.setText('LAST-TPRNAME', session.lastTpr);
    storage.setText('EXCP-CLASS-TYPE', abort?.exception ?? 'FFFF');
    storage.setText('LNODENAME', LOCAL_NODE);
    storage.setNumber('WATCH-TIME', 0);
  }

  private host(): MonitorHost {
    const { kernel, shared } = this.system;
    return {
      display: (text, device, advancing) => this.display(text, device, advancing),
      now: () => kernel.clock.now(),
      sharedRecord: (name, initial) => sharedRecord(shared, name, initial),
      entryPoint: (name) => this.entryPoint(name),
      pause: () => this.task.pause(),
      file: (description) => fileFor(this, description),
      communication: communicationOf(this),
    };
  }

  private entryPoint(name: string): EntryPoint | undefined {
    const call = CALLS.get(name);
    return call && ((list) => this.serve(name, () => call(this, new Arguments(name, list, this.system.page))));
  }

  private *serve(name: string, call: () => Waiting | void): Waiting {
    this.session.passThrough?.checkFirstCall(this, name);
    const work = call();
    if (work) yield* work;
  }

  /** 4.15 The DISPLAY Verb. */
  private display(text: string, device: string, advancing: boolean): void {
    const { session, system, task } = this;
    const line = this.displayed + text;
    this.displayed = advancing ? '' : line;
    if (!advancing) return;
    const log = (): void => task.output(() => system.kernel.log.info({ task: task.name, tpr: this.name }, line));
    session.trace?.write('DISP', line);
    if (device === 'CONSOLE' || device === 'TERMINAL') session.line.send(task, { parts: [textPart(line)] });
    else if (device === 'ALTERNATE CONSOLE' || system.settings.displayInJor) log();
  }
}

function sharedRecord(shared: Map<string, Uint8Array>, name: string, initial: Uint8Array): Uint8Array {
  const known = shared.get(name) ?? initial;
  shared.set(name, known);
  if (known.length >= initial.length) return known;
  throw new Abort(
    'PROCEXP',
    `${name} is shared and has ${known.length} bytes, but this program gives it ${initial.length}`,
  );
}
