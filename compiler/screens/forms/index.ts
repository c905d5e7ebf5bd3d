// Bull's Form Definition Language, as far as docs/tds.md describes it.
import { parse } from 'node:path';
import type { CompileOptions } from '../../compilation.ts';
import { Diagnostics } from '../../diagnostics/diagnostics.ts';
import * as problems from '../../diagnostics/forms.ts';
import { decodeSource } from '../../source/decode.ts';
import type { SourceInput } from '../../source/input.ts';
import type { CompiledScreens } from '../index.ts';
import { copyElements } from './copy-elements.ts';
import { layOut } from './layout.ts';
import { readStatements } from './statements.ts';
import { readFormWords } from './words.ts';

/** A program names a form in eight bytes, and the name begins COBOL words. */
const FORM_NAME = /^[A-Z0-9][A-Z0-9_-]{0,7}$/;

export function compileForm(input: SourceInput, options: CompileOptions): CompiledScreens {
  const diagnostics = new Diagnostics();
  const file = decodeSource(input, options.encoding);
  const start = { file, line: 1, column: 1 };
  const name = parse(input.path).name.toUpperCase();
  if (!FORM_NAME.test(name)) diagnostics.report(problems.badFormName(name), start);
  const groups = readStatements(readFormWords(file, diagnostics), diagnostics);
  if (groups.length === 0 && diagnostics.errorCount === 0) diagnostics.report(problems.emptyForm(), start);
  const form = layOut(name, groups, diagnostics);
  if (diagnostics.errorCount > 0) return { screens: [], copybooks: {}, diagnostics: diagnostics.list };
  return { screens: [form], copybooks: copyElements(name, groups, form.fields.length), diagnostics: diagnostics.list };
}
