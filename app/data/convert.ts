// From one code page to another, touching only the bytes that are characters.
import type { ItemLayout } from '../../compiler/compilation.ts';
import { INVALID, NEGATIVE } from '../../runtime/cobol/code-page.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { Refusal } from '../errors.ts';
import { descendants, viewOf } from '../records/cells.ts';
import { hex } from './form.ts';
import type { DataOptions, Shape } from './form.ts';
import type { Views } from './views.ts';

/** What a byte of a record is. A sign is not converted as a character, as the letters for +0 and -0 vary by page. */
const [CHARACTER, SIGNED_DIGIT, BINARY] = [0, 1, 2];

export type Converter = (bytes: Uint8Array) => Uint8Array;

export function converter({ definition, views }: Shape, options: DataOptions, from: CodePage, to: CodePage): Converter {
  if (from === to) return (bytes) => bytes;
  if (!views && !options.allText) {
    throw new Refusal(
      `${definition.name} has no copybook to say which bytes are packed or binary, and converting those would ruin ` +
        'them. Name one with --copybook, or say --all-text if the records hold only characters.',
    );
  }
  const kindsFor = views && !options.allText ? kindFinder(views, from) : () => new Uint8Array();
  const tables = tablesFor(from, to);
  return (bytes) => {
    const kinds = kindsFor(bytes);
    const converted = new Uint8Array(bytes.length);
    for (let i = 0; i < bytes.length; i++) {
      const byte = tables[i < kinds.length ? kinds[i] : CHARACTER][bytes[i]];
      if (byte < 0) throw unconvertible(bytes, i, from, to);
      converted[i] = byte;
    }
    return converted;
  };
}

/** The first item that is not made of characters, if there is one. */
export function binaryItem(views: Views): ItemLayout | undefined {
  return views.records.flatMap(descendants).find(isBinary);
}

/** By kind of byte. A character that the other page lacks is -1. */
function tablesFor(from: CodePage, to: CodePage): Int16Array[] {
  const table = (convert: (byte: number) => number): Int16Array =>
    Int16Array.from({ length: 256 }, (_, i) => convert(i));
  const characters = table((byte) => to.byteOf(from.characters[byte]) ?? -1);
  const signs = table((byte) => {
    const digit = from.signedDigits[byte];
    if (digit & INVALID || byte === from.zero + digit) return characters[byte];
    return to.overpunch[(digit & 15) + (digit & NEGATIVE ? 10 : 0)];
  });
  return [characters, signs, table((byte) => byte)];
}

function kindFinder(views: Views, page: CodePage): (bytes: Uint8Array) => Uint8Array {
  if (!views.hasChoices) refuseAmbiguity(views.records);
  const byChoice = new Map<string, Uint8Array>();
  return (bytes) => {
    const chosen = views.chosenFor(bytes, page);
    const kinds = byChoice.get(chosen.join()) ?? kindsOf(viewOf(views.records, chosen));
    byChoice.set(chosen.join(), kinds);
    return kinds;
  };
}

function refuseAmbiguity(records: readonly ItemLayout[]): void {
  const usual = kindsOf(viewOf(records, []));
  for (const item of records.flatMap(descendants).filter((each) => each.redefines || records.includes(each))) {
    const named = descendants(item).find(({ name }) => name !== 'FILLER');
    const other = named ? kindsOf(viewOf(records, [named.name])) : usual;
    const byte = other.findIndex((kind, i) => i < usual.length && (kind === BINARY) !== (usual[i] === BINARY));
    if (byte < 0) continue;
    throw new Refusal(
      `${named?.name} and what it redefines disagree on whether byte ${byte + 1} is a character. ` +
        `Say which applies, with --use ITEM or --use "ITEM when FIELD=VALUE".`,
    );
  }
}

function kindsOf(record: ItemLayout): Uint8Array {
  const kinds = new Uint8Array(record.length * (record.occurs?.max ?? 1));
  const mark = (item: ItemLayout, shift: number): void => {
    for (let index = 0; index < (item.occurs?.max ?? 1); index++) {
      const start = item.offset + shift + index * item.length;
      const { signed, sign = 'trailing' } = item.format ?? {};
      for (const child of item.children) mark(child, start - item.offset);
      if (isBinary(item)) kinds.fill(BINARY, start, start + item.length);
      else if (item.category !== 'numeric' || !signed || sign.endsWith('separate')) continue;
      else kinds[sign === 'leading' ? start : start + item.length - 1] = SIGNED_DIGIT;
    }
  };
  mark(record, 0);
  return kinds;
}

function isBinary({ category, format }: ItemLayout): boolean {
  return category === 'index' || category === 'pointer' || (category === 'numeric' && format?.usage !== 'zoned');
}

function unconvertible(bytes: Uint8Array, index: number, from: CodePage, to: CodePage): Refusal {
  const character = JSON.stringify(from.characters[bytes[index]]);
  const byte = hex(bytes.subarray(index, index + 1));
  return new Refusal(`byte ${index + 1} is ${byte}, ${character}, which code page ${to.name} lacks.`);
}
