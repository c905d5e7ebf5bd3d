// The source of System/3 display and printer formats. CCP Programmer's Reference, chapter 8; docs/ccp.md.
import type { CodePage } from '../../../runtime/cobol/code-page.ts';
import type { DffFormat } from '../../../runtime/screen/dff.ts';
import type { CompileOptions } from '../../compilation.ts';
import * as problems from '../../diagnostics/dff.ts';
import { Diagnostics, reject } from '../../diagnostics/diagnostics.ts';
import type { Problem } from '../../diagnostics/diagnostics.ts';
import { decodeSource } from '../../source/decode.ts';
import type { SourceInput } from '../../source/input.ts';
import type { CompiledScreens } from '../index.ts';
import { readCards } from './cards.ts';
import type { Card } from './cards.ts';
import { displayFormat, printerFormat } from './control-cards.ts';
import { copybooksOf } from './copybooks.ts';
import { definitionOf } from './definition.ts';
import { FIELD_CARD, NAME } from './field-cards.ts';
import { Layout } from './layout.ts';

export function compileDff(input: SourceInput, options: CompileOptions): CompiledScreens {
  const diagnostics = new Diagnostics();
  const file = decodeSource(input, options.encoding);
  const formats = new Map<string, DffFormat>();
  for (const [control, ...cards] of byFormat(readCards(file, diagnostics), diagnostics)) {
    const format = diagnostics.attempt(() => readFormat(control, cards, options.page, diagnostics));
    if (format && formats.has(format.name)) diagnostics.report(problems.repeatedFormat(format.name), control.at(NAME));
    if (format) formats.set(format.name, format);
  }
  if (formats.size + diagnostics.errorCount === 0)
    diagnostics.report(problems.emptyDeck(), { file, line: 1, column: 1 });
  const sound = diagnostics.errorCount > 0 ? [] : [...formats.values()];
  return {
    screens: sound.map(definitionOf),
    copybooks: Object.fromEntries(sound.flatMap((format) => Object.entries(copybooksOf(format)))),
    diagnostics: diagnostics.list,
  };
}

/** Each control card, with the field cards after it. */
function byFormat(cards: readonly Card[], diagnostics: Diagnostics): Card[][] {
  const groups: Card[][] = [];
  for (const card of cards) {
    if (card.type === 'C' || card.type === 'H') groups.push([card]);
    else if (card.type !== 'F' && card.type !== 'L') diagnostics.report(problems.unknownCard(card.type), card.at());
    else if (groups.length === 0) diagnostics.report(strayField(card), card.at());
    else groups[groups.length - 1].push(card);
  }
  return groups;
}

function readFormat(control: Card, cards: readonly Card[], page: CodePage, diagnostics: Diagnostics): DffFormat {
  const format = control.type === 'C' ? displayFormat(control) : printerFormat(control);
  const layout = new Layout(format, control, page, diagnostics);
  const errorsBefore = diagnostics.errorCount;
  for (const card of cards) {
    const belongs = card.type === FIELD_CARD[format.device].type;
    diagnostics.attempt(() => (belongs ? layout.add(card) : reject(strayField(card), card.at())));
  }
  // The field that a later complaint would miss may be one that was just refused.
  if (diagnostics.errorCount === errorsBefore) layout.finish();
  return format;
}

function strayField({ type }: Card): Problem {
  return problems.strayField(type, type === 'F' ? 'C' : 'H');
}
