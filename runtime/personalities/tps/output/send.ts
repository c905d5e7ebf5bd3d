// Who gets a transmission.
import type { Waiting } from '../../../cobol/waiting.ts';
import { HIGHEST_NUMBER } from '../manifest.ts';
import { logicError } from '../logic-error.ts';
import type { Parameters } from '../parameters.ts';
import type { Station } from '../stations.ts';
import type { Transaction } from '../transaction.ts';
import { WORD } from '../words.ts';
import type { Transmission } from './transmission.ts';

/** Terminal 0 is the one that sent the message. */
export function stationNumbered({ system, station }: Transaction, number: number): Station {
  return number === 0 ? station : system.stations.get(number);
}

export function liveStations({ system }: Transaction): Station[] {
  return system.stations.all.filter(({ isAvailable, entry }) => isAvailable && !entry.printer);
}

export function broadcastStations(transaction: Transaction): Station[] {
  return liveStations(transaction).filter(({ entry }) => !entry.noBroadcast);
}

/** The available terminals of a list: a word each, ended by a negative word. */
export function listedStations(transaction: Transaction, parameters: Parameters, index: number): Station[] {
  const listed = new Set<Station | undefined>();
  for (let offset = 0, number; (number = parameters.wordIn(index, offset)) >= 0; offset += WORD) {
    if (number > HIGHEST_NUMBER)
      logicError(`The list of ${parameters.call} has ${number}, which is no terminal's number`);
    listed.add(number === 0 ? transaction.station : transaction.system.stations.find(number));
  }
  return [...listed].flatMap((station) => (station?.isAvailable ? [station] : []));
}

/** `save` is what becomes of each terminal's XPRE area. Repeated broadcasts go with all but low level output. */
export function* send(
  transaction: Transaction,
  stations: readonly Station[],
  transmission: Transmission,
  save = ({ saved }: Station): void => saved.add(transmission),
): Waiting {
  const { system, task, request } = transaction;
  if (request?.next.kind === 'end') yield* transaction.prepareToEnd();
  for (const station of stations) {
    if (station.terminal) save(station);
    const broadcast = transmission.lowLevel || station.entry.printer ? '' : system.broadcastFor(station);
    station.show(task, { ...transmission, broadcast });
  }
}
