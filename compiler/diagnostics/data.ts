// Mistakes in the environment and data divisions.
import { error, warning } from './diagnostics.ts';
import type { Problem } from './diagnostics.ts';

export function badPicture(picture: string, why: string): Problem {
  return error('bad-picture', `${picture} is not a valid picture: ${why}.`);
}

export function missingPicture(name: string): Problem {
  return error('missing-picture', `${name} has no PICTURE and no items under it.`, 'Give it a PICTURE clause.');
}

export function pictureOnGroup(name: string): Problem {
  const cure = 'Remove the PICTURE, or correct the level number of the next entry.';
  return error('picture-on-group', `${name} has a PICTURE, and also items under it.`, cure);
}

export function badLevel(level: number): Problem {
  return error('bad-level', `There is no level ${level}.`, 'Levels are 01 to 49, 66, 77 and 88.');
}

export function orphanEntry(level: number): Problem {
  return error('orphan-entry', `This level ${level} entry belongs to no record.`, 'Put a level 01 entry before it.');
}

export function unevenLevel(level: number, sibling: number): Problem {
  return warning('uneven-level', `Level ${level} matches no level before it, and is taken as ${sibling}.`);
}

export function badClause(clause: string, name: string, why: string): Problem {
  return error('bad-clause', `${name} cannot have ${clause}: ${why}.`);
}

export function badRedefines(name: string, target: string, cure?: string): Problem {
  return error('bad-redefines', `${name} can only redefine the item just before it at its level, not ${target}.`, cure);
}

export function longerRedefines(name: string, target: string): Problem {
  return warning('longer-redefines', `${name} is longer than ${target}, which it redefines; room is made for it.`);
}

export function tooLarge(name: string, limitBytes: number): Problem {
  const message = `${name} needs more than the limit of ${limitBytes / 2 ** 20} MiB of storage.`;
  return error('too-large', message, 'Check the numbers in its OCCURS and PICTURE clauses.');
}

export function valueCut(name: string): Problem {
  return warning('value-cut', `The VALUE of ${name} does not fit its picture, and is cut.`);
}

export function notInCodePage(character: string, page: string): Problem {
  const point = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const cure = 'Choose a code page that has it with --charset, or write its byte as a hexadecimal literal.';
  return error('not-in-code-page', `Code page ${page} has no character ${character} (U+${point}).`, cure);
}

export function badPosition(position: number | bigint): Problem {
  return error('bad-position', `There is no character at position ${position}; positions run from 1 to 256.`);
}

export function missingSelect(name: string, cure?: string): Problem {
  return error('missing-select', `The file ${name} has no SELECT entry.`, cure ?? 'Add one under FILE-CONTROL.');
}

export function missingDescription(name: string): Problem {
  return warning('missing-description', `The file ${name} has a SELECT entry but no FD, so it cannot be used.`);
}

export function badFile(name: string, why: string): Problem {
  return error('bad-file', `The file ${name} ${why}.`);
}

export function duplicateProgram(id: string): Problem {
  return error('duplicate-program', `There are two programs named ${id} here.`, 'Rename one of them.');
}
