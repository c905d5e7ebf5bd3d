// Problems in source files, before any grammar: encodings, reference format, literals, COPY and REPLACE.
import { didYouMean, error, warning, type Problem } from './diagnostics.ts';

export function unknownEncoding(name: string): Problem {
  return error(
    'unknown-encoding',
    `There is no encoding ${name}.`,
    'Name one such as utf-8, utf-16le, windows-1252 or cp850, or an EBCDIC code page such as 037.',
  );
}

export function notText(): Problem {
  return error('not-text', 'This file is not text.', 'If it is, name its encoding with --encoding.');
}

export function assumedCodePage(character: string, page: string): Problem {
  return warning(
    'assumed-code-page',
    `This EBCDIC file was read as code page ${page}, where this byte is ${character}. Other code pages differ.`,
    "Name the file's code page with --encoding.",
  );
}

export function pastLimit(what: string, limit: number, unit: string): Problem {
  return error('source-limit', `${what} is past the limit of ${limit.toLocaleString('en-US')} ${unit}.`);
}

export function badIndicator(character: string): Problem {
  return error(
    'bad-indicator',
    `Column 7 holds ${character}, but in fixed format it may hold only a space, *, /, - or D.`,
    'Start the text in column 8 or later. If the file is in free format, give --format free.',
  );
}

export function pastMargin(): Problem {
  return warning(
    'past-column-72',
    'This line runs past column 72, where fixed format ends. The rest of it is ignored.',
    'Break the line. If the file is in free format, give --format free.',
  );
}

export function nothingToContinue(): Problem {
  return error('nothing-to-continue', 'The hyphen in column 7 continues a line, but none comes before it.');
}

export function unsupportedDirective(name: string): Problem {
  const cure = 'The directives understood are >>SOURCE FORMAT, >>D and >>PAGE.';
  return { ...error('unsupported-directive', `The directive ${name} is not supported.`, cure), subject: name };
}

export function ignoredOptions(): Problem {
  return warning('ignored-options', 'The options of $SET have no effect, except for SOURCEFORMAT.');
}

export function strayCharacter(character: string): Problem {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const cure = /[‘’“”]/.test(character) ? `Write literals between plain quotes, " or '.` : undefined;
  return error('stray-character', `The character ${character} (U+${code}) cannot stand outside a literal.`, cure);
}

export function unclosedLiteral(quote: string, fixed: boolean): Problem {
  const cure = fixed
    ? `Close it by column 72, or go on in the next line with a hyphen in column 7 and another ${quote}.`
    : 'Close it on this line; & joins it to a literal on the next.';
  return error('unclosed-literal', `This literal has no closing ${quote}.`, cure);
}

export function badHexLiteral(digits: string): Problem {
  return error('bad-hex-literal', `"${digits}" is not hexadecimal.`, 'Write two digits, 0-9 or A-F, for each byte.');
}

export function badPosition(position: string): Problem {
  return error('bad-position', `There is no collating position ${position}.`, 'Positions run from 1 to 256.');
}

export function unsupportedLiteral(prefix: string): Problem {
  const subject = `${prefix}"..."`;
  return { ...error('unsupported-literal', `Literals of the form ${subject} are not supported.`), subject };
}

export function unclosedExec(): Problem {
  return error('unclosed-exec', 'This EXEC has no END-EXEC.');
}

export function missingCopybook(name: string, library: string | undefined, known: Iterable<string>): Problem {
  const message = `The copybook ${name}${library ? ` of ${library}` : ''} was not found.`;
  const where = /^(SELECT|FD)-/.test(name)
    ? `If TDSGEN made it, save that file's whole entry from the TDSGEN text as ${name}.cpy.`
    : 'Put it beside the program, or name its folder with -I or COBCPY.';
  const cure = didYouMean(name, known) ?? where;
  return { ...error('missing-copybook', message, cure), subject: name };
}

export function recursiveCopy(name: string): Problem {
  return error('recursive-copy', `The copybook ${name} copies itself.`);
}

export function malformedStatement(verb: string, expected: string, found: string | undefined): Problem {
  const message = `${verb} needs ${expected} here, but ${found ? `found ${found}` : 'the file ends'}.`;
  const form =
    verb === 'COPY' ? 'COPY name [OF library] [REPLACING ==old== BY ==new==].' : 'REPLACE ==old== BY ==new==.';
  return error(`malformed-${verb.toLowerCase()}`, message, `The form is: ${form}`);
}

export function unclosedPseudoText(): Problem {
  return error('unclosed-pseudo-text', 'This pseudo-text has no closing ==.');
}
