import type {} from 'vitest';
import type { FieldState, FieldTarget } from './fields.ts';

/** A field's text without its padding, a pattern for it, or the number that it shows however it is edited. */
export type Expected = string | number | RegExp;

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars -- as vitest declares it
  interface Matchers<T = any> {
    /** The terminal shows this text somewhere. */
    toShow(text: string | RegExp): void;
    /** The field holds this value, or has these attributes. */
    toHaveField(
      field: FieldTarget,
      expected: Expected | Partial<Omit<FieldState, 'value'> & { value: Expected }>,
    ): void;
    /** Each of these fields, by name or label, holds its value. */
    toHaveFields(values: Readonly<Record<string, Expected>>): void;
    /** The cursor is in this field, or on this cell. */
    toHaveCursorAt(field: FieldTarget): void;
  }
}
