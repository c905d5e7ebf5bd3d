import type { FieldDefinition, ScreenDefinition } from '../../../screen/definition.ts';
import type { Rendition } from '../../../screen/forms-attributes.ts';
import type { Position } from '../../../screen/screen.ts';
import type { Forms, MountedForm } from '../checkpoint.ts';

/** A compiled form, and the rectangle that it takes. */
export interface Form extends ScreenDefinition {
  lines: number;
  width: number;
}

/** A named field of a mounted form, as it stands on the screen. */
export interface PlacedField extends Position, Rendition {
  definition: FieldDefinition;
  text: string;
}

export class FormLibrary {
  private forms = new Map<string, Form>();
  private measured: readonly ScreenDefinition[] = [];

  /** The application's screens are replaced when their sources change. */
  constructor(private readonly application: { screens: readonly ScreenDefinition[] }) {}

  find(name: string): Form | undefined {
    const { screens } = this.application;
    if (screens !== this.measured) this.forms = new Map(screens.map((screen) => [screen.name, measure(screen)]));
    this.measured = screens;
    return this.forms.get(name);
  }

  /** In the order of the data record. A checkpoint may be older than the form's source, so it may lack fields. */
  fieldsOf(mounted: MountedForm): PlacedField[] {
    return (this.find(mounted.name)?.fields ?? []).map((definition, index) => {
      const state = mounted.fields.at(index);
      const { look, protected: isProtected } = state?.rendition ?? definition;
      const { row, column } = onScreen(mounted, definition);
      return { definition, row, column, text: state?.text ?? '', look, protected: isProtected };
    });
  }
}

export function onScreen(corner: Position, { row, column }: Position): Position {
  return { row: corner.row + row - 1, column: corner.column + column - 1 };
}

export function inScreenOrder(a: Position, b: Position): number {
  return a.row - b.row || a.column - b.column;
}

export function isActive({ mounted }: Forms, form: MountedForm): boolean {
  return form.layer === mounted[mounted.length - 1].layer;
}

function measure(screen: ScreenDefinition): Form {
  const runs = [...screen.fields, ...screen.headings.map((heading) => ({ ...heading, length: heading.text.length }))];
  return {
    ...screen,
    lines: Math.max(1, ...runs.map(({ row }) => row)),
    width: Math.max(1, ...runs.map(({ column, length }) => column + length - 1)),
  };
}
