// How a program is entered and left.
import type { Area, Item } from '../analysis/model.ts';
import { registerNamed } from '../analysis/registers.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { wrongKind } from '../diagnostics/procedure.ts';
import type { Reference } from '../syntax/ast/operands.ts';
import { quote } from './code.ts';
import type { Context } from './context.ts';
import { countOf } from './numbers.ts';
import { labelOf } from './performs.ts';
import { placeOfItem } from './terms.ts';

/** `initialLocal` names the function that makes LOCAL-STORAGE, if there is any. */
export function emitEntry(cx: Context, initialLocal: string | undefined): void {
  const { code, program } = cx;
  code.line();
  code.block(`protected enter(args: readonly ${cx.module.useType('Argument')}[], name: string): number`, () => {
    if (initialLocal) code.line(`this.local = ${initialLocal}();`);
    for (const { entry, label } of program.procedures.blocks) {
      if (entry) code.block(`if (name === ${quote(entry.name)})`, () => enterAt(cx, entry.using, label));
    }
    enterAt(cx, program.syntax.procedure.using, program.procedures.start);
  });
  if (program.syntax.attributes.includes('RECURSIVE')) emitSuspend(cx);
  const register = registerNamed('RETURN-CODE', program);
  if (!register) return;
  code.line();
  code.block('protected override exitCode(): number', () =>
    code.line(`return ${countOf(cx, placeOfItem(register)).code};`),
  );
}

/** The records that a USING phrase names. Names that are unknown have been reported already. */
export function parametersOf(cx: Context, using: readonly Reference[]): Item[] {
  return using.flatMap((name) => {
    const record = cx.source.meanings.has(name) && cx.source.diagnostics.attempt(() => linkageRecord(cx, name));
    return record ? [record] : [];
  });
}

function linkageRecord(cx: Context, name: Reference): Item {
  const item = cx.expect('item', name);
  const isRecord = item.area.kind === 'linked' && item.record === item;
  return isRecord ? item : reject(wrongKind(item.name, 'a level 01 or 77 item of the LINKAGE SECTION'), name.at);
}

function enterAt(cx: Context, using: readonly Reference[], label: number): void {
  for (const [index, { area, name }] of parametersOf(cx, using).entries()) {
    cx.code.line(`${cx.member(area)} = ${cx.call('linked', `args[${index}]`, quote(name))};`);
  }
  cx.code.line(`return ${labelOf(cx, label)};`);
}

function emitSuspend(cx: Context): void {
  const belongsToCall = ({ kind }: Area): boolean => kind === 'linked' || kind === 'local';
  const names = cx.program.areas.filter(belongsToCall).map((area) => cx.members.nameOf(area));
  cx.code.line();
  cx.code.block('protected override suspend(): () => void', () => {
    cx.code.line(`const outer = { ${names.map((name) => `${name}: this.${name}`).join(', ')} };`);
    cx.code.line('return () => Object.assign(this, outer);');
  });
}
