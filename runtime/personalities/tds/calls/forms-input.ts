// TDS COBOL Programmer's Guide, 10. FORMS Procedures: those that take the input CD.
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Forms, Received } from '../checkpoint.ts';
import { INPUT_CD, isOwnQueue, stamp } from '../communication.ts';
import type { InputCd } from '../communication.ts';
import type { PlacedField } from '../forms/library.ts';
import { hasData } from '../forms/typing.ts';
import { storeValue } from '../forms/values.ts';
import type { Tpr } from '../tpr.ts';
import type { Call, Calls } from './call.ts';
import { FormStatus, selectionOf } from './forms-status.ts';
import type { Selection } from './forms-status.ts';

export const FORMS_INPUT_CALLS: Calls = {
  CDRECV: receiving(4, (tpr, args, cd) => {
    const { output, context, system } = tpr;
    const { forms } = output;
    const { input } = context.progress;
    if (!forms) return FormStatus.noForms;
    const selection = selectionOf(args, 3, forms, system.forms);
    if (typeof selection === 'string') return selection;
    if (!input?.forms) return args.text(2, 1) === '1' ? FormStatus.done : FormStatus.noInput;
    const { dataLength = 0 } = system.forms.find(forms.mounted[selection.index].name) ?? {};
    const status = transfer(args, selection, args.area(1, dataLength), input, forms);
    const others = input.forms.filter((index) => index !== selection.index);
    context.progress.input = others.length > 0 ? { ...input, forms: others, functionKey: undefined } : undefined;
    cd.setNumber('length', dataLength);
    cd.setText('endKey', others.length > 0 ? '1' : '3');
    return status;
  }),

  CDFIDI: receiving(2, ({ output: { forms }, context }, args) => {
    const withData = context.progress.input?.forms;
    if (!forms) return FormStatus.noForms;
    if (!withData) return FormStatus.noInput;
    const { name, occurrence } = forms.mounted[withData.at(0) ?? forms.mounted.length - 1];
    args.setText(1, 11, name.padEnd(8) + String(occurrence).padStart(3, '0'));
    return FormStatus.done;
  }),

  CDPURGE: receiving(1, ({ context: { progress } }) => {
    progress.input = undefined;
    progress.turn = 'transaction';
    return FormStatus.done;
  }),
};

function receiving(count: number, act: (tpr: Tpr, args: Arguments, cd: InputCd) => string): Call {
  return (tpr, args) => {
    args.expect(count);
    const cd = args.block(0, INPUT_CD);
    stamp(tpr, cd);
    cd.setText('status', isOwnQueue(tpr, cd) ? act(tpr, args, cd) : FormStatus.badName);
    tpr.session.trace?.write('MESG', `${args.call} STATUS: ${cd.text('status')}`);
  };
}

/** Moves what was typed into the data record, sets the flags, and gives the status. */
function transfer(
  args: Arguments,
  { index, fields, flags, setFlag }: Selection,
  record: Uint8Array,
  input: Received,
  forms: Forms,
): string {
  const { page } = args;
  const isWaiting = input.forms?.includes(index);
  const results = fields.map((field, at) => {
    if (!isWaiting || !hasData(field)) return undefined;
    return flags[at + 1] === 'S' ? storeValue(field.definition, field.text, record, page) : 'L';
  });
  results.forEach((result, at) => {
    const holdsCursor = forms.reportsCursor && contains(fields[at], input);
    const flag = holdsCursor && (result ?? 'R') === 'R' ? (result ? 'X' : 'C') : result;
    if (flag) setFlag(at + 1, flag);
  });
  if (input.functionKey && flags[0] === 'S') {
    page.write(String(input.functionKey).padStart(2, '0'), record, 0, 2);
    setFlag(0, 'R');
  }
  if (results.some((result) => result && 'TO+A'.includes(result))) return FormStatus.almost;
  if (results.includes('L')) return FormStatus.skipped;
  if (input.functionKey && flags[0] !== 'S') return FormStatus.keyNotSelected;
  return /^[ S]*$/.test(flags) ? FormStatus.done : FormStatus.badFlag;
}

function contains({ row, column, definition }: PlacedField, { cursor }: Received): boolean {
  return cursor?.row === row && cursor.column >= column && cursor.column < column + definition.length;
}
