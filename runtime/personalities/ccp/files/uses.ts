// Which disk files a program uses. CCP was told by FILES on the PROGRAM statement; here the SELECT entries say.
import type { FileDescription, WaitingFile } from '../../../cobol/files/file.ts';
import { ddName } from '../../../cobol/files/location.ts';
import type { MonitorHost } from '../../../cobol/host.ts';
import type { ProgramDefinition } from '../../../cobol/library.ts';
import { MonitoredUnit } from '../../../cobol/run-unit.ts';
import type { CcpApplication } from '../manifest.ts';
import type { Request } from '../request.ts';

export function isUnitRecord(description: FileDescription): boolean {
  return /^UR-/i.test(description.assignment());
}

/** The name in the ASSIGN clause, unless the manifest knows the file only by its name after SELECT. */
export function diskName(description: FileDescription, { files, settings }: CcpApplication): string {
  const assigned = ddName(description.assignment()).toUpperCase();
  const isKnown = (name: string): boolean => files.has(name) || settings.ccp.symbolicFiles.has(name);
  return !isKnown(assigned) && isKnown(description.name) ? description.name : assigned;
}

export function exclusiveFiles({ entry, files }: Request): string[] {
  return entry.exclusiveFiles.map((name) => files.get(name) ?? name);
}

export class FileUses {
  readonly anyExclusive: boolean;
  private readonly selected = new WeakMap<ProgramDefinition, string[]>();

  constructor(private readonly application: CcpApplication) {
    this.anyExclusive = [...application.transactions.values()].some((entry) => entry.exclusiveFiles.length > 0);
  }

  /** The files that one request needs for itself and the other uses. */
  conflicts(first: Request, second: Request): string[] {
    const clashes = (owner: Request, user: Request): string[] =>
      exclusiveFiles(owner).filter((file) => this.filesOf(user).includes(file));
    return [...clashes(first, second), ...clashes(second, first)];
  }

  private filesOf(request: Request): string[] {
    const selected = this.selectedBy(request.entry.program).map((name) => request.files.get(name) ?? name);
    return [...selected, ...exclusiveFiles(request)];
  }

  /** Loading a program describes its files to the host, and runs none of its statements. */
  private selectedBy(program: string): string[] {
    const { programs } = this.application.kernel;
    const definition = programs.find(program);
    const known = definition && this.selected.get(definition);
    if (known || !definition) return known ?? [];
    const descriptions: FileDescription[] = [];
    const host: MonitorHost = {
      ...{ display() {}, now: () => 0, entryPoint: () => undefined, *pause() {} },
      file: (description) => (descriptions.push(description), { description } as WaitingFile),
    };
    new MonitoredUnit(programs, host).find(program);
    const names = descriptions.filter((each) => !isUnitRecord(each)).map((each) => diskName(each, this.application));
    this.selected.set(definition, names);
    return names;
  }
}
