// TDS COBOL Programmer's Guide, 10. FORMS Procedures: those that take the output CD.
import type { Arguments } from '../../../monitor/arguments.ts';
import { text, zoned } from '../../../monitor/control-block.ts';
import { RENDITION_ATTRIBUTES, withAttribute } from '../../../screen/forms-attributes.ts';
import type { Rendition } from '../../../screen/forms-attributes.ts';
import { Abort } from '../aborts.ts';
import type { Forms, MountedForm } from '../checkpoint.ts';
import { maySend, OUTPUT_CD, splitDestination } from '../communication.ts';
import { inScreenOrder, isActive } from '../forms/library.ts';
import type { PlacedField } from '../forms/library.ts';
import { activate, popUp } from '../forms/mounting.ts';
import { shownValue } from '../forms/values.ts';
import type { Part } from '../lines/line.ts';
import type { Tpr } from '../tpr.ts';
import type { Call, Calls } from './call.ts';
import { FormStatus, levelOf, selectionOf } from './forms-status.ts';
import type { Selection } from './forms-status.ts';

/** The items of formI, without the form's name before each. */
export const FORM_IDENTIFICATION = {
  NAME: text(1, 8),
  NO: zoned(9, 3),
  MD: text(12, 1),
  OF: text(13, 8),
  OO: zoned(21, 3),
  LL: zoned(24, 3),
  SL: zoned(35, 3),
  SC: zoned(38, 3),
};

type FieldState = MountedForm['fields'][number];
/** What to send, with a status if that is not 00; or only the status of a refusal. */
type Outcome = { parts: Part[]; status?: string } | string;

export const FORMS_OUTPUT_CALLS: Calls = {
  CDGET: sending({ least: 2, levelAt: 2 }, (tpr, args) => {
    const id = args.block(1, FORM_IDENTIFICATION);
    const form = tpr.system.forms.find(id.trimmed('NAME'));
    if (!form) return FormStatus.notFound;
    const old = id.trimmed('OF') ? { name: id.trimmed('OF'), occurrence: id.number('OO') } : undefined;
    const corner = { row: id.number('SL'), column: id.number('SC') };
    const request = { form, occurrence: id.number('NO'), mode: id.text('MD'), old, lines: id.number('LL'), corner };
    const { forms } = tpr.output;
    const before = forms?.protectsNext ? changeAll(tpr, forms, (field) => rendered(field, ['PR'])) : forms;
    const after = activate(before, request, tpr.session.line);
    return typeof after === 'string' ? after : painting(after);
  }),

  CDSEND: sending({ least: 4, levelAt: 2 }, (tpr, args) =>
    selecting(tpr, args, 3, 'SC', (forms, selection) => {
      const record = args.area(1, tpr.system.forms.find(forms.mounted[selection.index].name)?.dataLength);
      let status: string | undefined;
      const changed = changeSelected(forms, selection, (field, flag, index) => {
        const text = flag === 'C' ? '' : shownValue(field.definition, record, args.page);
        if (text !== undefined) return { text };
        selection.setFlag(index, 'A');
        status = FormStatus.almost;
        return {};
      });
      return { ...painting(changed), status };
    }),
  ),

  CDATTR: sending({ least: 3, levelAt: 3 }, (tpr, args) => applyAttributes(tpr, args, [args.trimmed(2, 4)])),

  CDATTL: sending({ least: 3, levelAt: 3 }, (tpr, args) => {
    if (!/^\d{3}$/.test(args.text(2, 3))) return FormStatus.badArgument;
    const list = args.text(2, 3 + 4 * Number(args.text(2, 3))).slice(3);
    return applyAttributes(tpr, args, list.match(/.{4}/gs)?.map((attribute) => attribute.trim()) ?? []);
  }),

  CDMECH: sending({ least: 2, levelAt: 2 }, (tpr, args) => {
    const name = args.trimmed(1, 6);
    const mechanism = MECHANISMS.get(name);
    const { forms } = tpr.output;
    if (name === 'ALARM') return { parts: [{ kind: 'alarm' }] };
    if (!mechanism) return FormStatus.unknownName;
    if (!forms) return name === 'INITAT' || name === 'RESET' ? { parts: [{ kind: 'clear' }] } : FormStatus.noForms;
    const after = mechanism(tpr, forms);
    return after ? painting(after) : FormStatus.unavailable;
  }),

  CDRELS: sending({ least: 1, levelAt: 1 }, () => ({ parts: [{ kind: 'release' }] })),
};

const resetAttributes = (tpr: Tpr, forms: Forms): Forms =>
  changeAll(tpr, { ...forms, cursor: undefined }, (field) => ({ ...cleared(field), rendition: undefined }));

/** Each gives the forms afterwards, or nothing if it does not apply. Forms go to screens, so two for printers do nothing. */
const MECHANISMS = new Map<string, (tpr: Tpr, forms: Forms) => Forms | undefined>([
  ['CLEAR', (tpr, forms) => changeAll(tpr, forms, cleared)],
  ['PROTCT', (_, forms) => ({ ...forms, protectsNext: true })],
  ['INITAT', resetAttributes],
  ['RESET', resetAttributes],
  [
    'INIT',
    (tpr, forms) =>
      changeAll(tpr, resetAttributes(tpr, forms), ({ definition }) => ({ text: definition.defaultText ?? '' })),
  ],
  ['STPRV', (_, forms) => forms],
  ['STPRA', (_, forms) => forms],
  ['CPON', (_, forms) => ({ ...forms, reportsCursor: true })],
  ['CPOFF', (_, forms) => ({ ...forms, reportsCursor: undefined })],
  ['POPUP', (_, forms) => popUp(forms)],
]);

