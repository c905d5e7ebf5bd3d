// What programs learn from outside their own storage.
import type { Argument } from './argument.ts';
import { unlinked } from './bounds.ts';
import type { Host } from './host.ts';
import type { RunUnit } from './run-unit.ts';
import { withWords } from './text/storage.ts';

/** The storage of a LINKAGE record, from the argument in its place. */
export function linked(argument: Argument | undefined, record: string): Uint8Array {
  return argument?.bytes ?? unlinked(record);
}

/** An EXTERNAL record. A program that describes more of it than the first one did sees only what there is. */
export function externalRecord(unit: RunUnit, name: string, initial: () => Uint8Array): Uint8Array {
  return unit.external(`record ${name}`, () => unit.host.sharedRecord?.(name, initial()) ?? initial());
}

/** Makes storage once, and gives copies: a monitor sets a program up for every transaction. */
export function copiesOf(make: () => Uint8Array): () => Uint8Array {
  let image: Uint8Array | undefined;
  return () => withWords((image ??= make()).slice());
}

/** Switch `n` starts on if `COB_SWITCH_n` is ON; the switch of debugging sections, if `COB_SET_DEBUG` is. */
export function switchOf(unit: RunUnit, number: string): { on: boolean } {
  const variable = number === 'DEBUG' ? 'COB_SET_DEBUG' : `COB_SWITCH_${number}`;
  const isOn = (): boolean => /^(on|1|t|true|y|yes)$/i.test(unit.host.environment?.(variable) ?? '');
  return unit.external(`switch ${number}`, () => ({ on: isOn() }));
}

export function commandText(unit: RunUnit, form: 'COMMAND-LINE' | 'ARGUMENT-NUMBER' | 'ARGUMENT-VALUE'): string {
  const words = unit.host.commandLine ?? [];
  if (form === 'COMMAND-LINE') return words.join(' ');
  if (form === 'ARGUMENT-NUMBER') return String(words.length);
  return words[unit.external('argument', () => ({ next: 0 })).next++] ?? '';
}

export function environmentText(host: Host, name: string): string {
  return host.environment?.(name.trim()) ?? '';
}

/** The name that a CALL or CANCEL finds in a data item. */
export function programName(text: string): string {
  return text.trim().toUpperCase();
}
