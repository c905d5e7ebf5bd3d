// The Communication module, which only a monitor can carry out.
import { needsMonitor } from '../../diagnostics/procedure.ts';
import type { Reference } from '../../syntax/ast/operands.ts';
import type { Statement, StatementOf } from '../../syntax/ast/statements.ts';
import { addressOf } from '../addresses.ts';
import { objectOf, quote } from '../code.ts';
import type { Context } from '../context.ts';
import { placeOf } from '../terms.ts';
import { charactersOf, stringOf, textOf, viewOf } from '../texts.ts';
import { advancingOf } from './advancing.ts';
import { emitBranches } from './index.ts';

export function receive(cx: Context, statement: StatementOf<'receive'>): void {
  const { unit, into, noData } = statement;
  const area = viewOf(cx, addressOf(cx, placeOf(cx, into), 'receiving'));
  const received = request(cx, statement, 'receive', quote(unit), area, String(noData.on !== undefined));
  if (!noData.on && !noData.notOn) return cx.code.line(`${received};`);
  const came = cx.local('came');
  cx.code.line(`const ${came}: boolean = ${received};`);
  emitBranches(cx, came, { on: noData.notOn, notOn: noData.on });
}

export function send(cx: Context, statement: StatementOf<'send'>): void {
  const { from, indicator = 0, advancing, replacingLine } = statement;
  const sent = objectOf({
    from: from && viewOf(cx, textOf(cx, from)),
    indicator:
      typeof indicator === 'number' ? indicator : cx.call('endIndicator', stringOf(cx, charactersOf(cx, indicator))),
    advancing: advancing && advancingOf(cx, advancing),
    replacingLine: replacingLine || undefined,
  });
  cx.code.line(`${request(cx, statement, 'send', sent)};`);
}

export function switchPath(cx: Context, statement: StatementOf<'switch-path'>): void {
  const { enable, path, key } = statement;
  const asked = objectOf({ enable, path: quote(path), key: key && stringOf(cx, textOf(cx, key)) });
  cx.code.line(`${request(cx, statement, 'switchPath', asked)};`);
}

export function acceptCount(cx: Context, statement: StatementOf<'accept-count'>): void {
  cx.code.line(`${request(cx, statement, 'acceptCount')};`);
}

export function purge(cx: Context, statement: StatementOf<'purge'>): void {
  cx.code.line(`${request(cx, statement, 'purge')};`);
}

function request(
  cx: Context,
  { cd, words, at }: Statement & { cd: Reference },
  method: string,
  ...args: string[]
): string {
  const entry = cx.member(cx.expect('cd', cd));
  if (cx.source.options.monitored) return `yield* this.communication.${method}(${[entry, ...args].join(', ')})`;
  cx.source.diagnostics.report(needsMonitor(words[0].text), at);
  return cx.call('notAvailable', quote(`${words[0].text}, which needs a monitor,`));
}
