// The .screen format, which docs/screens.md describes.
import type { ScreenDefinition } from '../../../runtime/screen/definition.ts';
import type { Position } from '../../../runtime/screen/screen.ts';
import type { CompileOptions } from '../../compilation.ts';
import { Diagnostics, reject } from '../../diagnostics/diagnostics.ts';
import * as problems from '../../diagnostics/screens.ts';
import { layoutCopybook } from '../../index.ts';
import { decodeSource } from '../../source/decode.ts';
import type { SourceInput } from '../../source/input.ts';
import type { CompiledScreens } from '../index.ts';
import { applyAttributes, literalsIn } from './attributes.ts';
import { bindFields, findRecord } from './binding.ts';
import { generateCopybook } from './generate.ts';
import { outlineScreens } from './outline.ts';
import type { Outline, Written } from './outline.ts';
import { readPainting } from './painting.ts';
import type { Painting } from './painting.ts';

/** MCS-NAME has eight bytes. */
const TIP_NAME = { pattern: /^[A-Z$#@][A-Z0-9$#@-]{0,7}$/, rule: 'up to 8 letters, digits and $, not led by a digit' };
const ANY_NAME = { pattern: /^[A-Z0-9$#@][A-Z0-9$#@_-]{0,29}$/, rule: 'up to 30 letters, digits and hyphens' };

export function compilePainted(input: SourceInput, options: CompileOptions): CompiledScreens {
  const diagnostics = new Diagnostics();
  const result: CompiledScreens = { screens: [], copybooks: {}, diagnostics: diagnostics.list };
  for (const outline of outlineScreens(decodeSource(input, options.encoding), diagnostics)) {
    diagnostics.attempt(() => addScreen(outline, options, diagnostics, result));
  }
  return result;
}

function addScreen(outline: Outline, options: CompileOptions, diagnostics: Diagnostics, result: CompiledScreens): void {
  checkOutline(outline, options, result.screens);
  // Each step stops at the errors of the one before, which would only echo through it.
  const errorsBefore = diagnostics.errorCount;
  const failed = (): boolean => diagnostics.errorCount > errorsBefore;
  const literals = [...new Set(outline.attributeLines.flatMap(literalsIn))].sort((a, b) => b.length - a.length);
  const painting = readPainting(outline, literals, diagnostics);
  if (failed()) return;
  const { text, dataLength } = outline.copybook
    ? bindToCopybook(outline, outline.copybook, painting, options, diagnostics)
    : generateCopybook(painting.fields);
  if (failed()) return;
  if (text) result.copybooks[outline.name.text] ??= text;
  let cursor = outline.cursor && { row: outline.cursor.row, column: outline.cursor.column };
  for (const line of outline.attributeLines) {
    cursor = diagnostics.attempt(() => applyAttributes(line, painting)) ?? cursor;
  }
  if (!failed()) result.screens.push(define(outline, painting, dataLength, cursor));
}

function checkOutline(outline: Outline, { dialect }: CompileOptions, earlier: readonly ScreenDefinition[]): void {
  const { name, group, rows, record, copybook, cursor, size, startRow } = outline;
  const { pattern, rule } = dialect.name === 'tip' ? TIP_NAME : ANY_NAME;
  if (!pattern.test(name.text)) reject(problems.badScreenName(name.text, rule), name);
  if (earlier.some((other) => other.name === name.text && other.group === group)) {
    reject(problems.repeatedScreen(name.text), name);
  }
  if (rows.length === 0) reject(problems.nothingPainted(), name);
  if (record && !copybook) reject(problems.recordWithoutCopybook(), record);
  if (cursor && cursor.column > size.columns) reject(problems.tooWide(size.columns), cursor.origin);
  if (cursor && startRow + cursor.row - 1 > size.rows) reject(problems.tooTall(size.rows), cursor.origin);
}

function bindToCopybook(
  outline: Outline,
  copybook: Written,
  { fields }: Painting,
  options: CompileOptions,
  diagnostics: Diagnostics,
): { text?: string; dataLength: number } {
  const input = options.copybooks.find(copybook.text, outline.library, copybook.file.path);
  if (!input) reject(problems.missingCopybook(copybook.text, options.copybooks.names()), copybook);
  const layout = layoutCopybook(input, options);
  const errors = layout.diagnostics.filter(({ severity }) => severity === 'error');
  diagnostics.list.push(...errors);
  diagnostics.errorCount += errors.length;
  if (errors.length > 0) return { dataLength: 0 };
  const record = findRecord(layout.records, copybook, outline.record);
  bindFields(fields, record, copybook, diagnostics);
  return { dataLength: record.length };
}

function define(outline: Outline, painting: Painting, dataLength: number, cursor?: Position): ScreenDefinition {
  const { name, group, size, startRow, movable } = outline;
  const { headings, errorFields } = painting;
  const fields = painting.fields.map(({ definition }) => definition).sort((a, b) => a.offset - b.offset);
  return { name: name.text, group, ...size, startRow, movable, cursor, headings, fields, errorFields, dataLength };
}
