import type { Word } from '../source/word.ts';
import type { Entry, ProgramSyntax } from './ast/program.ts';
import { Grammar } from './grammar.ts';
import type { ParseContext } from './grammar.ts';
import './program.ts';
import { tokenize } from './tokens.ts';

/** Chevrotain works out its decisions once, here. Nothing of one parse is kept for the next. */
const GRAMMAR = new Grammar();

export function parsePrograms(words: readonly Word[], context: ParseContext): ProgramSyntax[] {
  return GRAMMAR.parse('sourceFile', tokenize(words), context);
}

export function parseCopybook(words: readonly Word[], context: ParseContext): Entry[] {
  return GRAMMAR.parse('copybook', tokenize(words), context);
}
