import type { CharacterSpan, Environment, SpecialName } from './ast/program.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { integer, literal } from './operands.ts';
import { AnyWord, Name, TextLiteral } from './tokens.ts';

const ORDERS = {
  NATIVE: 'NATIVE',
  'STANDARD-1': 'ASCII',
  'STANDARD-2': 'ASCII',
  ASCII: 'ASCII',
  EBCDIC: 'EBCDIC',
} as const;

export function specialName($: Grammar, environment: Environment): void {
  const declares = (read: Rule<SpecialName>) => (): unknown => environment.specialNames.push(read($));
  // COBOL-74 has no word ALPHABET.
  const isAlphabet = (): boolean => {
    const after = $.peek($.peek(2).key === 'IS' ? 3 : 2);
    return $.sees('ALPHABET') || after.key in ORDERS || /^(text|number|hex)$/.test(after.word?.kind);
  };
  $.choice<unknown>(
    () => ($.take('DECIMAL-POINT'), $.skip('IS'), $.take('COMMA'), (environment.decimalComma = true)),
    () => ($.take('CURRENCY'), $.skip('SIGN', 'IS'), (environment.currency = $.token(TextLiteral).text)),
    declares(symbolicCharacters),
    declares(characterClass),
    [isAlphabet, declares(alphabet)],
    declares(mnemonic),
  );
}

const alphabet: Rule<SpecialName> = rule('alphabet', ($) => {
  $.skip('ALPHABET');
  const at = $.token(Name);
  $.skip('IS');
  const order = $.choice<(SpecialName & { kind: 'alphabet' })['order']>(
    () => ORDERS[$.pick('NATIVE', 'STANDARD-1', 'STANDARD-2', 'ASCII', 'EBCDIC')],
    () => characterSpans($),
  );
  return { kind: 'alphabet', at, name: at.text, order };
});

const characterClass: Rule<SpecialName> = rule('characterClass', ($) => {
  $.take('CLASS');
  const at = $.token(Name);
  $.skip('IS');
  return { kind: 'class', at, name: at.text, members: characterSpans($) };
});

function characterSpans($: Grammar): CharacterSpan[] {
  return $.list(() => ({
    characters: [literal($), ...$.repeat(() => ($.take('ALSO'), literal($)))],
    thru: $.after('THRU', () => literal($)),
  }));
}

const symbolicCharacters: Rule<SpecialName> = rule('symbolicCharacters', ($) => {
  const at = $.take('SYMBOLIC');
  $.skip('CHARACTER');
  const group = (): { name: string; position: number }[] => {
    const names = $.list(() => $.token(Name).text);
    $.skip('IS');
    const positions = $.list(() => integer($));
    return names.map((name, index) => ({ name, position: positions[index] ?? 0 }));
  };
  const isGroup = (): boolean => !($.peek(2).key === 'IS' && $.seesType(Name, 3));
  const characters = $.list(group, isGroup).flat();
  return { kind: 'symbolic', at, characters, alphabet: $.after('IN', () => $.token(Name)) };
});

const mnemonic: Rule<SpecialName> = rule('mnemonic', ($) => {
  const at = $.choice(
    () => $.token(AnyWord),
    () => $.token(TextLiteral),
  );
  const number = $.optional(() => integer($));
  const console = $.optional(
    () => $.take('CONSOLE'),
    () => at.text === 'ALTERNATE',
  );
  const name = $.optional(() => ($.skip('IS'), $.token(Name).text));
  const statuses = $.repeat(() => {
    const on = $.pick('ON', 'OFF') === 'ON';
    $.skip('STATUS', 'IS');
    return { on, name: $.token(Name).text };
  });
  const system = console ? 'ALTERNATE CONSOLE' : number === undefined ? at.text : `${at.text}-${number}`;
  return { kind: 'mnemonic', at, system, name, statuses };
});