/** The checks that every output call makes, and its place in the message. */
function sending(
  { least, levelAt }: { least: number; levelAt: number },
  act: (tpr: Tpr, args: Arguments) => Outcome,
): Call {
  return (tpr, args) => {
    args.expect(least, Math.max(least, levelAt + 1));
    const cd = args.block(0, OUTPUT_CD);
    const level = levelOf(args, levelAt);
    const outcome = level ? (refusalOf(tpr, args.call, splitDestination(cd)) ?? act(tpr, args)) : FormStatus.badLevel;
    const status = typeof outcome === 'string' ? outcome : (outcome.status ?? FormStatus.done);
    if (level && typeof outcome !== 'string') tpr.output.addOwn(level, ...outcome.parts);
    cd.setText('status', status);
    cd.setText('errorKey', status === FormStatus.badName ? '1' : '0');
    tpr.session.trace?.write('MESG', `${args.call} LEVEL: ${level} STATUS: ${status}`);
  };
}

function refusalOf(tpr: Tpr, call: string, { name, device }: { name: string; device?: string }): string | undefined {
  const { session, context, output } = tpr;
  if (call === 'CDSEND' && output.forms && context.progress.input) {
    throw new Abort('SNDVIOL', 'CDSEND was called before all the input had been received');
  }
  if (device || (name !== session.line.name && name !== session.user)) return FormStatus.badName;
  if (call === 'CDSEND' && !output.forms) return FormStatus.noForms;
  if (!maySend(tpr) || output.conflictsWith({ session }) || context.progress.role === 'DISCNCT')
    return FormStatus.noTurn;
  return session.alerts.breaksNow ? FormStatus.break : undefined;
}

function painting(forms: Forms): { parts: Part[] } {
  return { parts: [{ kind: 'forms', forms }] };
}

/** `act` sees a space in place of any flag that is not `allowed`. */
function selecting(
  { output: { forms }, system }: Tpr,
  args: Arguments,
  at: number,
  allowed: string,
  act: (forms: Forms, selection: Selection) => Exclude<Outcome, string>,
): Outcome {
  if (!forms) return FormStatus.noForms;
  const selection = selectionOf(args, at, forms, system.forms);
  if (typeof selection === 'string') return selection;
  const flags = selection.flags.replace(/./gs, (flag) => (allowed.includes(flag) ? flag : ' '));
  const { parts, status } = act(forms, { ...selection, flags });
  return { parts, status: status ?? (flags.slice(1) === selection.flags.slice(1) ? undefined : FormStatus.badFlag) };
}

function applyAttributes(tpr: Tpr, args: Arguments, attributes: readonly string[]): Outcome {
  const isKnown = (name: string): boolean => name === 'CP' || name === 'INIT' || RENDITION_ATTRIBUTES.includes(name);
  if (!attributes.every(isKnown)) return FormStatus.unknownName;
  return selecting(tpr, args, 1, 'SCB', (forms, selection) => {
    const changed = changeSelected(forms, selection, (field, flag) => ({
      ...(flag !== 'S' && { text: '' }),
      ...(flag !== 'C' && rendered(field, attributes)),
    }));
    const [first] = selection.fields
      .filter((_, index) => 'SB'.includes(selection.flags[index + 1]))
      .sort(inScreenOrder);
    const takesCursor = first && attributes.includes('CP');
    return painting(takesCursor ? { ...changed, cursor: { row: first.row, column: first.column } } : changed);
  });
}

function rendered(field: PlacedField, attributes: readonly string[]): Partial<FieldState> {
  const apply = (now: Rendition, name: string): Rendition =>
    name === 'INIT' ? field.definition : withAttribute(now, name);
  const result = attributes.reduce(apply, field);
  return { rendition: result === field.definition ? undefined : { look: result.look, protected: result.protected } };
}

function cleared(field: PlacedField): Partial<FieldState> {
  return field.protected ? {} : { text: '' };
}

/** `change` is given the index of the field's flag. */
function changeSelected(
  forms: Forms,
  { index, fields, flags }: Selection,
  change: (field: PlacedField, flag: string, index: number) => Partial<FieldState>,
): Forms {
  const form = changeFields(forms.mounted[index], fields, (field, at) =>
    flags[at + 1] === ' ' ? {} : change(field, flags[at + 1], at + 1),
  );
  return { ...forms, mounted: forms.mounted.with(index, form) };
}

function changeAll({ system }: Tpr, forms: Forms, change: (field: PlacedField) => Partial<FieldState>): Forms {
  const mounted = forms.mounted.map((form) =>
    isActive(forms, form) ? changeFields(form, system.forms.fieldsOf(form), change) : form,
  );
  return { ...forms, mounted };
}

function changeFields(
  form: MountedForm,
  fields: readonly PlacedField[],
  change: (field: PlacedField, index: number) => Partial<FieldState>,
): MountedForm {
  return {
    ...form,
    fields: fields.map((field, index) => ({ ...form.fields.at(index), text: field.text, ...change(field, index) })),
  };
}
