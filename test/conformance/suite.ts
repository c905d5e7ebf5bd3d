import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { FOLLOWERS, MODULES, SUBPROGRAMS } from './catalogue.ts';
import { prepare } from './prepare.ts';

/** SM207A copies one name from two libraries. */
const LIBRARY_MEMBERS: Record<string, string> = {
  'ALTLB.CPY': 'LIBRARY47/ALTLB.CPY',
  'ALTL1.CPY': 'LIBRARY48/ALTLB.CPY',
};

/** The suite as it is published, a file a member, and a folder for the prepared copies. */
export class Suite {
  private readonly folder: string;
  private readonly members: string[];
  readonly copybooks: string;

  constructor(
    folder: string,
    readonly workFolder: string,
    readonly page: CodePage,
  ) {
    this.folder = existsSync(join(folder, 'src')) ? join(folder, 'src') : folder;
    this.members = existsSync(this.folder) ? readdirSync(this.folder).sort() : [];
    this.copybooks = join(workFolder, 'copy');
    for (const member of this.members.filter((name) => name.endsWith('.CPY'))) {
      this.write(member, join(this.copybooks, LIBRARY_MEMBERS[member] ?? member));
    }
  }

  /** The main programs, in order, as lists that share their files. */
  chains() {
    const names = this.members.filter((name) => name.endsWith('.CBL')).map((name) => name.slice(0, -4));
    const chains: string[][] = [];
    for (const name of MODULES.flatMap((module) => names.filter((each) => each.startsWith(module)))) {
      if (FOLLOWERS.includes(name)) chains.at(-1)?.push(name);
      else if (!SUBPROGRAMS.includes(name)) chains.push([name]);
    }
    return chains;
  }

  /** Prepares a program, and gives its path. */
  source(name: string) {
    return this.write(`${name}.CBL`, join(this.workFolder, `${name}.CBL`));
  }

  subprogramsOf(name: string) {
    return SUBPROGRAMS.filter((each) => each.slice(0, 2) === name.slice(0, 2));
  }

  /** What ACCEPT reads. STOP with a literal waits for the operator, who presses Enter. */
  input(name: string) {
    const path = join(this.folder, `${name}.DAT`);
    if (!existsSync(path)) return Array<string>(8).fill('');
    // NC204M has one item on three cards. Here a transfer is a line of any length, so they become one line.
    return readFileSync(path, 'latin1')
      .replace(/\r?\n(?=D0[24]1\*)/g, '')
      .split(/\r?\n/);
  }

  private write(member: string, path: string) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, prepare(readFileSync(join(this.folder, member), 'latin1'), this.page), 'latin1');
    return path;
  }
}
