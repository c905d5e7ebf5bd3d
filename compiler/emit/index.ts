import { basename } from 'node:path';
import { SourceMapGenerator } from 'source-map';
import { withContained } from '../analysis/index.ts';
import type { ProgramModel } from '../analysis/model.ts';
import type { CompiledModule } from '../compilation.ts';
import { Code, comment } from './code.ts';
import type { Line } from './code.ts';
import { dataMapsLine } from './data-map.ts';
import { ModuleScope } from './module-scope.ts';
import { prepareClass } from './program-class.ts';

export function emitModule(programs: readonly ProgramModel[], path: string): CompiledModule {
  const module = new ModuleScope(programs[0].source);
  const classes = new Code();
  for (const write of withContained(programs).map((program) => prepareClass(program, module))) write(classes);
  const code = new Code();
  code.line(`// Compiled from ${comment(basename(path))} by cobmon. Change the COBOL, not this file.`);
  for (const line of module.importLines()) code.line(line);
  code.line();
  code.append(module.constants);
  code.line();
  code.line('// Where each item begins in its storage.');
  code.append(module.offsets);
  if (module.source.options.coverage) code.line(`export const hits = new Uint32Array(${module.counted.length});`);
  code.append(classes);
  code.line();
  if (module.source.options.debuggable) code.line(dataMapsLine(withContained(programs), module));
  code.line(`export default [${programs.map((program) => module.membersOf(program).className).join(', ')}];`);
  return {
    typescript: code.lines.map(({ depth, text }) => (text ? '  '.repeat(depth) + text : '')).join('\n') + '\n',
    sourceMap: sourceMapOf(code.lines),
    origins: code.lines.map(({ site }) =>
      site ? { program: site.program, paragraph: site.paragraph, file: site.at.file.path, line: site.at.line } : null,
    ),
    statements: module.counted,
  };
}

function sourceMapOf(lines: readonly Line[]): string {
  const map = new SourceMapGenerator({ skipValidation: true });
  for (const [index, { site, depth }] of lines.entries()) {
    if (!site) continue;
    const { file, line, column } = site.at;
    map.addMapping({
      source: file.path,
      original: { line, column: column - 1 },
      generated: { line: index + 1, column: 2 * depth },
    });
  }
  return map.toString();
}
