// A screen with no copybook has its data in screen order, with no gaps. This lays it out, and writes the copybook.
import { reject } from '../../diagnostics/diagnostics.ts';
import { irregularTable, needsCopybook } from '../../diagnostics/screens.ts';
import { pictureOf } from './mask.ts';
import { spellName } from './names.ts';
import type { PaintedField } from './painting.ts';

/** Fields that come once, or one occurrence of a table. */
interface Run {
  fields: PaintedField[];
  times: number;
}

const PICTURE_COLUMN = 48;

/** Gives each field its name and offset. The text is fixed-format source that also reads as free-format. */
export function generateCopybook(fields: readonly PaintedField[]): { text: string; dataLength: number } {
  const runs: Run[] = [];
  let dataLength = 0;
  for (let start = 0; start < fields.length;) {
    const run = runAt(fields, start);
    const count = run.fields.length * run.times;
    fields.slice(start, start + count).forEach(({ definition, name }, index) => {
      const subscripts = run.times > 1 ? [Math.floor(index / run.fields.length) + 1] : [];
      if (name.path.length > 1) reject(needsCopybook(name.origin.text), name.origin);
      if (name.subscripts.length > 0 && String(name.subscripts) !== String(subscripts)) {
        reject(irregularTable(name.path[0]), name.origin);
      }
      Object.assign(definition, { name: spellName(name.path, subscripts), offset: dataLength });
      dataLength += definition.dataLength;
    });
    runs.push(run);
    start += count;
  }
  return { text: runs.flatMap(entriesOf).join(''), dataLength };
}

function runAt(fields: readonly PaintedField[], start: number): Run {
  const placesOf = (field: PaintedField): number[] =>
    [...fields.keys()].filter((index) => fields[index].name.path[0] === field.name.path[0]);
  const places = fields[start].name.path[0] === 'FILLER' ? [start] : placesOf(fields[start]);
  const period = places.length > 1 ? places[1] - start : 1;
  const run = { fields: fields.slice(start, start + period), times: places.length };
  if (run.times === 1) return run;
  run.fields.forEach((field, index) => {
    const own = placesOf(field);
    const odd = own.find(
      (place, occurrence) =>
        place !== start + index + occurrence * period ||
        occurrence >= run.times ||
        pictureOf(fields[place].definition) !== pictureOf(field.definition),
    );
    const { name } = odd === undefined ? field : fields[odd];
    if (odd !== undefined || own.length < run.times) reject(irregularTable(name.path[0]), name.origin);
  });
  return run;
}

function entriesOf({ fields, times }: Run): string[] {
  const [{ table }] = fields;
  const occurs = times > 1 ? ` OCCURS ${times}` : '';
  if (fields.length === 1 && !(table && occurs)) return [entry('    05', fields[0], occurs)];
  return [`           05  ${table ?? 'FILLER'}${occurs}.\n`, ...fields.map((field) => entry('        10', field, ''))];
}

function entry(level: string, { name, definition }: PaintedField, occurs: string): string {
  const start = `       ${level}  ${name.path[0]} `.padEnd(PICTURE_COLUMN - 1);
  const picture = `PIC ${pictureOf(definition)}`;
  const fits = start.length + picture.length + occurs.length < 72;
  return `${start}${picture}${fits ? occurs : `\n${' '.repeat(PICTURE_COLUMN - 2)}${occurs}`}.\n`;
}
