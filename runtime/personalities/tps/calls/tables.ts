// Output from a table of fields: the program's own for TPSCDISP, and an output set of a format for TPSCDISPLAY.
import type { Waiting } from '../../../cobol/waiting.ts';
import { digits, inRange, logicError } from '../logic-error.ts';
import { HIGHEST_NUMBER, LAST_COLUMN, LAST_LINE, LAST_SET } from '../manifest.ts';
import { broadcastStations, send, stationNumbered } from '../output/send.ts';
import { ATTRIBUTES, formatItems, SEPARATOR } from '../output/transmission.ts';
import type { Item, Place, Transmission } from '../output/transmission.ts';
import { identifierIn } from '../parameters.ts';
import type { Parameters } from '../parameters.ts';
import type { Transaction } from '../transaction.ts';
import { WORD } from '../words.ts';
import { request } from './call.ts';
import type { Calls } from './call.ts';

const [DATA, CONTROL, FIELDS] = [0, 1, 2];
/** Offsets in TPSCDISP's Area 'B' - Parameters to control the output. */
const DISP = { format: 0, clear: 4, alarm: 5, rackUp: 6, keep: 7, line: 8, column: 12, terminal: 16, indicators: 20 };
/** Offsets in TPSCDISPLAY's control area. */
const DISPLAY = { format: 0, set: 4, showFormat: 6, clear: 8, terminal: 12, indicators: 16 };
/** An indicator is an attribute's number, with this added if the field is to be output too. */
const OUTPUT = 5;
const MESSAGE_NUMBER_LENGTH = 4;

interface TableField extends Place {
  /** A letter for a standard message. */
  length: number | string;
}

export const TABLE_CALLS: Calls = {
  TPSCDISP: request(3, (transaction, p) => () => disp(transaction, p)),
  TPSCDISPLAY: request(2, (transaction, p) => () => display(transaction, p)),
};

function disp(transaction: Transaction, p: Parameters): Waiting {
  const isSet = (offset: number): boolean => p.characters(CONTROL, 1, offset) === '1';
  const fields = fieldTable(p);
  const indicators = fields.map((_, index) => indicatorAt(p, DISP.indicators + index, 1));
  const format = identifierIn(p.characters(CONTROL, WORD, DISP.format));
  return sendTo(transaction, p, DISP.terminal, {
    items: [
      ...(format ? formatItems(transaction.system.format(format)) : []),
      ...itemsOf(transaction, fields, fixedData(p, 0, fields), indicators, isSet(DISP.keep)),
    ],
    format,
    clear: isSet(DISP.clear),
    alarm: isSet(DISP.alarm),
    rackUp: isSet(DISP.rackUp),
    cursor: finalCursor(p, fields),
  });
}

function display(transaction: Transaction, p: Parameters): Waiting {
  const id = identifierIn(p.characters(CONTROL, WORD, DISPLAY.format));
  const format = transaction.system.format(id);
  const title = 'The set of TPSCDISPLAY';
  const set = inRange(title, digits(title, p.characters(CONTROL, 2, DISPLAY.set)), 1, LAST_SET);
  const fields = format.outputSets[set] ?? logicError(`The format ${id} has no output set ${set}`);
  const indicators = fields.map((_, index) => indicatorAt(p, DISPLAY.indicators + 2 * index, 2));
  const showsFormat = digits('The format indicator of TPSCDISPLAY', p.characters(CONTROL, 2, DISPLAY.showFormat)) > 0;
  const data = p.characters(DATA, 1) === '1' ? variableData(p, WORD, fields) : fixedData(p, WORD, fields);
  return sendTo(transaction, p, DISPLAY.terminal, {
    items: [...(showsFormat ? formatItems(format) : []), ...itemsOf(transaction, fields, data, indicators, true)],
    format: showsFormat ? id : undefined,
    clear: p.characters(CONTROL, 1, DISPLAY.clear) === '1',
  });
}

/** A negative terminal is a general broadcast. */
function sendTo(transaction: Transaction, p: Parameters, offset: number, transmission: Transmission): Waiting {
  const number = p.wordIn(CONTROL, offset);
  return send(
    transaction,
    number < 0 ? broadcastStations(transaction) : [stationNumbered(transaction, number)],
    transmission,
  );
}

/** Area 'C' - Output field details. */
function fieldTable(p: Parameters): TableField[] {
  const count = inRange('The field count of TPSCDISP', p.wordIn(FIELDS, 0), 0, LAST_LINE * LAST_COLUMN);
  return Array.from({ length: count }, (_, index) => {
    const entry = p.characters(FIELDS, 2 * WORD, WORD + 2 * WORD * index);
    const part = (what: string, from: number, to: number, most: number): number => {
      const title = `The ${what} of field ${index + 1} of TPSCDISP`;
      return inRange(title, digits(title, entry.slice(from, to)), 0, most);
    };
    const length = entry.endsWith('M') ? 'M' : part('length', 4, 8, LAST_LINE * LAST_COLUMN);
    return { line: part('line', 0, 2, LAST_LINE), column: part('column', 2, 4, LAST_COLUMN), length };
  });
}

/** With a negative line, the column is the number of a field. */
function finalCursor(p: Parameters, fields: readonly TableField[]): Place {
  const [line, column] = [p.wordIn(CONTROL, DISP.line), p.wordIn(CONTROL, DISP.column)];
  if (line < 0) return fields[inRange("The cursor's field of TPSCDISP", column, 1, fields.length) - 1];
  return {
    line: inRange("The cursor's line of TPSCDISP", line, 0, LAST_LINE),
    column: inRange("The cursor's column of TPSCDISP", column, 0, LAST_COLUMN),
  };
}

function indicatorAt(p: Parameters, offset: number, length: number): number {
  const title = `An output indicator of ${p.call}`;
  return inRange(title, digits(title, p.characters(CONTROL, length, offset)), 0, 9);
}

function widthOf({ length }: TableField): number {
  return typeof length === 'number' ? length : MESSAGE_NUMBER_LENGTH;
}

/** Every field is there at its full length, whether or not it is output. */
function fixedData(p: Parameters, start: number, fields: readonly TableField[]): string[] {
  let end = start;
  return fields.map((field) => p.characters(DATA, widthOf(field), (end += widthOf(field)) - widthOf(field)));
}

/** Each field ends at a separator. What a short one leaves of its place is blanked. */
function variableData(p: Parameters, start: number, fields: readonly TableField[]): string[] {
  const texts = p.page.decode(p.area(DATA, start), start).split(SEPARATOR);
  return fields.map((field, index) => {
    const text = (texts[index] ?? '').slice(0, widthOf(field));
    return typeof field.length === 'number' ? text.padEnd(field.length) : text.trim().padStart(widthOf(field), '0');
  });
}

function itemsOf(
  { system, literalOutput }: Transaction,
  fields: readonly TableField[],
  data: readonly string[],
  indicators: readonly number[],
  kept: boolean,
): Item[] {
  const messageIn = (text: string): string =>
    system.message(inRange('A standard message', digits('A standard message', text), 1, HIGHEST_NUMBER));
  return fields.flatMap(({ line, column, length }, index) => {
    const indicator = indicators[index];
    if (indicator === 0) return [];
    const text = indicator < OUTPUT ? '' : typeof length === 'number' ? data[index] : messageIn(data[index]);
    const attribute = ATTRIBUTES[`^${indicator % OUTPUT}`];
    const field = attribute && { attribute, length: typeof length === 'number' ? length : text.length };
    return [{ line, column, text, field, kept, literal: literalOutput }];
  });
}
