import { extname } from 'node:path';
import type { ScreenDefinition } from '../../runtime/screen/definition.ts';
import type { CompileOptions } from '../compilation.ts';
import type { Diagnostic } from '../diagnostics/diagnostics.ts';
import type { SourceInput } from '../source/input.ts';
import { compileDff } from './dff/index.ts';
import { compileForm } from './forms/index.ts';
import { compilePainted } from './painted/index.ts';

export interface CompiledScreens {
  screens: ScreenDefinition[];
  /** Generated COPY text, by name. */
  copybooks: Record<string, string>;
  diagnostics: Diagnostic[];
}

export type ScreenReader = (input: SourceInput, options: CompileOptions) => CompiledScreens;

/** By file extension, in lower case. */
const READERS: Readonly<Record<string, ScreenReader>> = {
  '.screen': compilePainted,
  '.fdl': compileForm,
  '.dff': compileDff,
};

/** With their dots, in lower case. */
export const SCREEN_EXTENSIONS: readonly string[] = Object.keys(READERS);

/** A file with any other extension is read as a .screen file. */
export function compileScreens(input: SourceInput, options: CompileOptions): CompiledScreens {
  return (READERS[extname(input.path).toLowerCase()] ?? compilePainted)(input, options);
}
