// Sequencing, and cells of store.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { route } from '../input/routing.ts';
import { logicError } from '../logic-error.ts';
import { LONGEST_MESSAGE } from '../message-area.ts';
import type { Parameters } from '../parameters.ts';
import type { Transaction } from '../transaction.ts';
import { WORD, zeros } from '../words.ts';
import { LAST_LINK } from '../worksheet.ts';
import { immediate, request } from './call.ts';
import type { Calls } from './call.ts';

const MOST_CELLS = 5;
/** Of a cell, where the manifest has no chains. */
const USUAL_CELL_WORDS = 1024;
const LONELY_WAIT_MS = 1000;

export const CONTROL_CALLS: Calls = {
  TPSCNXT: immediate(1, (transaction, p) => {
    transaction.ask({ call: p.call, next: { kind: 'step', by: p.number(0, 'step', 1, 9) } });
  }),

  TPSCNRT: immediate(2, (transaction, p) => {
    const type = p.identifier(0) ?? '0';
    const position = p.number(1, 'position', 1, transaction.system.train(type).length);
    transaction.ask({ call: p.call, next: { kind: 'train', type, position } });
  }),

  TPSCINP: immediate(2, (transaction, p) => {
    p.flag(0, 'entry point');
    const skip = p.number(1, 'displacement', 0, LONGEST_MESSAGE);
    transaction.ask({ call: p.call, work: () => routeAgain(transaction, skip), next: { kind: 'end' } });
  }),

  TPSCEND: immediate(0, (transaction, p) => transaction.ask({ call: p.call, next: { kind: 'end' } })),

  TPSCABT: immediate(0, (transaction, p) => {
    // Made now, so that it shows the line of the call.
    const abort = new Fault('aborted', `${transaction.routine} called TPSCABT`);
    const work = (): never => {
      throw abort;
    };
    transaction.ask({ call: p.call, work, next: { kind: 'end' } });
  }),

  TPSCULE2: immediate(1, (_transaction, p) => {
    const { format, name } = p.list[0];
    const code = format && (name === undefined || format.usage !== 'word') ? String(p.value(0)) : p.written(0);
    const isCode = /^7[0-7]{3}$/.test(code) && code !== '7777';
    logicError(isCode ? `LE2 ${code}` : `The code of TPSCULE2 is "${code}", and must be octal, 7000 to 7776`);
  }),

  TPSCWT: request(0, (transaction, p) => {
    const next = p.next();
    if (next.kind !== 'same' || next.locked || next.reentry === 0)
      logicError('TPSCWT needs a Y of zero, and a Z that is not');
    return () => awaitAnother(transaction);
  }),

  TPSCGS: request(
    (p) => 1 + 2 * cellCount(p),
    ({ worksheet: { cells }, system: { settings, page } }, p) => {
      const hasChains = Object.keys(settings.cellChains).length > 0;
      const wanted = Array.from({ length: cellCount(p) }, (_, index) => {
        const chain = p.number(2 + 2 * index, 'chain');
        const words = hasChains ? settings.cellChains[chain] : USUAL_CELL_WORDS;
        return { link: linkAt(p, 1 + 2 * index), words: words ?? logicError(`There is no cell chain ${chain}`) };
      });
      return () => {
        for (const { link, words } of wanted) {
          if (cells.has(link)) logicError(`TPSCGS was given link word ${link}, which has a cell already`);
          cells.set(link, zeros(words * WORD, page));
        }
      };
    },
  ),

  TPSCFS: request(
    (p) => 1 + cellCount(p),
    ({ worksheet: { cells } }, p) => {
      const links = Array.from({ length: cellCount(p) }, (_, index) => linkAt(p, 1 + index));
      return () => {
        for (const link of links)
          if (!cells.delete(link)) logicError(`TPSCFS was given link word ${link}, which is empty`);
      };
    },
  ),
};

function cellCount(parameters: Parameters): number {
  return parameters.number(0, 'number of cells', 1, MOST_CELLS);
}

function linkAt(parameters: Parameters, index: number): number {
  return parameters.number(index, 'link word', 1, LAST_LINK);
}

function routeAgain(transaction: Transaction, skip: number): void {
  const { worksheet, system, station, task } = transaction;
  const text = worksheet.message.text().slice(skip);
  worksheet.message.fill(text);
  const routed = route(system.application, station, text);
  if ('refusal' in routed) station.tell(task, routed.refusal);
  else transaction.redirect({ kind: 'train', type: routed.type, position: 1 });
}

/** Until another transaction ends. If none can, because there is none or all are waiting too, a second is enough. */
function* awaitAnother(transaction: Transaction): Waiting {
  const { ended, running } = transaction.system;
  const seen = ended.notifications;
  transaction.held = true;
  while (!(yield* transaction.task.until(() => ended.notifications > seen, [ended], LONELY_WAIT_MS))) {
    if ([...running].every(({ held }) => held)) break;
  }
  transaction.held = false;
}
