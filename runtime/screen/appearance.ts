import type { Colour, Field, Screen } from './screen.ts';

/** The colour of a field on every terminal that has colours. */
export function colourOf(field: Field): Colour {
  return field.look.colour ?? (field.look.intensity === 'bright' ? 'white' : field.protected ? 'green' : 'cyan');
}

/** An input field with no fill would be invisible while empty, so it is underlined. A prompt shows its own place. */
export function isUnderlined(screen: Screen, field: Field): boolean {
  return field.look.underline ?? (!field.protected && !field.fill?.trim() && field !== screen.reply);
}

/** The lowest row with nothing to see or type in, where a front end may put a notice. */
export function spareRow(screen: Screen): number | undefined {
  const blank = screen.lines().map((line) => line === '');
  for (const field of screen.fields.filter((each) => !each.protected)) {
    blank.fill(false, field.row - 1, screen.positionOf(screen.addressOf(field) + field.length - 1).row);
  }
  return blank.lastIndexOf(true) + 1 || undefined;
}
