import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { SourceMapConsumer } from 'source-map';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { stripTypes } from '../../app/load/strip.ts';
import { Grammar } from '../../compiler/syntax/grammar.ts';
import { compileCobol } from '../support/cobol.ts';
import { folderWith } from '../support/folder.ts';

const EVERYTHING = readFileSync(new URL('everything.cbl', import.meta.url), 'utf8');

test("the grammar passes Chevrotain's own checks", () => {
  expect(() => new Grammar(true)).not.toThrow();
});

test('emitted modules pass the type checker under strict', () => {
  const folder = folderWith({ 'package.json': '{ "type": "module" }' });
  const files = [{}, { monitored: true, coverage: true }, { monitored: true, dialect: 'ccp' }].map((options, index) => {
    const { module, diagnostics } = compileCobol(EVERYTHING, options);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    writeFileSync(join(folder, `${index}.ts`), module.typescript);
    return join(folder, `${index}.ts`);
  });
  const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
  const checked = ts.createProgram(files, {
    ...{ strict: true, noImplicitOverride: true, noEmit: true, allowImportingTsExtensions: true },
    ...{ target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] },
    paths: { 'cobmon/runtime': [inProject('runtime/cobol/index.ts')] },
  });
  const problems = files.flatMap((file) => ts.getPreEmitDiagnostics(checked, checked.getSourceFile(file)));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});

test('the source map leads from a statement to its line and column', async () => {
  const { module } = compileCobol(EVERYTHING);
  const line = module.typescript.split('\n').findIndex((text) => text.includes('this.stopRun()')) + 1;
  const map = await new SourceMapConsumer(module.sourceMap);
  const found = map.originalPositionFor({ line, column: 40 });
  expect(EVERYTHING.split('\n')[found.line - 1].slice(found.column)).toMatch(/^STOP RUN/);
});

test('mutated source gives diagnostics or a module that loads, and never a crash', () => {
  const words = EVERYTHING.split(/(?<=\s)(?=\S)/);
  const position = fc.nat(words.length - 1);
  const replacement = fc.oneof(
    position.map((at) => words[at]),
    fc.constantFrom('', '. ', '( ', ') ', '0 ', '-1 ', '99999999999 ', '"', 'ALL ', 'ZERO ', 'FILLER ', '88 ', '66 '),
  );
  const edits = fc.array(fc.tuple(position, replacement), { minLength: 1, maxLength: 3 });
  const survives = fc.property(edits, (changes) => {
    const mutated = changes.reduce((text, [at, word]) => text.with(at, word), words).join('');
    const { module, diagnostics } = compileCobol(mutated, { format: 'free' });
    expect(module ? stripTypes(module).javascript : diagnostics[0].message).toMatch(/\S/);
  });
  fc.assert(survives, { seed: 85, numRuns: Number(process.env.MUTATIONS ?? 200), endOnFailure: true });
});
