// A method for each paragraph, and the methods by which the runtime reaches them.
import type { ProgramModel } from '../analysis/model.ts';
import type { Block } from '../analysis/procedures.ts';
import { Code, comment } from './code.ts';
import { Context } from './context.ts';
import type { ModuleScope } from './module-scope.ts';
import { enterSegment } from './performs.ts';
import { emitStatements } from './statements/index.ts';

export function emitParagraphs(program: ProgramModel, module: ModuleScope): Code {
  const code = new Code();
  for (const block of program.procedures.blocks) {
    code.line();
    if (block.section.name && block.label === program.procedures.sections.get(block.section)?.first) {
      code.line(`// ${comment(block.section.name)} SECTION`);
    }
    emitParagraph(new Context(program, module, block), block, code);
  }
  return code;
}

function emitParagraph(cx: Context, block: Block, code: Code): void {
  enterSegment(cx, block);
  for (const statements of block.sentences) {
    cx.code.labelled('sentence', (sentence) => {
      cx.labels = { sentence };
      emitStatements(cx, statements);
    });
  }
  const result = block.jumps.size > 0 || block.exits ? cx.module.useType('Jump') : 'void';
  const name = cx.members.nameOf(block);
  code.block(block.waits ? `*${name}(): ${cx.module.useType('Waiting')}<${result}>` : `${name}(): ${result}`, () => {
    if (cx.usesWorkingStorage) code.line('const { ws } = this;');
    code.append(cx.code);
  });
}

export function emitDispatch(cx: Context): void {
  const { code, module, members } = cx;
  const { blocks, ranges } = cx.program.procedures;
  const jump = module.useType('Jump');
  const result = blocks.some(({ waits }) => waits) ? `${jump} | ${module.useType('Waiting')}<${jump}>` : jump;
  code.line();
  code.block(`paragraph(label: number): ${result}`, () =>
    code.block('switch (label)', () => {
      for (const block of blocks) code.line(`case ${members.labelOf(block)}: return this.${members.nameOf(block)}();`);
      code.line(`default: return ${module.use('EXIT')};`);
    }),
  );
  if (![...ranges.values()].some(({ open }) => open)) return;
  const { monitored } = cx.source.options;
  const running = 'this.returnPoints.run(first, last)';
  members.fields.set('returnPoints', `readonly returnPoints: ReturnPoints = new ${module.use('ReturnPoints')}(this);`);
  code.line();
  code.block(`override run(first: number, last: number): ${monitored ? `Waiting<${jump}>` : jump}`, () =>
    code.line(`return ${monitored ? running : cx.call('finish', running)};`),
  );
}
