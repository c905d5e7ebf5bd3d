import { expect, test } from 'vitest';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import { renderDiagnostic } from '../../compiler/diagnostics/render.ts';

const DIAGNOSTIC: Diagnostic = {
  severity: 'error',
  code: 'unknown-name',
  message: 'TOTL is not declared.',
  cure: 'Did you mean TOTAL?',
  file: 'sums.cpy',
  line: 12,
  column: 18,
  sourceLine: '\tADD 1 TO TOTL.',
  copiedFrom: [{ file: 'main.cbl', line: 40 }],
};

test('shows the place, the line, the cure and the COPY chain', () => {
  expect(renderDiagnostic(DIAGNOSTIC, { colour: false }).split('\n')).toEqual([
    'sums.cpy:12:18: error: TOTL is not declared. [unknown-name]',
    '   12 |         ADD 1 TO TOTL.',
    '      |                  ^',
    '  Did you mean TOTAL?',
    '  copied at main.cbl:40',
  ]);
});

test('lets no control character through', () => {
  const text = 'A\x1b[2J\x9b\x07\r\u202eB';
  const diagnostic = { ...DIAGNOSTIC, file: text, message: text, cure: text, sourceLine: text };
  expect(renderDiagnostic(diagnostic, { colour: false })).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

test('shows a very long line only around the caret', () => {
  const sourceLine = `${'A '.repeat(5000)}TOTL${' B'.repeat(5000)}`;
  const [, line, caret] = renderDiagnostic({ ...DIAGNOSTIC, sourceLine, column: 10_001 }).split('\n');
  expect(line.length).toBeLessThan(200);
  expect(line.indexOf('TOTL')).toBe(caret.indexOf('^'));
});
