import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Connector } from '../../../cobol/files/connector.ts';
import type { CloseOption, FileDescription, FileStatus, OpenMode, WaitingFile } from '../../../cobol/files/file.ts';
import { FileTrouble, Status } from '../../../cobol/files/status.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { CcpApplication } from '../manifest.ts';

/** The System/3's own card. */
const CARD_COLUMNS = 96;
const TAB_COLUMNS = 8;
/** A hundred boxes of cards. */
const MAX_DECK_BYTES = 20_000_000;

/** The text file that `cardReader` names, a card a line. Each OPEN reads it from the top, as far as a `/*` card. */
export class CardReader extends Connector implements WaitingFile {
  private deck: readonly string[] = [];
  private count = 0;

  constructor(
    description: FileDescription,
    private readonly application: CcpApplication,
  ) {
    super(description);
  }

  *open(mode: OpenMode): Waiting<FileStatus> {
    return this.beforeOpen(mode) || this.opened(this.statusOf(() => this.load(mode)));
  }

  *close(option?: CloseOption): Waiting<FileStatus> {
    return this.beforeClose(option) || this.closed(Status.ok, option);
  }

  *readNext(): Waiting<FileStatus> {
    const refusal = this.beforeRead('past-last');
    if (refusal) return refusal;
    const line = this.deck.at(this.count++);
    if (line !== undefined && !line.startsWith('/*')) return this.statusOf(() => this.deliver(this.punch(line)));
    this.cursor.place = 'past-last';
    return Status.atEnd;
  }

  *write(): Waiting<FileStatus> {
    return Status.notOpenToWrite;
  }

  *rewrite(): Waiting<FileStatus> {
    return Status.notOpenToUpdate;
  }

  *readKey(): Waiting<FileStatus> {
    return Status.notOpenToRead;
  }

  readonly readPrevious = this.readKey;
  readonly start = this.readKey;
  readonly delete = this.rewrite;

  abandon(): void {}

  private load(mode: OpenMode): void {
    const { folder, settings } = this.application;
    const name = settings.ccp.cardReader;
    if (mode !== 'input') throw new FileTrouble(Status.modeRefused, 'a card reader can only be read');
    if (name === undefined) throw new FileTrouble(Status.absent, 'the manifest names no cardReader under ccp');
    const path = resolve(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new FileTrouble(Status.absent, `the card reader's file ${path} does not exist`);
    if (stats.size > MAX_DECK_BYTES)
      throw new FileTrouble(Status.permanentError, `${path} has over ${MAX_DECK_BYTES} bytes`);
    const lines = this.application.readLines(path, readFileSync(path));
    // Editors leave empty lines at the end. A deck that ends in blank cards says so with a `/*` after them.
    [this.deck, this.count] = [lines.slice(0, lines.findLastIndex((line) => line.trim() !== '') + 1), 0];
  }

  /** A record shorter than a card takes the first columns, as on the machine. */
  private punch(line: string): Uint8Array {
    const { page, record } = this.description;
    const refuse = (cause: string): never => {
      throw new FileTrouble(
        Status.permanentError,
        `line ${this.count} of ${this.application.settings.ccp.cardReader} ${cause}`,
      );
    };
    const card = line
      .trimEnd()
      .split('\t')
      .reduce((done, piece) => done + ' '.repeat(TAB_COLUMNS - (done.length % TAB_COLUMNS)) + piece);
    if (card.length > Math.max(CARD_COLUMNS, record.length)) refuse(`has ${card.length} columns, which no card holds`);
    const stranger = [...card].find((character) => page.byteOf(character) === undefined);
    if (stranger) refuse(`has "${stranger}", which code page ${page.name} lacks`);
    return page.encode(card.padEnd(record.length).slice(0, record.length));
  }
}
