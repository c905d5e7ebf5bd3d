import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative, sep } from 'node:path';
import { Command } from 'commander';
import { outlineApplication } from '../../app/build/application.ts';
import type { Builder } from '../../app/build/builder.ts';
import { readInput, shownPath } from '../../app/build/files.ts';
import { looseSources, nothingFound, select } from '../../app/build/selection.ts';
import { isError, Refusal, trying } from '../../app/errors.ts';
import type { CompiledModule } from '../../compiler/compilation.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import { addSourceFlags } from '../options.ts';
import type { SourceFlags } from '../options.ts';
import { count, examples, EXIT, say, showDiagnostics, withProgress } from '../output.ts';

interface Job {
  builder: Builder;
  source: string;
  target: string;
}

export function command(): Command {
  return addSourceFlags(new Command('compile'))
    .summary('write programs as TypeScript')
    .description('Writes a TypeScript module and its source map for each source file. Running needs no such step.')
    .argument('<path...>', 'source files, folders of them, or applications')
    .option('-o, --output <folder>', 'where to write them (default: beside each source)')
    .addHelpText('after', examples('cobmon compile payroll.cbl', 'cobmon compile orders/ -o generated/'))
    .action(run);
}

async function run(paths: string[], flags: SourceFlags & { output?: string }): Promise<void> {
  const { jobs, diagnostics } = plan(paths, flags);
  if (jobs.length === 0) throw nothingFound(paths);
  refuseClashes(jobs);
  let written = 0;
  await withProgress((show) => {
    for (const [done, { builder, source, target }] of jobs.entries()) {
      show(`Compiling ${done + 1} of ${jobs.length}`);
      const compilation = builder.compile(readInput(source));
      diagnostics.push(...compilation.diagnostics);
      if (!compilation.module) continue;
      trying(`write ${target}`, writing(compilation.module, target));
      written++;
    }
  });
  showDiagnostics(diagnostics);
  say(
    jobs.length === 1 && written === 1
      ? `Wrote ${jobs[0].target}.`
      : `Wrote ${written} of ${count(jobs.length, 'module')}.`,
  );
  if (diagnostics.some(isError)) process.exitCode = EXIT.failed;
}

function plan(
  paths: readonly string[],
  flags: SourceFlags & { output?: string },
): { jobs: Job[]; diagnostics: Diagnostic[] } {
  const selection = select(paths, flags);
  const applications = [...selection.applications].map(([folder, only]) => {
    const outline = outlineApplication(folder, flags);
    return {
      ...outline,
      programFiles: outline.programFiles.map(shownPath).filter((file) => only?.includes(file) ?? true),
    };
  });
  const groups = [...applications, looseSources(selection, flags)];
  const targetOf = (source: string): string =>
    join(flags.output ?? dirname(source), `${basename(source, extname(source))}.ts`);
  return {
    jobs: groups.flatMap(({ builder, programFiles }) =>
      programFiles.map((source) => ({ builder, source, target: targetOf(source) })),
    ),
    diagnostics: groups.flatMap(({ diagnostics }) => diagnostics),
  };
}

function refuseClashes(jobs: readonly Job[]): void {
  const sources = new Map<string, string>();
  for (const { source, target } of jobs) {
    const other = sources.get(target);
    if (other)
      throw new Refusal(`${other} and ${source} would both become ${target}. Compile them to different folders.`);
    sources.set(target, source);
  }
}

function writing({ typescript, sourceMap }: CompiledModule, target: string): () => void {
  const map = JSON.parse(sourceMap) as { sources: string[] };
  const sources = map.sources.map((source) => relative(dirname(target), source).replaceAll(sep, '/'));
  const link = `//# source${'MappingURL'}=${encodeURIComponent(basename(target))}.map\n`;
  return () => {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, `${typescript.trimEnd()}\n${link}`);
    writeFileSync(`${target}.map`, JSON.stringify({ ...map, file: basename(target), sources }));
  };
}
