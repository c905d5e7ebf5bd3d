import type { OpenMode } from '../../../runtime/cobol/files/file.ts';
import type { File, Item } from '../../analysis/model.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement, wrongKind } from '../../diagnostics/procedure.ts';
import type { Reference } from '../../syntax/ast/operands.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { quote } from '../code.ts';
import type { Context } from '../context.ts';
import { lengthIn } from '../numbers.ts';
import { store } from '../store.ts';
import { placeOfItem } from '../terms.ts';
import { advancingOf } from './advancing.ts';
import { runVerb } from './file-status.ts';
import { emitBranches } from './index.ts';
import { fileNamed, prepareRecord, takeRecord } from './records.ts';

export function open(cx: Context, { files }: StatementOf<'open'>): void {
  for (const { file, mode, option } of files) openFile(cx, fileNamed(cx, file), mode, option);
}

export function openFile(cx: Context, file: File, mode: OpenMode, option?: string): string {
  const succeeded = file.linageCounter && (() => updateLinageCounter(cx, file));
  return runVerb(cx, file, `open(${quote(mode)}${option ? `, ${quote(option)}` : ''})`, { succeeded });
}

export function close(cx: Context, { files }: StatementOf<'close'>): void {
  for (const { file, option } of files) runVerb(cx, fileNamed(cx, file), `close(${option ? quote(option) : ''})`);
}

export function read(cx: Context, statement: StatementOf<'read'>): void {
  const { direction, into, key, atEnd, invalidKey } = statement;
  const file = fileNamed(cx, statement.file);
  const hasAtEnd = atEnd.on ?? atEnd.notOn;
  const isSequential = direction ?? (file.access === 'sequential' || (file.access === 'dynamic' && hasAtEnd && !key));
  const verb =
    direction === 'PREVIOUS'
      ? 'readPrevious()'
      : isSequential
        ? 'readNext()'
        : `readKey(${key ? keyNumber(cx, file, key) : 0})`;
  const succeeded = into || file.entry.record?.depending ? () => takeRecord(cx, file, into) : undefined;
  runVerb(cx, file, verb, { succeeded, atEnd, invalidKey });
}

export function write(cx: Context, { record, from, advancing, endOfPage, invalidKey }: StatementOf<'write'>): void {
  const { file, length } = prepareRecord(cx, record, from);
  const hasPhrase = endOfPage.on ?? endOfPage.notOn;
  const afterLine = (): void => {
    updateLinageCounter(cx, file);
    emitBranches(cx, `${cx.member(file)}.endOfPage`, endOfPage);
  };
  const verb = `write(${length}${advancing ? `, ${advancingOf(cx, advancing)}` : ''})`;
  runVerb(cx, file, verb, { succeeded: file.linageCounter || hasPhrase ? afterLine : undefined, invalidKey });
}

export function rewrite(cx: Context, { record, from, invalidKey }: StatementOf<'rewrite'>): void {
  const { file, length } = prepareRecord(cx, record, from);
  runVerb(cx, file, `rewrite(${length})`, { invalidKey });
}

export function deleteStatement(cx: Context, { file, invalidKey }: StatementOf<'delete'>): void {
  runVerb(cx, keyedFile(cx, file), 'delete()', { invalidKey });
}

export function start(cx: Context, { file: name, key, invalidKey, at }: StatementOf<'start'>): void {
  const file = keyedFile(cx, name);
  if (key?.relation === '<>') reject(badStatement('START cannot look for a key that is NOT EQUAL.'), at);
  const number = key ? keyNumber(cx, file, key.item) : 0;
  const length = Math.min(file.keys[number]?.item.length ?? 0, key ? cx.expect('item', key.item).length : Infinity);
  runVerb(cx, file, `start(${quote(key?.relation ?? '=')}, ${number}, ${length})`, { invalidKey });
}

function keyedFile(cx: Context, name: Reference): File {
  const file = fileNamed(cx, name);
  return file.organization.endsWith('sequential')
    ? reject(wrongKind(file.name, 'a relative or indexed file'), name.at)
    : file;
}

/** An item stands for the key that begins where it does. */
function keyNumber(cx: Context, file: File, name: Reference): number {
  if (file.organization !== 'indexed') return 0;
  const named = cx.expect('item', name);
  const beginsThere = ({ item }: { item: Item }): boolean => item.area === named.area && item.offset === named.offset;
  const exact = file.keys.findIndex((key) => beginsThere(key) && key.item.length === named.length);
  const number = exact >= 0 ? exact : file.keys.findIndex(beginsThere);
  const isNominal = file.select.nominalKey && cx.meaningOf(file.select.nominalKey) === named;
  return number >= 0 ? number : isNominal ? 0 : reject(wrongKind(named.name, `a key of ${file.name}`), name.at);
}

function updateLinageCounter(cx: Context, file: File): void {
  if (file.linageCounter) store(cx, placeOfItem(file.linageCounter), lengthIn(`${cx.member(file)}.linageCounter`));
}
