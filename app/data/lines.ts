// A record a line, as text.
import { Refusal } from '../errors.ts';
import { binaryItem } from './convert.ts';
import { at, hex, padded } from './form.ts';
import type { IncomingRecord, RecordWriter, Shape } from './form.ts';
import { gapRefuser } from './images.ts';
import type { Input } from './input.ts';

export function* readLines(input: Input, shape: Shape): Generator<IncomingRecord> {
  refuseBinary(shape);
  let number = 0;
  for (const line of input.lines()) {
    const place = `line ${++number}`;
    // A blank record is a record, but not one that an indexed file could want.
    if (line.trim() === '' && shape.definition.organization === 'indexed') continue;
    yield { place, bytes: at(place, () => recordOf(line, shape)) };
  }
}

export function linesWriter(shape: Shape): RecordWriter {
  refuseBinary(shape);
  const refuseGap = gapRefuser(shape);
  return {
    inexact: 0,
    write(bytes, number) {
      refuseGap(number);
      if (bytes.length < shape.definition.recordLength) this.inexact++;
      const text = shape.page.decode(bytes);
      const index = text.search(/\p{Cc}/u);
      if (index < 0) return `${withoutPadding(text)}\n`;
      const byte = hex(bytes.subarray(index, index + 1));
      throw new Refusal(
        `byte ${index + 1} is ${byte}, which is not text. Dump the file as an image, or through a copybook.`,
      );
    },
  };
}

function recordOf(line: string, { definition: { recordLength }, page }: Shape): Uint8Array {
  const text = withoutPadding(line.normalize());
  const foreign = [...text].find((character) => page.byteOf(character) === undefined);
  if (foreign) throw new Refusal(`code page ${page.name} has no ${JSON.stringify(foreign)}.`);
  if (text.length > recordLength)
    throw new Refusal(`it has ${text.length} characters, and a record has ${recordLength}.`);
  return padded(page.encode(text), recordLength, page);
}

function withoutPadding(text: string): string {
  return text.replace(/(?<! ) +$/, '');
}

function refuseBinary({ views }: Shape): void {
  const item = views && binaryItem(views);
  if (item)
    throw new Refusal(
      `${item.name} is packed or binary, so these records are not lines of text. Choose another form with --as.`,
    );
}
