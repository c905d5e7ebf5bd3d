// Lines that are not program text, whatever the format: job control, compiler options and directives.

export type Format = 'fixed' | 'free';

const JOB_CONTROL = /^(?:\/\/|\/[*&](?:\s|$)|\* \$\$ )/;
const OPTIONS = /^(?:\d{6})?\s*(?:CBL|PROCESS)(?:\s|$)/i;
const DIRECTIVE = /^(?:\d{6})?\s*(>>\s*[\w-]*|\$SET\b)/i;
const FORMAT_DIRECTIVE = /(?:>>\s*SOURCE\s+(?:FORMAT\s+)?(?:IS\s+)?|SOURCE-?FORMAT\s*["'(])(FIXED|FREE)\b/i;

export interface Directive {
  /** Such as `>>SOURCE` or `$SET`. */
  name: string;
  start: number;
  end: number;
  format?: Format;
}

export function isJobControl(line: string): boolean {
  return JOB_CONTROL.test(line);
}

/** Means something only before the first program text. */
export function isOptionCard(line: string): boolean {
  return OPTIONS.test(line);
}

export function directiveOn(line: string): Directive | undefined {
  const match = line.includes('>>') || line.includes('$') ? DIRECTIVE.exec(line) : null;
  if (!match) return undefined;
  const end = match[0].length;
  const format = FORMAT_DIRECTIVE.exec(line)?.[1].toLowerCase() as Format | undefined;
  return { name: match[1].replace(/\s/g, '').toUpperCase(), start: end - match[1].length, end, format };
}
