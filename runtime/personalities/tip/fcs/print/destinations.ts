// From the name in TIPPRINT's file packet to a device (3.19.1, "TIPPRINT Print Destinations").
import type { Waiting } from '../../../../cobol/waiting.ts';
import { Status } from '../../status.ts';
import type { SpooledFile } from '../data/data-file.ts';
import type { Owner } from '../open-file.ts';
import type { TransferName } from '../transfer/folder.ts';
import { auxiliaryPrinter, BufferedDevice, Pager, Roller, Spooler } from './devices.ts';
import type { Device } from './devices.ts';
import type { PrintInfo } from './info.ts';

const MAX_USABLE_BUFFER = 3584;

export interface Destination {
  device: Device;
  /** The program's own screen, where NOW PRINTING would be in the way. */
  onScreen?: boolean;
  /** A batch printer. */
  file?: SpooledFile;
  /** Whose printer it is, if not the caller's. */
  terminal?: string;
  release?(): void;
}

/** Nothing if the name is that of no device, so may be a file's. */
export function* deviceNamed(owner: Owner, name: string, info: PrintInfo): Waiting<Destination | Status | undefined> {
  const { terminal } = owner.user;
  const pcFile = pcFileNamed(owner, name, info);
  if (pcFile) {
    const output = owner.control.transferFolder.create(pcFile);
    return output ? { device: buffered(owner, info, output) } : Status.NOT_FOUND;
  }
  const [, unit, terminalName] = /^(?:AUX|COP|DCT)([0-9A-F])(.*)$/.exec(name) ?? [];
  if (name.startsWith('ROLL') || (unit === '0' && terminal?.kind !== 'screen')) {
    return { device: new Roller(owner), onScreen: true };
  }
  if (unit === '0' && terminal) return { device: new Pager(owner, terminal.screen), onScreen: true };
  return unit ? yield* auxiliary(owner, owner.user.resolveTerminal(terminalName), unit, info) : undefined;
}

export function batchPrinter(owner: Owner, file: SpooledFile): Destination {
  file.users++;
  return { device: new Spooler(owner, file.name), file, release: () => file.users-- };
}

function pcFileNamed({ user }: Owner, name: string, info: PrintInfo): TransferName | undefined {
  const fullName = info.text('PRINT-FULL-FILE-INFO');
  if (fullName === 'D') {
    const extension = info.trimmed('PRINT-MS-DOS-EXTENSION') || 'PRN';
    return { drive: info.trimmed('PRINT-MS-DOS-DRIVE'), name: info.trimmed('PRINT-MS-DOS-FILE'), extension };
  }
  if (fullName === 'S') {
    return { drive: 'OFIS', name: info.trimmed('PRINT-DRAWER'), extension: info.trimmed('PRINT-FOLDER') };
  }
  if (name === 'WORKING' || name === 'IN-MAIL') return { drive: 'OFIS', name, extension: user.userId };
  if (name === 'UNIX:') return { drive: 'UNIX', name: user.terminalName, extension: 'PRN' };
  return name[1] === ':' ? { drive: name[0], name: name.slice(2), extension: 'PRN' } : undefined;
}

function* auxiliary(owner: Owner, terminal: string, unit: string, info: PrintInfo): Waiting<Destination | Status> {
  const name = `${terminal}-AUX${unit}`;
  const claim = `tip/printer/${name}`;
  if (!(yield* owner.claims.tryClaim(claim))) {
    if (info.trimmed('PRINT-ERR-TERM') === '*RET') return Status.LOCKED;
    owner.user.roll('Waiting for printer');
    yield* owner.claims.claim(claim, `printer ${name}`);
  }
  const device = buffered(owner, info, auxiliaryPrinter(owner, name));
  return { device, terminal, release: () => owner.claims.release(claim) };
}

function buffered(owner: Owner, info: PrintInfo, target: ConstructorParameters<typeof BufferedDevice>[2]): Device {
  const capacity = Math.min(info.number('PRINT-BUF-LEN'), MAX_USABLE_BUFFER);
  return new BufferedDevice(owner, capacity, target, info.text('PRINT-NOW-PRINTING') !== 'N');
}
