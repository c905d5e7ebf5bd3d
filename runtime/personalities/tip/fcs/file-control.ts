// What all processes share: the catalogue of files and libraries, the journal, the spool and the transfer folder.
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { CodePage } from '../../../cobol/code-page.ts';
import type { MonitorHost } from '../../../cobol/host.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Application } from '../../../monitor/personality.ts';
import type { Spool } from '../../../monitor/spool.ts';
import type { Task } from '../../../monitor/task.ts';
import type { FileSystem, FileUser } from '../file-system.ts';
import { ActiveFiles } from './active-files.ts';
import { batchServices } from './batch.ts';
import { DataFile, SpooledFile } from './data/data-file.ts';
import { StoredFile } from './dynamic/storage.ts';
import { Journal, JOURNAL_NUMBERS } from './journal/journal.ts';
import type { FcsKeys, FcsManifest } from './keys.ts';
import { Library } from './library/library.ts';
import { TransferFolder } from './transfer/folder.ts';

const OPERATOR = { userId: 'CONSOLE', transactionName: '', terminalName: '', account: '' };

type CataloguedFile = DataFile | SpooledFile;

export class FileControl implements FileSystem {
  readonly page: CodePage;
  readonly settings: FcsManifest['settings'];
  readonly spool: Spool;
  readonly journal: Journal;
  readonly transferFolder: TransferFolder;
  readonly libraries = new Map<string, Library>();
  /** By physical name. */
  readonly catalogue = new Map<string, CataloguedFile>([
    ['PRNTR', new SpooledFile('PRNTR', true, 'report')],
    ['PUNCH', new SpooledFile('PUNCH', true, 'cards')],
  ]);
  private readonly logicalNames = new Map<string, { file: CataloguedFile; order?: number }>();

  constructor(private readonly application: Application<FcsKeys>) {
    const { page, settings, kernel } = application;
    this.page = page;
    this.settings = settings;
    this.spool = application.spool;
    this.journal = new Journal(page, () => kernel.clock.now(), kernel.sharing);
    this.transferFolder = new TransferFolder(join(application.dataFolder, 'transfer'));
    this.catalogueFiles();
    this.libraries.set('TIP', new Library('TIP', application.copybookFolder, application));
    for (const [name, { from }] of Object.entries(settings.libraries)) {
      this.libraries.set(name, new Library(name, from && resolve(application.folder, from), application));
    }
  }

  *start(task: Task): Waiting {
    for (const { name, folder } of this.libraries.values()) {
      if (folder === undefined || statSync(folder, { throwIfNoEntry: false })?.isDirectory()) continue;
      task.kernel.log.warn({ code: 'io-error' }, `Library ${name} cannot be used: there is no folder ${folder}`);
    }
    yield* this.journal.start(task.unit.data);
    // Another monitor's temporary files are still in use.
    if (!task.kernel.sharing.active) yield* StoredFile.eraseTemporary(task.unit.data.direct);
  }

  attach(user: FileUser): ActiveFiles {
    return new ActiveFiles(this, user);
  }

  files(): { name: string; open: boolean; users: number }[] {
    return [...this.catalogue.values()].map(({ name, open, users }) => ({ name, open, users }));
  }

  setOpen(name: string, open: boolean, readOnly = false): void {
    const file = this.catalogue.get(name);
    if (!file) return;
    this.application.kernel.sharing.requireAlone("the operator's OPEN and CLOSE of files");
    const isClosing = file.open && !open;
    file.open = open;
    file.readOnly = readOnly;
    if (!isClosing || !(file instanceof DataFile && file.images)) return;
    const { journal } = this;
    this.application.kernel.spawn('CLOSE', function* (task) {
      journal.write(task.unit.data, { type: 'CKPT', file: name }, OPERATOR);
    });
  }

  unshared(): string[] {
    const hasImages = [...this.catalogue.values()].some((file) => file instanceof DataFile && file.images);
    return hasImages || this.settings.journal ? [JOURNAL_NUMBERS] : [];
  }

  batchServices(task: Task): Partial<MonitorHost> {
    return batchServices(this, task);
  }

  /** The file that a logical name stands for, with the index meant by default if that is not the primary key's. */
  resolve(lfn: string): { file: CataloguedFile; order?: number } | undefined {
    return this.logicalNames.get(lfn);
  }

  readLines(path: string, bytes: Uint8Array): readonly string[] {
    return this.application.readLines(path, bytes);
  }

  /** A program gets only a status, so the operator gets the cause. */
  reportFailure({ task }: FileUser, what: string, { message }: Error): void {
    task.kernel.log.error({ task: task.name, code: 'io-error' }, `${what}: ${message}`);
  }

  private catalogueFiles(): void {
    const { files, recordFiles, settings, page } = this.application;
    for (const [name, options] of files) {
      const records = recordFiles.get(name);
      if (options.print) this.catalogue.set(name, new SpooledFile(name, !options.closed, options.print));
      else if (records) this.catalogue.set(name, new DataFile(records, options, settings.journal, page));
    }
    for (const [name, file] of this.catalogue) this.logicalNames.set(name, { file });
    for (const [lfn, { file: name, keyRef }] of Object.entries(settings.fileAliases)) {
      const file = this.catalogue.get(name);
      if (file) this.logicalNames.set(lfn, { file, order: keyRef && keyRef - 1 });
    }
  }
}
