// Output that several calls gather: the high level series, which starts with TPSCEOS and ends with its request, and the
// Phase 1 series, which starts with its request.
import { logicError } from '../logic-error.ts';
import { HIGHEST_NUMBER } from '../manifest.ts';
import { LONGEST_MESSAGE } from '../message-area.ts';
import { broadcastStations, listedStations, liveStations, send, stationNumbered } from '../output/send.ts';
import { Series } from '../output/series.ts';
import type { Parameters } from '../parameters.ts';
import type { Station } from '../stations.ts';
import type { Transaction } from '../transaction.ts';
import { WORD } from '../words.ts';
import { immediate, request } from './call.ts';
import type { Call, Calls } from './call.ts';

/** The second parameter of TPSCEOS. With 0, text is copied to the TCR. */
const [IN_PLACE, TO_AREA] = [1, 2];
/** In place of its text, tells a Phase 1 TPSCTXT to send the Message Area. */
const LOW_LEVEL = -1;

/** Takes the values of parameters at the call, and gives the terminals at the exit. */
type Audience = (transaction: Transaction, parameters: Parameters, index: number) => () => Station[];

const oneTerminal: Audience = (transaction, p, index) => {
  const station = stationNumbered(transaction, p.terminal(index));
  return () => [station];
};
const list: Audience = (transaction, p, index) => () => listedStations(transaction, p, index);

export const SERIES_CALLS: Calls = {
  TPSCEOS: immediate(
    (p) => 2 + p.number(1, 'number of parameters', 0, TO_AREA),
    (transaction, p) => {
      const option = p.count - 2;
      transaction.series = new Series(transaction, false, p.flag(0, 'clear screen indicator'), option === IN_PLACE);
      if (option === TO_AREA) transaction.series.copies = { area: (length) => p.area(3, length), used: 0 };
    },
  ),
  TPSCFMT: immediate(1, (transaction, p) => highLevelSeries(transaction, p).addFormat(p.identifier(0))),
  TPSCTXT: immediate(4, (transaction, p) => {
    const series = anySeries(transaction, p);
    const isLowLevel = p.list[2].format && p.value(2) === LOW_LEVEL && p.value(0) === 0 && p.value(1) === 0;
    if (isLowLevel) addMessageArea(transaction, series, p);
    else addText(series, p, false);
  }),
  TPSCTXI: immediate(4, (transaction, p) => addText(highLevelSeries(transaction, p), p, true)),
  TPSCMSG: immediate(3, (transaction, p) => addMessage(anySeries(transaction, p), p, false)),
  TPSCMSI: immediate(3, (transaction, p) => addMessage(highLevelSeries(transaction, p), p, true)),

  TPSCES: editAndSend(3, oneTerminal),
  TPSCESB: editAndSend(2, (transaction) => () => broadcastStations(transaction)),
  TPSCESL: editAndSend(3, list),

  TPSCOUT: phase1(6, oneTerminal),
  TPSCBDC: phase1(5, (transaction) => () => liveStations(transaction)),
  TPSCLST: phase1(6, list),
};

export function highLevelSeries({ series }: Transaction, { call }: Parameters): Series {
  return series && !series.isPhase1 ? series : logicError(`${call} is outside a series that TPSCEOS started`);
}

function anySeries({ series }: Transaction, { call }: Parameters): Series {
  return series ?? logicError(`${call} is outside an output series`);
}

function addText(series: Series, p: Parameters, kept: boolean): void {
  const length = p.number(3, 'length');
  const text =
    p.list[2].name === undefined && !p.list[2].format ? p.page.encode(p.text(2, length)) : p.bytes(2, length);
  series.addText(p.place(0), text, kept);
}

function addMessage(series: Series, p: Parameters, kept: boolean): void {
  series.addMessage(p.place(0), p.number(2, 'message', 1, HIGHEST_NUMBER), kept);
}

function addMessageArea({ worksheet: { message } }: Transaction, series: Series, p: Parameters): void {
  if (!series.isPhase1) logicError('TPSCTXT takes -1 for its text only in a Phase 1 series');
  const length = p.number(3, 'length', 0, LONGEST_MESSAGE);
  message.count = length;
  series.addLowLevelText(message.bytes.subarray(WORD, WORD + length));
}

/** Line, column, and perhaps who gets it. */
function editAndSend(count: number, audience: Audience): Call {
  return request(count, (transaction, p) => {
    const series = highLevelSeries(transaction, p);
    const cursor = p.place(0);
    const stations = audience(transaction, p, 2);
    return () => {
      if (transaction.series === series) transaction.series = undefined;
      return send(transaction, stations(), series.transmission(cursor));
    };
  });
}

/** Clear, format, line, column, an area that is not needed here, and perhaps who gets it. */
function phase1(count: number, audience: Audience): Call {
  return request(count, (transaction, p) => {
    const open = transaction.series;
    if (open && !open.isPhase1 && !open.rendered)
      logicError(`${p.call} cannot be used in a series that TPSCEOS started`);
    const series = new Series(transaction, true, p.flag(0, 'clear screen indicator'), true);
    if (p.identifier(1)) series.addFormat(p.identifier(1));
    const cursor = p.place(2);
    const stations = audience(transaction, p, 5);
    transaction.series = series;
    return () => send(transaction, stations(), series.transmission(cursor));
  });
}
