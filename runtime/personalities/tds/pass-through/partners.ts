import { resolve } from 'node:path';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import { ConnectionRefusal } from '../../../monitor/terminal-port.ts';
import type { Switchboard, TerminalPort, TerminalRequest } from '../../../monitor/terminal-port.ts';
import type { TdsApplication } from '../manifest.ts';
import { Remote } from './remote.ts';

type Partner = Switchboard & { stop(): Promise<void> };

/** Why a connection is rejected. TDS COBOL Programmer's Guide, E.4 Return Status List and Definitions. */
export const Rejection = { unknownName: 4, notOperable: 5, saturated: 7, unknownNode: 64 } as const;

/** The applications that a pass-through session may reach: this one, and those that its manifest names. */
export class Partners {
  private readonly started = new Map<string, Promise<Partner | undefined>>();

  constructor(
    private readonly application: TdsApplication,
    private readonly connectHere: (request: TerminalRequest) => TerminalPort,
  ) {}

  /** Logs on in line mode. A user who is already there gets a session under the name of the new terminal. */
  *connect(task: Task, name: string, user: string | undefined): Waiting<Remote | number> {
    const { settings } = this.application;
    const isHere = name === settings.tdsName;
    if (!isHere && !settings.applications.has(name)) return Rejection.unknownName;
    const partner = isHere ? undefined : yield* task.settle(this.partner(name));
    if (!isHere && !partner) return Rejection.notOperable;
    const connect = (request: TerminalRequest): TerminalPort =>
      partner ? partner.connect(request) : this.connectHere(request);
    const port = attempt(() => connect({ kind: 'line', user })) ?? attempt(() => connect({ kind: 'line' }));
    // Whoever waits for this application to be idle waits for its partner's answer too.
    return port ? new Remote(port, () => partner && task.kernel.expect(partner.idle())) : Rejection.saturated;
  }

  *stop(task: Task): Waiting {
    for (const partner of this.started.values()) yield* task.settle(partner.then((running) => running?.stop()));
  }

  private partner(name: string): Promise<Partner | undefined> {
    const partner = this.started.get(name) ?? this.start(name);
    this.started.set(name, partner);
    return partner;
  }

  private async start(name: string): Promise<Partner | undefined> {
    const { folder, settings, kernel } = this.application;
    try {
      return await this.application.startPartner?.(name, resolve(folder, settings.applications.get(name) ?? ''));
    } catch (error) {
      this.started.delete(name);
      kernel.log.error(
        { code: 'partner' },
        `${name} cannot be started: ${error instanceof Error ? error.message : error}`,
      );
      return undefined;
    }
  }
}

function attempt(connect: () => TerminalPort): TerminalPort | undefined {
  try {
    return connect();
  } catch (error) {
    if (error instanceof ConnectionRefusal) return undefined;
    throw error;
  }
}
