// A format as the common screen definition, which is what `cobmon screen` shows.
import { lookOfAttribute } from '../../../runtime/screen/3270/buffer.ts';
import { ATTRIBUTE } from '../../../runtime/screen/3270/codes.ts';
import { AID_LENGTH, attributeOf, isNumeric } from '../../../runtime/screen/dff.ts';
import type { DffDefinition, DffFormat } from '../../../runtime/screen/dff.ts';

/** Offsets are those of the input record, in which an output field takes no room. Pages lie one under another. */
export function definitionOf(format: DffFormat): DffDefinition {
  const { name, columns } = format;
  const definition: DffDefinition = {
    ...{ name, rows: format.device === 'printer' ? 1 : format.rows, columns, startRow: 1, movable: false },
    ...{ headings: [], fields: [], errorFields: [], dataLength: AID_LENGTH, dff: format },
  };
  for (const field of format.fields) {
    const attribute = attributeOf(field);
    const position = { row: field.page * format.rows + field.row, column: field.column };
    const look = lookOfAttribute(attribute);
    definition.rows = Math.max(definition.rows, position.row);
    if (field.name === format.cursorField) definition.cursor = position;
    if (field.source === 'F') {
      definition.headings.push({ ...position, text: field.constant, look });
      continue;
    }
    const dataLength = field.class === 'output' ? 0 : field.length;
    definition.fields.push({
      ...{ name: field.name, ...position, length: field.length, look, offset: definition.dataLength, dataLength },
      protected: (attribute & ATTRIBUTE.protected) !== 0,
      accepts: isNumeric(field) ? 'numeric' : undefined,
      direction: field.class === 'pen' ? 'both' : field.class,
      defaultText: field.constant || undefined,
    });
    definition.dataLength += dataLength;
  }
  return definition;
}
