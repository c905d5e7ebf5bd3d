import type { Word } from '../source/word.ts';
import type { CdEntry } from './ast/program.ts';
import { dataEntries, indexNames } from './data-entry.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { integer } from './operands.ts';
import { entry } from './recovery.ts';
import { Name } from './tokens.ts';

const DIRECTIONS = { INPUT: 'input', OUTPUT: 'output', 'I-O': 'i-o' } as const;

export const cdEntry: Rule<CdEntry> = rule('cdEntry', ($) => {
  const at = $.action(() => $.here);
  const cd: CdEntry = {
    at,
    name: '',
    direction: 'input',
    initial: false,
    fields: new Map(),
    positional: [],
    entries: [],
  };
  entry($, () => {
    $.take('CD');
    cd.name = (cd.at = $.token(Name)).text;
    $.skip('FOR');
    cd.initial = $.skip('INITIAL');
    cd.direction = DIRECTIONS[$.pick('INPUT', 'OUTPUT', 'I-O')];
    $.repeat(() =>
      $.choice<unknown>(
        [() => $.sees('DESTINATION', 'TABLE'), () => (cd.destinations = destinationTable($))],
        () => cd.fields.set(fieldClause($), ($.skip('IS'), $.token(Name))),
        () =>
          cd.positional.push(
            $.choice(
              () => $.token(Name),
              () => $.take('FILLER'),
            ),
          ),
      ),
    );
  });
  cd.entries = dataEntries($);
  return cd;
});

function destinationTable($: Grammar): { count: number; indexes: Word[] } {
  $.take('DESTINATION', 'TABLE', 'OCCURS');
  const count = integer($);
  $.skip('TIMES');
  return { count, indexes: indexNames($) };
}

/** The word that tells a clause from the others. */
const fieldClause: Rule<string> = rule('cdField', ($) => {
  $.skip('SYMBOLIC', 'MESSAGE');
  const withKey = (key: string) => (): string => ($.take(key), $.skip('KEY'), key);
  return $.choice<string>(
    () => $.pick('QUEUE', 'SUB-QUEUE-1', 'SUB-QUEUE-2', 'SUB-QUEUE-3', 'DATE', 'TIME', 'SOURCE', 'TERMINAL', 'COUNT'),
    () => ($.skip('TEXT'), $.take('LENGTH'), 'LENGTH'),
    () => ($.take('DESTINATION'), $.skip('COUNT') ? 'COUNT' : 'DESTINATION'),
    ...['END', 'STATUS', 'ERROR'].map(withKey),
  );
});
