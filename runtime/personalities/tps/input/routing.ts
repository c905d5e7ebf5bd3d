import type { TpsApplication } from '../manifest.ts';
import type { Station } from '../stations.ts';

/** The Input Handler: the type that a message names, else the one that its terminal expects, else the default. */
export function route(
  { transactions, settings }: TpsApplication,
  { expected, rights }: Station,
  message: string,
): { type: string } | { refusal: string } {
  const named = [message.slice(0, 4), /^.{3}(?![A-Z])/.exec(message)?.[0], expected];
  const type = named.find((each) => each && transactions.get(each)?.internal === false) ?? settings.defaultTransaction;
  if (type === undefined) return { refusal: 'UNKNOWN MESSAGE TYPE' };
  const access = transactions.get(type)?.access;
  return access === undefined || rights.includes(access) ? { type } : { refusal: 'ACCESS DENIED' };
}
