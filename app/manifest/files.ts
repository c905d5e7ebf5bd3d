// From a manifest's file entries, which may speak of copybooks and fields, to lengths and positions.
import { resolve } from 'node:path';
import { dialectCharacters } from '../../compiler/analysis/characters.ts';
import type { CopybookLayout, ItemLayout } from '../../compiler/compilation.ts';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import { DIALECTS } from '../../compiler/dialects.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import type { Manifest } from '../../runtime/monitor/personality.ts';
import { shownPath } from '../build/files.ts';
import type { Definition } from '../data/catalogue.ts';
import { BuildFailure, Refusal } from '../errors.ts';
import type { CheckedManifest } from './index.ts';
import { FILE_KEYS, MAX_KEY_LENGTH, MAX_RECORD_LENGTH } from './schema.ts';
import type { FileEntry, KeyEntry } from './schema.ts';

export interface DeclaredFile {
  definition: Definition;
  copybook?: string;
  /** The record of that copybook which describes the file. */
  layout?: ItemLayout;
  /** Its first records. */
  load?: FileEntry['load'];
}

type Fail = (path: PropertyKey[], message: string, cure?: string) => never;
type PlacedKey = KeyEntry & { position: number; length: number };

/** The manifest that comes back gives every stored file an organization, a recordLength and keys with positions. */
export function resolveFiles(
  checked: CheckedManifest,
  charset: string,
  layoutOf: (copybook: string) => CopybookLayout,
): { files: DeclaredFile[]; manifest: Manifest } {
  const files: DeclaredFile[] = [];
  const entries = new Map<string, FileEntry>(checked.manifest.files);
  for (const [name, entry] of entries) {
    if (isUnstored(checked, name)) continue;
    const fail: Fail = (path, message, cure) => {
      throw checked.document.failure([{ path: ['files', name, ...path], message, cure }]);
    };
    const layout = recordOf(entry, layoutOf, fail);
    const recordLength = recordLengthOf(name, entry, layout, fail);
    const keys = (entry.keys ?? []).map((key, i) =>
      placeKey(key, layout, recordLength, (path, ...rest) => fail(['keys', i, ...path], ...rest)),
    );
    const { organization = keys.length > 0 ? 'indexed' : 'sequential', primaryKey = 1, copybook, load } = entry;
    checkKeys(organization, keys, primaryKey, fail);
    entries.set(name, { ...entry, organization, recordLength, keys, primaryKey });
    const definition: Definition = {
      name,
      organization,
      recordLength,
      keys: keys.map(({ position, length, duplicates, changes }) => ({
        offset: position - 1,
        length,
        duplicates,
        changes,
      })),
      primaryKey: primaryKey - 1,
      charset,
      collation: dialectCharacters({ page: codePage(charset), dialect: DIALECTS[checked.dialect] }).ranks,
    };
    files.push({
      definition,
      copybook,
      layout,
      load: load && { ...load, from: shownPath(resolve(checked.folder, load.from)) },
    });
  }
  return { files, manifest: { ...checked.manifest, files: entries } };
}

/** An entry with only a personality's keys is a printer, a queue or the like, and holds no records of its own. */
function isUnstored({ document }: CheckedManifest, name: string): boolean {
  const { files } = document.value as { files: Record<string, object> };
  const [, entry = {}] = Object.entries(files).find(([written]) => written.toUpperCase() === name) ?? [];
  return Object.keys(entry).length > 0 && !FILE_KEYS.some((key) => key in entry);
}

/** The record that the entry names, or else the copybook's longest. */
function recordOf(
  entry: FileEntry,
  layoutOf: (copybook: string) => CopybookLayout,
  fail: Fail,
): ItemLayout | undefined {
  if (entry.copybook === undefined) {
    return entry.record === undefined ? undefined : fail(['record'], 'A record is named, but no copybook');
  }
  let records: ItemLayout[];
  try {
    records = layoutOf(entry.copybook).records;
  } catch (error) {
    if (error instanceof BuildFailure || !(error instanceof Refusal)) throw error;
    const [message, cure] = error.message.split(/\.(?: |$)/);
    return fail(['copybook'], message, cure || undefined);
  }
  const { copybook, record } = entry;
  if (record === undefined) {
    return (
      records.toSorted((a, b) => b.length - a.length).at(0) ?? fail(['copybook'], `${copybook} describes no record`)
    );
  }
  const names = records.map(({ name }) => name);
  return (
    records[names.indexOf(record)] ?? fail(['record'], `${copybook} has no record ${record}`, didYouMean(record, names))
  );
}

function recordLengthOf(name: string, entry: FileEntry, layout: ItemLayout | undefined, fail: Fail): number {
  const length = entry.recordLength ?? layout?.length;
  if (length === undefined) fail([], `The file ${name} needs a recordLength, or a copybook that gives one`);
  if (length > MAX_RECORD_LENGTH) fail(['copybook'], `A record may have at most ${MAX_RECORD_LENGTH} bytes`);
  if (layout && layout.length > length) {
    fail(['recordLength'], `The record in ${entry.copybook} has ${layout.length} bytes`, 'Leave recordLength out.');
  }
  return length;
}

function placeKey(key: KeyEntry, layout: ItemLayout | undefined, recordLength: number, fail: Fail): PlacedKey {
  if (key.field !== undefined && key.position !== undefined) fail([], 'A key has a field or a position, not both');
  const item = key.field === undefined ? undefined : fieldIn(layout, key.field, fail);
  const { position = item && item.offset + 1, length = item?.length } = key;
  if (position === undefined || length === undefined) fail([], 'A key needs a field, or a position and a length');
  if (length > MAX_KEY_LENGTH) fail([], `A key may have at most ${MAX_KEY_LENGTH} bytes, and this has ${length}`);
  const end = position + length - 1;
  if (end > recordLength)
    fail([], `This key ends at byte ${end} of a record of ${recordLength}`, 'Positions count from 1.');
  return { ...key, position, length };
}

function fieldIn(layout: ItemLayout | undefined, field: string, fail: Fail): ItemLayout {
  if (!layout) return fail(['field'], `The key is the field ${field}, but the file names no copybook`);
  const items = itemsOf(layout);
  const matches = items.filter(({ name }) => name === field);
  const names = items.map(({ name }) => name);
  if (matches.length === 0) fail(['field'], `The record has no field ${field}`, didYouMean(field, names));
  if (matches.length > 1) fail(['field'], `Several fields are named ${field}`, 'Give a position and a length instead.');
  return matches[0];
}

function itemsOf(item: ItemLayout): ItemLayout[] {
  return [item, ...item.children.flatMap(itemsOf)];
}

function checkKeys(organization: string, keys: readonly PlacedKey[], primaryKey: number, fail: Fail): void {
  if (organization !== 'indexed') {
    if (keys.length > 0) fail(['keys'], `A ${organization} file has no keys`, 'Make it indexed, or remove them.');
    return;
  }
  if (keys.length === 0)
    fail([], 'An indexed file needs a key', 'Add keys: [{ position: 1, length: 6 }], or the like.');
  if (primaryKey > keys.length) fail(['primaryKey'], `There is no key ${primaryKey}`, 'Keys count from 1.');
  if (keys[primaryKey - 1].duplicates)
    fail(['keys', primaryKey - 1, 'duplicates'], 'The primary key cannot have duplicates');
}
