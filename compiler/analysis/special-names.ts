import { codePage } from '../../runtime/cobol/code-page.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { badPosition } from '../diagnostics/data.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { wrongKind } from '../diagnostics/procedure.ts';
import type { Origin } from '../source/word.ts';
import type { Literal } from '../syntax/ast/operands.ts';
import type { CharacterSpan, Environment, SpecialName } from '../syntax/ast/program.ts';
import { bytesOfText, collated, ranksOf } from './characters.ts';
import type { Characters } from './characters.ts';
import type { Alphabet, Source } from './model.ts';
import type { Scope } from './scope.ts';

/** Declares the special names, and gives the program's characters as they leave them. */
export function declareSpecialNames(
  environment: Environment,
  inherited: Characters,
  scope: Scope,
  source: Source,
): Characters {
  const { specialNames, collatingSequence, currency, decimalComma } = environment;
  // SYMBOLIC CHARACTERS may name an alphabet that comes after it.
  const inOrder = specialNames.toSorted((a, b) => Number(a.kind === 'symbolic') - Number(b.kind === 'symbolic'));
  for (const special of inOrder) source.diagnostics.attempt(() => declare(special, inherited, scope));
  const styled = {
    ...inherited,
    currency: currency ?? inherited.currency,
    decimalComma: decimalComma || inherited.decimalComma,
  };
  if (!collatingSequence) return styled;
  const alphabet = source.diagnostics.attempt(() => scope.find('alphabet', collatingSequence.text, collatingSequence));
  return collated(styled, alphabet?.ranks, alphabet?.lowest);
}

function declare(special: SpecialName, characters: Characters, scope: Scope): void {
  const named = { at: special.at, global: true };
  switch (special.kind) {
    case 'mnemonic': {
      const { system } = special;
      if (special.name) scope.declare({ ...named, kind: 'mnemonic', name: special.name, system });
      for (const status of special.statuses) scope.declare({ ...named, kind: 'switch-status', system, ...status });
      return;
    }
    case 'class': {
      const members = Uint8Array.from(special.members.flatMap((span) => expand(span, characters).flat()));
      return scope.declare({ ...named, kind: 'class', name: special.name, members });
    }
    case 'alphabet':
      return scope.declare({
        ...named,
        kind: 'alphabet',
        name: special.name,
        ...alphabetOf(special.order, characters),
      });
    case 'symbolic': {
      const ranks = special.alphabet && scope.find('alphabet', special.alphabet.text, special.alphabet).ranks;
      for (const { name, position } of special.characters) {
        const rank = byteAt(position, special.at);
        const text = (ranks ? Math.max(0, ranks.indexOf(rank)) : rank).toString(16).padStart(2, '0');
        const value: Literal = {
          kind: 'figurative',
          at: special.at,
          of: { kind: 'text', at: special.at, parts: [{ text, hex: true }] },
        };
        scope.declare({ ...named, kind: 'constant', name, value });
      }
    }
  }
}

function alphabetOf(
  order: (SpecialName & { kind: 'alphabet' })['order'],
  characters: Characters,
): Pick<Alphabet, 'ranks' | 'page' | 'lowest'> {
  if (typeof order !== 'string') {
    const bytes = order.flatMap((span) => expand(span, characters));
    return { ranks: ranksOf(bytes), lowest: bytes[0][0] };
  }
  const own = characters.page;
  if (order === 'NATIVE' || own.ebcdic === (order === 'EBCDIC')) return {};
  const page = codePage(order === 'EBCDIC' ? '037' : 'ascii');
  return { page, ranks: ranksOf(inOrderOf(page, own)) };
}

function inOrderOf(other: CodePage, own: CodePage): number[][] {
  return [...other.characters].map((character) => [own.byteOf(character)].filter((byte) => byte !== undefined));
}

/** The bytes of each rank that a span takes. */
function expand({ characters: literals, thru }: CharacterSpan, characters: Characters): number[][] {
  const bytes = literals.flatMap((literal) => bytesOf(literal, characters));
  if (literals.length > 1) return [bytes];
  if (!thru) return bytes.map((byte) => [byte]);
  const [first, last] = [bytes[0], bytesOf(thru, characters)[0]];
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, i) => [first + i * Math.sign(last - first)]);
}

function bytesOf(literal: Literal, { page, figuratives }: Characters): number[] {
  if (literal.kind === 'number') return [byteAt(Number(literal.value), literal.at)];
  if (literal.kind === 'text') return [...bytesOfText(literal, page)];
  return typeof literal.of === 'string'
    ? [figuratives[literal.of]]
    : reject(wrongKind('ALL', 'a character'), literal.at);
}

function byteAt(position: number, at: Origin): number {
  return position >= 1 && position <= 256 ? position - 1 : reject(badPosition(position), at);
}
