// Output that a program builds in the Message Area, and the calls that help it to.
import { writeNumber } from '../../../cobol/numbers/index.ts';
import { putWord } from '../../../cobol/numbers/word.ts';
import { REQUEST_BITS } from '../control-block.ts';
import { logicError } from '../logic-error.ts';
import { HIGHEST_NUMBER, LAST_COLUMN, LAST_LINE } from '../manifest.ts';
import { LONGEST_MESSAGE } from '../message-area.ts';
import { lowLevelText } from '../output/lines.ts';
import { send, stationNumbered } from '../output/send.ts';
import { formatItems, lowLevel } from '../output/transmission.ts';
import type { Station } from '../stations.ts';
import type { Transaction } from '../transaction.ts';
import { WORD } from '../words.ts';
import { immediate, request } from './call.ts';
import type { Call, Calls } from './call.ts';
import { highLevelSeries } from './series.ts';

/** TPSCSD's "Save" parameter. 2 adds to what is saved for XPRE. */
const [REPLACE_SAVED, DO_NOT_SAVE] = [1, 3];

export const LOW_LEVEL_CALLS: Calls = {
  TPSCSD: request(4, (transaction, p) => {
    const { message, control } = transaction.worksheet;
    const format = p.identifier(0);
    const save = p.number(1, 'save parameter', REPLACE_SAVED, DO_NOT_SAVE);
    const length = p.number(2, 'length', 1, LONGEST_MESSAGE - 1);
    const station = stationNumbered(transaction, p.terminal(3));
    message.count = length;
    return function* () {
      const transmission = { ...lowLevel(message.text(length), transaction.literalOutput), format };
      const items = transmission.items.map((item) => ({ ...item, kept: true }));
      yield* send(transaction, [station], transmission, (its: Station) => {
        its.expected = undefined;
        if (save !== DO_NOT_SAVE) its.saved.add({ items, format, clear: save === REPLACE_SAVED });
      });
      const confirms = control.number('TPS-REQUEST') & REQUEST_BITS.confirmOutput;
      if (confirms && transaction.request?.next.kind !== 'end') yield* transaction.task.giveWay();
    };
  }),
  TPSCCO: settingBit(REQUEST_BITS.confirmOutput),
  TPSCTR: settingBit(REQUEST_BITS.lineTurnaround),

  TPSCSCO: immediate(0, (transaction) => {
    transaction.literalOutput = true;
  }),

  TPSCXRF: request(1, (transaction, p) => {
    const items = formatItems(transaction.system.format(p.identifier(0)));
    return () => transaction.worksheet.message.append(lowLevelText(items, isAtScreen(transaction)));
  }),

  TPSCXRM: request(1, ({ system, worksheet }, p) => {
    const text = system.message(p.number(0, 'message', 1, HIGHEST_NUMBER));
    return () => worksheet.message.append(text);
  }),

  TPSCXPB: request(2, (transaction, p) => {
    const series = highLevelSeries(transaction, p);
    const size = [p.number(0, 'width', 1, LAST_COLUMN), p.number(1, 'height', 1, LAST_LINE)];
    return () => {
      transaction.worksheet.message.fill('');
      transaction.worksheet.message.append(lowLevelText(series.transmission().items, isAtScreen(transaction), ...size));
      series.rendered = true;
    };
  }),

  TPSCBCF: immediate(2, (transaction, p) => {
    const text = transaction.system.broadcastFor(stationNumbered(transaction, p.terminal(1)));
    const count = transaction.worksheet.message.write(text, p.number(0, 'count', 0, LONGEST_MESSAGE));
    const { format } = p.list[0];
    if (format) writeNumber(count, p.area(0), 0, format, p.page);
    else putWord(p.area(0, WORD), 0, WORD, p.page, count);
  }),

  TPSCRM: immediate(1, ({ system, station, task }, p) => {
    const format = p.identifier(0);
    const { terminal } = station;
    station.saved.add({ items: formatItems(system.format(format)), format, clear: true });
    station.expected = format;
    if (terminal && terminal.kind !== 'line') task.output(() => (terminal.screen.format = format));
  }),
};

function settingBit(bit: number): Call {
  return immediate(0, ({ request: asked, worksheet: { control } }, p) => {
    if (asked?.call !== 'TPSCSD') logicError(`${p.call} belongs between TPSCSD and the exit`);
    control.setNumber('TPS-REQUEST', control.number('TPS-REQUEST') | bit);
  });
}

function isAtScreen({ station }: Transaction): boolean {
  return station.terminal?.kind !== 'line';
}
