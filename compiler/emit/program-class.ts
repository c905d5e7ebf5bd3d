// The class of one program.
import type { Area, ProgramModel } from '../analysis/model.ts';
import { Code, objectOf, quote } from './code.ts';
import { Context } from './context.ts';
import { emitEntry, parametersOf } from './entry.ts';
import { emitCdField, emitFileField } from './file-fields.ts';
import { emitInitialStorage } from './initial-storage.ts';
import type { ModuleScope } from './module-scope.ts';
import { emitDispatch, emitParagraphs } from './paragraphs.ts';
import { emitReportField } from './reports.ts';
import { emitScalars } from './scalars.ts';

/**
 * Gives a function that writes the class. Which items can be fields is known only when the statements of every program
 * in the module have been through, as a contained program uses the items of those around it.
 */
export function prepareClass(program: ProgramModel, module: ModuleScope): (code: Code) => void {
  const paragraphs = emitParagraphs(program, module);
  const initialisers = new Code();
  const storage = new Context(program, module);
  const initialNames = program.areas.map((area) => emitAreaField(storage, area, initialisers));
  const files = new Context(program, module);
  for (const file of program.files) program.source.diagnostics.attempt(() => emitFileField(files, file));
  for (const report of program.reports.list) program.source.diagnostics.attempt(() => emitReportField(files, report));
  for (const cd of program.source.options.monitored ? program.cds : []) emitCdField(files, cd);
  const plumbing = new Context(program, module);
  emitEntry(plumbing, initialNames[program.areas.findIndex(({ kind }) => kind === 'local')]);
  emitContained(plumbing);
  emitDispatch(plumbing);
  return (code) => {
    const scalars = new Context(program, module);
    program.source.diagnostics.attempt(() => emitScalars(scalars));
    emitLabels(storage, code);
    code.append(initialisers);
    code.line();
    code.block(heading(storage), () => {
      emitDefinition(storage, code);
      code.append(storage.code);
      for (const field of storage.members.fields.values()) code.line(field);
      for (const part of [scalars.code, files.code, paragraphs, plumbing.code]) code.append(part);
    });
  };
}

function heading({ program, module, members }: Context): string {
  const base = module.use(program.source.options.monitored ? 'MonitoredProgram' : 'BatchProgram');
  return `class ${members.className} extends ${base}${program.parent ? `<${module.membersOf(program.parent).className}>` : ''}`;
}

function emitLabels({ program, members }: Context, code: Code): void {
  code.line();
  code.block(`const enum ${members.labels}`, () => {
    for (const block of program.procedures.blocks) code.line(`${members.nameOf(block)},`);
  });
}

function emitDefinition(cx: Context, code: Code): void {
  const { id, attributes, procedure } = cx.program.syntax;
  const parameters = parametersOf(cx, procedure.using).map(({ name, area }) =>
    objectOf({ name: quote(name), length: area.length }),
  );
  const entries = cx.program.procedures.blocks.flatMap(({ entry }) => (entry ? [quote(entry.name)] : []));
  code.line(`static readonly id = ${quote(id)};`);
  code.line(`static readonly parameters = [${parameters.join(', ')}];`);
  code.line(`static readonly entries = [${entries.join(', ')}];`);
  if (attributes.includes('COMMON')) code.line('static readonly common = true;');
  if (attributes.includes('INITIAL')) code.line('static readonly initial = true;');
  code.line();
}

/** Gives the name of the function that makes the area, if it has one. */
function emitAreaField(cx: Context, area: Area, initialisers: Code): string | undefined {
  const name = cx.members.nameOf(area);
  const initial = area.kind === 'linked' ? undefined : emitInitialStorage(area, cx.program, cx.module, initialisers);
  if (area.kind === 'working') cx.code.line(`readonly ws = ${initial}();`);
  else if (area.kind === 'external')
    cx.code.line(`readonly ${name} = ${cx.call('externalRecord', 'this.unit', quote(area.name), initial)};`);
  else cx.code.line(`${name} = ${cx.call('unlinked', quote(area.name))};`);
  return initial;
}

function emitContained({ program, module, code }: Context): void {
  if (program.contained.length === 0) return;
  const classes = program.contained.map((each) => module.membersOf(each).className);
  code.line();
  code.block(`protected override contains(): readonly ${module.useType('ProgramDefinition')}[]`, () =>
    code.line(`return [${classes.join(', ')}];`),
  );
}
