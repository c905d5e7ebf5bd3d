// How an elementary item is stored, from its PICTURE and USAGE and the dialect.
import type { NumberFormat, SignPosition } from '../../runtime/cobol/number-format.ts';
import { BadPicture, parsePicture } from '../../runtime/cobol/picture.ts';
import type { Picture } from '../../runtime/cobol/picture.ts';
import { badClause, badPicture, missingPicture } from '../diagnostics/data.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import type { Word } from '../source/word.ts';
import type { Entry, Usage } from '../syntax/ast/program.ts';
import type { Declarations, Item } from './model.ts';

export type Storage = Pick<Item, 'category' | 'picture' | 'format' | 'length' | 'keepsAllBits'>;

/** The clauses of a group that apply to the items in it. */
export type Inherited = Pick<Entry, 'usage' | 'sign' | 'synchronized'>;

/** Characters in an ICL 1900 word. */
export const WORD_LENGTH = 4;

export function storageOf(entry: Entry, inherited: Inherited, program: Declarations): Storage {
  const name = entry.name ?? 'FILLER';
  const { usage = 'DISPLAY', sign } = inherited;
  const { dialect } = program.source.options;
  if (usage === 'INDEX') return integer('index', 4);
  if (usage === 'POINTER') return integer('pointer', dialect.pointerLength);
  if ((usage === 'COMP-1' || usage === 'COMP-2') && !entry.picture) {
    const size = usage === 'COMP-1' ? 2 : 4;
    if (dialect.comp1And2 === 'integer') return integer('numeric', size);
    return stored({ usage: 'float', length: 2 * size, digits: size === 2 ? 9 : 17, scale: 0, signed: true }, false);
  }
  if (!entry.picture) return reject(missingPicture(name), entry.at);
  if (dialect.comp === 'word' && /^S?1/i.test(entry.picture.text)) return bitField(entry.picture);
  const picture = readPicture(entry.picture, program);
  const isNumeric = picture.category === 'numeric';
  if (!isNumeric && entry.usage && usage !== 'DISPLAY')
    reject(badClause(usage, name, 'its picture is not numeric'), entry.at);
  if (entry.justified && picture.category.startsWith('numeric'))
    reject(badClause('JUSTIFIED', name, 'it is numeric'), entry.at);
  if (entry.blankWhenZero && (usage !== 'DISPLAY' || !picture.category.startsWith('numeric'))) {
    reject(badClause('BLANK WHEN ZERO', name, 'it is not a number in characters'), entry.at);
  }
  if (!isNumeric || entry.blankWhenZero) {
    const shown = isNumeric ? asEdited(picture) : picture;
    return { category: shown.category, picture: shown, length: shown.length, keepsAllBits: false };
  }
  const format = formatOf(picture, { ...inherited, usage, sign }, program);
  if (!format) return reject(badClause(usage, name, 'a binary item holds at most 18 digits'), entry.at);
  const isBinary = format.usage !== 'zoned' && format.usage !== 'packed';
  return { ...stored(format, usage === 'COMP-5' || (isBinary && dialect.binaryTruncation === 'bytes')), picture };
}

function readPicture(word: Word, { characters, pictures }: Declarations): Picture {
  try {
    const picture = pictures.get(word.text) ?? parsePicture(word.text, characters);
    pictures.set(word.text, picture);
    return picture;
  } catch (thrown) {
    if (thrown instanceof BadPicture) reject(badPicture(word.text, thrown.message), word);
    throw thrown;
  }
}

function asEdited(picture: Picture): Picture {
  return { ...picture, category: 'numeric-edited', symbols: '9'.repeat(picture.digits), signed: false };
}

function stored(format: NumberFormat, keepsAllBits: boolean): Storage {
  return { category: 'numeric', format, length: format.length, keepsAllBits };
}

function integer(category: Item['category'], length: number): Storage {
  const digits = String(2 ** (8 * length - 1)).length;
  return { ...stored({ usage: 'binary', length, digits, scale: 0, signed: true }, true), category };
}

/** ICL's pictures that count bits. */
function bitField(picture: Word): Storage {
  const signed = picture.text.toUpperCase() === 'S1(23)';
  if (!signed && picture.text !== '1(24)') {
    reject(badPicture(picture.text, 'bits are taken only as a whole word, S1(23) or 1(24)'), picture);
  }
  return stored({ usage: 'word', length: WORD_LENGTH, digits: signed ? 7 : 8, scale: 0, signed }, true);
}

function formatOf(
  { digits, scale, signed }: Picture,
  { usage, sign, synchronized }: { usage: Usage; sign?: SignPosition; synchronized?: unknown },
  { source }: Declarations,
): NumberFormat | undefined {
  const { dialect, page } = source.options;
  const shape = { digits, scale, signed };
  const kinds: Partial<Record<Usage, NumberFormat['usage']>> = {
    DISPLAY: 'zoned',
    COMP: dialect.comp,
    'COMP-3': 'packed',
    'PACKED-DECIMAL': 'packed',
    // The machine's own order: that of a PC in ASCII, and of a mainframe in EBCDIC.
    'COMP-5': page.ebcdic ? 'binary' : 'native',
  };
  const kind = kinds[usage] ?? (dialect.comp === 'word' ? 'word' : 'binary');
  if (kind === 'packed') return { usage: kind, length: Math.floor(digits / 2) + 1, ...shape };
  if (kind === 'zoned') {
    const length = digits + Number(signed && (sign?.endsWith('separate') ?? false));
    return { usage: kind, length, ...shape, ...(signed && sign && sign !== 'trailing' && { sign }) };
  }
  const length =
    kind === 'word' ? wordLength(digits, !!synchronized) : dialect.binarySizes.find(([most]) => digits <= most)?.[1];
  return length === undefined ? undefined : { usage: kind, length, ...shape };
}

/** A sign has its bit whatever the picture says. The second word of two has 23 bits, too few for 14 digits. */
function wordLength(digits: number, synchronized: boolean): number | undefined {
  if (digits > 18) return undefined;
  if (synchronized) return (digits <= 6 ? 1 : digits <= 13 ? 2 : 3) * WORD_LENGTH;
  return Math.ceil(((10n ** BigInt(digits) - 1n).toString(2).length + 1) / 6);
}
