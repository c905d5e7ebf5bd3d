// Chapter 8, "Input Record Format": the attention identifier, then every field at its full length.
import type { CodePage } from '../../../cobol/code-page.ts';
import { AID_LENGTH, isNumeric, totalLength } from '../../../screen/dff.ts';
import type { DffField, DffFormat } from '../../../screen/dff.ts';
import { PEN_AID } from '../devices/pens.ts';
import { AID_OFFSET, fieldsIn } from '../devices/reply.ts';
import { editedNumber, plainNumber } from './numbers.ts';
import { addressOf } from './stream.ts';

export interface InputRecord {
  data: Uint8Array;
  truncated: boolean;
}

/** As many whole `fields` as fit in `most` bytes. A PA key sends no field, and its record is the identifier alone. */
export function inputRecord(
  stream: Uint8Array,
  format: DffFormat,
  fields: readonly DffField[],
  most: number,
  page: CodePage,
): InputRecord {
  const aid = stream[AID_OFFSET];
  if (stream.length <= AID_OFFSET + AID_LENGTH) return { data: Uint8Array.of(aid), truncated: false };
  const received = fieldsIn(stream);
  const data = new Uint8Array(AID_LENGTH + totalLength(fields)).fill(page.space);
  data[0] = aid;
  let offset = AID_LENGTH;
  for (const field of fields) {
    if (offset + field.length > most) return { data: data.subarray(0, offset), truncated: true };
    const designator = field.class === 'pen' ? 1 : 0;
    const sent = received.get(addressOf(field, format) - designator)?.subarray(designator, designator + field.length);
    if (sent) data.set(aid === PEN_AID ? page.encode('>') : valueOf(sent, field, format, page), offset);
    offset += field.length;
  }
  return { data, truncated: false };
}

function valueOf(sent: Uint8Array, field: DffField, { decimalComma }: DffFormat, page: CodePage): Uint8Array {
  const typed = isNumeric(field) ? page.decode(sent).trimEnd() : '';
  if (typed === '') return sent;
  if (field.decimals === undefined) return plainNumber(typed, field.length, page);
  return editedNumber(typed, field.length, field.decimals, decimalComma ? ',' : '.', page);
}
