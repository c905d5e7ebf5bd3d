import type { CodePage } from '../../../../cobol/code-page.ts';
import type { FileDefinition, RecordFile } from '../../../../monitor/record-file.ts';
import type { Key } from '../../../../store/store.ts';
import type { FileOptions } from '../keys.ts';

/** What the catalogue knows of every file that a logical name can stand for, and the operator can close. */
class CataloguedFile {
  /** How many active file tables have it. */
  users = 0;
  /** The operator has opened it so. */
  readOnly = false;

  constructor(
    readonly name: string,
    /** Whether it admits new users. */
    public open: boolean,
  ) {}
}

/** PRNTR, PUNCH, or a file with the key `print`. */
export class SpooledFile extends CataloguedFile {
  constructor(
    name: string,
    open: boolean,
    /** What a full page does; cards have no pages. */
    readonly form: 'report' | 'skip' | 'cards',
  ) {
    super(name, open);
  }
}

/** An indexed, direct or sequential file, as all processes share it. */
export class DataFile extends CataloguedFile {
  readonly definition: FileDefinition;
  readonly hold: FileOptions['hold'];
  /** Absent where FCS-DELETE removes the record. */
  readonly flag: { offset: number; value: number } | undefined;
  /** Absent where changes are not journalled. */
  readonly images: { before: boolean; after: boolean } | undefined;
  /** Whether writing one record can clash with another, whose lock the writer does not take. */
  readonly hasUniqueAlternates: boolean;
  /** Of a sequential file: the position of the record that anyone last read. */
  readPosition: Key = '';

  constructor(
    readonly records: RecordFile,
    readonly options: FileOptions,
    journalByDefault: boolean,
    private readonly page: CodePage,
  ) {
    super(records.definition.name, !options.closed);
    const { keys, primaryKey, organization } = (this.definition = records.definition);
    const journal = options.journal ?? journalByDefault;
    this.hold = organization === 'sequential' ? 'YES' : options.hold;
    this.flag = deleteFlag(this.definition, options.delete, page);
    this.images = journal
      ? { before: journal === 'before' || journal === 'both', after: journal !== 'before' }
      : undefined;
    this.hasUniqueAlternates = keys.some(({ duplicates }, order) => order !== primaryKey && !duplicates);
  }

  /** Whether a record has been logically deleted (3.4.1). */
  isFlagged(record: Uint8Array): boolean {
    return this.flag !== undefined && record[this.flag.offset] === this.flag.value;
  }

  /** A batch program or a load may have stored a record that is shorter than the area. */
  deliver(record: Uint8Array, area: Uint8Array): void {
    area.set(record);
    if (record.length < area.length) area.fill(this.page.space, record.length);
  }
}

function deleteFlag(definition: FileDefinition, option: FileOptions['delete'], page: CodePage): DataFile['flag'] {
  if (option === 'rcb') return undefined;
  const offset = option.position === undefined ? firstByteOutsideKeys(definition) : option.position - 1;
  // A record that is all key has nowhere to carry a flag.
  if (offset >= definition.recordLength) return undefined;
  return { offset, value: option.char === undefined ? parseInt(option.hex ?? 'FF', 16) : page.encode(option.char)[0] };
}

function firstByteOutsideKeys({ keys }: FileDefinition): number {
  let byte = 0;
  while (keys.some(({ offset, length }) => byte >= offset && byte < offset + length)) byte++;
  return byte;
}
