// Records as a mainframe exports them: end to end, or each after a record descriptor word (RDW), which is a big-endian
// halfword that counts the record and the word's own four bytes, then two zero bytes.
import { codePage } from '../../runtime/cobol/code-page.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { Refusal } from '../errors.ts';
import { converter } from './convert.ts';
import { at, hex, padded } from './form.ts';
import type { DataOptions, IncomingRecord, RecordWriter, Shape } from './form.ts';
import type { Input } from './input.ts';

const RDW_LENGTH = 4;
const MAX_RDW = 0xffff;
const EMPTY_SLOT = Buffer.from([0, RDW_LENGTH, 0, 0]);
/** Each empty slot takes four bytes of the image. */
const MAX_GAP = 100_000_000;

export function* readFixed(input: Input, shape: Shape, options: DataOptions): Generator<IncomingRecord> {
  const { recordLength } = shape.definition;
  const convert = converter(shape, options, imagePage(shape, options), shape.page);
  refuseLines(input, recordLength);
  if (input.size % recordLength !== 0) {
    throw new Refusal(
      `its ${input.size} bytes are not a whole number of records of ${recordLength}. ` +
        'If it is text, or has record descriptor words, say --as lines or --as rdw.',
    );
  }
  const take = taker(input);
  for (let number = 1, bytes; (bytes = take(recordLength)).length > 0; number++) {
    yield incoming(number, bytes, convert);
  }
}

export function* readRdw(input: Input, shape: Shape, options: DataOptions): Generator<IncomingRecord> {
  const { recordLength, organization } = shape.definition;
  const convert = converter(shape, options, imagePage(shape, options), shape.page);
  const take = taker(input);
  for (let number = 1, word; (word = take(RDW_LENGTH)).length > 0; number++) {
    const length = word.length === RDW_LENGTH && word.readUInt16BE(2) === 0 ? word.readUInt16BE(0) - RDW_LENGTH : -1;
    const refusal = (why: string): Refusal => new Refusal(`record ${number}: ${why}`);
    if (length < 0) throw refusal(`${hex(word)} is not a record descriptor word.`);
    if (length > recordLength) {
      const cause = number === 1 ? ' If the image has block descriptor words, export it again without them.' : '';
      throw refusal(`${hex(word)} gives it ${length} bytes, and the longest allowed is ${recordLength}.${cause}`);
    }
    const bytes = take(length);
    if (bytes.length < length) throw refusal(`the image ends after ${bytes.length} of its ${length} bytes.`);
    if (organization !== 'relative') yield incoming(number, bytes, convert);
    else if (length > 0) yield { ...incoming(number, bytes, convert), number };
  }
}

export function fixedWriter(shape: Shape, options: DataOptions): RecordWriter {
  const { recordLength } = shape.definition;
  const convert = converter(shape, options, shape.page, imagePage(shape, options));
  const refuseGap = gapRefuser(shape);
  return {
    inexact: 0,
    write(bytes, number) {
      refuseGap(number);
      if (bytes.length < recordLength) this.inexact++;
      return convert(padded(bytes, recordLength, shape.page));
    },
  };
}

export function rdwWriter(shape: Shape, options: DataOptions): RecordWriter {
  const convert = converter(shape, options, shape.page, imagePage(shape, options));
  let last = 0;
  return {
    inexact: 0,
    write(bytes, number) {
      const gap = shape.definition.organization === 'relative' ? number - last - 1 : 0;
      last = number;
      if (gap > MAX_GAP) throw new Refusal(`${gap} empty slots come before it. Dump the file as csv or jsonl.`);
      if (bytes.length + RDW_LENGTH > MAX_RDW) throw new Refusal('it is too long for a record descriptor word.');
      const words = Buffer.alloc((gap + 1) * RDW_LENGTH, EMPTY_SLOT);
      words.writeUInt16BE(bytes.length + RDW_LENGTH, gap * RDW_LENGTH);
      return Buffer.concat([words, convert(bytes)]);
    },
  };
}

/** For a form that cannot show an empty slot: leaving one out would renumber the records after it. */
export function gapRefuser({ definition }: Shape): (number: number) => void {
  let expected = 1;
  return (number) => {
    if (definition.organization !== 'relative' || number === expected++) return;
    throw new Refusal(`slot ${expected - 1} is empty, which only the forms rdw, csv and jsonl can show.`);
  };
}

function imagePage({ page }: Shape, { charset }: DataOptions): CodePage {
  return charset === undefined ? page : codePage(charset);
}

function incoming(number: number, bytes: Uint8Array, convert: (bytes: Uint8Array) => Uint8Array): IncomingRecord {
  const place = `record ${number}`;
  return { place, bytes: at(place, () => convert(bytes)) };
}

/** Lines with their ends can add up to a whole number of records, and would then load as nonsense. */
function refuseLines(input: Input, recordLength: number): void {
  const [first = Buffer.alloc(0)] = input.chunks();
  const lines = first.toString('latin1').split(/\r?\n/).slice(0, -1);
  if (lines.length > 1 && lines.every((line) => line.length === recordLength)) {
    throw new Refusal(`it has a line end after every ${recordLength} bytes. Load it with --as lines.`);
  }
}

/** Gives the next bytes of the input; fewer at its end. */
function taker(input: Input): (length: number) => Buffer {
  const chunks = input.chunks();
  let unread: Buffer = Buffer.alloc(0);
  return (length) => {
    for (let next; unread.length < length && !(next = chunks.next()).done;)
      unread = Buffer.concat([unread, next.value]);
    const taken = unread.subarray(0, length);
    unread = unread.subarray(length);
    return taken;
  };
}
