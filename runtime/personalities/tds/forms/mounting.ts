// Which forms a screen holds. TDS COBOL Programmer's Guide, 10.4 The CALL "CDGET" Procedure.
import type { Position } from '../../../screen/screen.ts';
import type { Forms, MountedForm } from '../checkpoint.ts';
import { isActive } from './library.ts';
import type { Form } from './library.ts';

const MAX_FORMS = 6;
const TOP: Position = { row: 1, column: 1 };

export interface FormId {
  name: string;
  occurrence: number;
}

export interface Activation {
  form: Form;
  occurrence: number;
  mode: string;
  /** The form to append to. */
  old?: FormId;
  /** The lines to allot, or 0 for the form's own. */
  lines: number;
  corner: Position;
}

/** The forms afterwards, or the status key of the refusal. */
export function activate(
  forms: Forms | undefined,
  request: Activation,
  screen: { rows: number; columns: number },
): Forms | string {
  const mounted = mountedAfter(forms?.mounted ?? [], request);
  if (typeof mounted === 'string') return mounted;
  if (mounted.length > MAX_FORMS) return '92';
  const { row, column, lines } = mounted[mounted.length - 1];
  const fits = row >= 1 && row + lines - 1 <= screen.rows && column >= 1;
  if (!fits || column + request.form.width - 1 > screen.columns || lines < request.form.lines) return 'AE';
  return { mounted, reportsCursor: forms?.reportsCursor };
}

/** The place in `mounted` of an active form, or -1. */
export function indexOfActive(forms: Forms, id: FormId): number {
  return forms.mounted.findIndex((form) => isSame(form, id) && isActive(forms, form));
}

/** Takes the top window away, or returns nothing if the top form is no window or has nothing under it. */
export function popUp(forms: Forms): Forms | undefined {
  const { mounted } = forms;
  if (mounted.length < 2 || !mounted[mounted.length - 1].window) return undefined;
  return { ...forms, mounted: mounted.slice(0, -1), cursor: undefined };
}

export function initialFields({ fields }: Form): MountedForm['fields'] {
  return fields.map(({ defaultText = '' }) => ({ text: defaultText }));
}

function mountedAfter(before: readonly MountedForm[], request: Activation): MountedForm[] | string {
  const { form, occurrence, mode, old, corner } = request;
  const layer = before.at(-1)?.layer ?? 0;
  const lines = request.lines || form.lines;
  const fresh = { name: form.name, occurrence, ...TOP, lines, layer: 0, window: false, fields: initialFields(form) };
  switch (mode) {
    case 'A':
      return old ? append(before, old, { ...fresh, layer }) : [fresh];
    case 'O':
      return old ? 'AC' : [...before, { ...fresh, layer: layer + 1 }];
    case 'W': {
      const shown = before.findLast((other) => isSame(other, fresh));
      if (shown?.window && shown === before.at(-1)) return '9J';
      const window = { ...(shown ?? { ...fresh, ...corner, lines: form.lines }), layer: layer + 1, window: true };
      return [...before.filter((other) => other !== shown), window];
    }
    case 'E':
      return [{ ...fresh, ...corner, lines: form.lines }];
    default:
      return 'AE';
  }
}

function append(before: readonly MountedForm[], old: FormId, fresh: MountedForm): MountedForm[] | string {
  const kept = before.slice(0, indexOfActive({ mounted: before }, old) + 1);
  const last = kept.at(-1);
  if (!last) return 'A4';
  if (kept.some((other) => other.layer === fresh.layer && isSame(other, fresh))) return '9J';
  return [...kept, { ...fresh, row: last.row + last.lines }];
}

function isSame(a: FormId, b: FormId): boolean {
  return a.name === b.name && a.occurrence === b.occurrence;
}
