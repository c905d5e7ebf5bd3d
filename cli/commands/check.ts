import { Command } from 'commander';
import { applicationAround } from '../../app/build/selection.ts';
import { check } from '../../app/check/index.ts';
import type { CheckReport } from '../../app/check/index.ts';
import type { Missing } from '../../app/check/missing.ts';
import { likelyMonitor } from '../../app/check/monitor.ts';
import { addSourceFlags } from '../options.ts';
import type { SourceFlags } from '../options.ts';
import { count, examples, EXIT, say, showDiagnostics, withProgress } from '../output.ts';

export function command(): Command {
  return addSourceFlags(new Command('check'))
    .summary('find the errors in programs, and what they lack')
    .description(
      'Says which programs compile, and which copybooks, called programs, screens and statements are missing.',
    )
    .argument('<path...>', 'source files, folders of them, or applications')
    .option('--json', 'print the report as JSON')
    .addHelpText('after', examples('cobmon check orders/', 'cobmon check old-sources/ --dialect tip -I copylib --json'))
    .action(run);
}

async function run(paths: string[], flags: SourceFlags & { json?: boolean }): Promise<void> {
  const report = await withProgress((show) =>
    check(paths, { ...flags, progress: (done, total) => show(`Checking ${done + 1} of ${total}`) }),
  );
  if (flags.json) process.stdout.write(`${JSON.stringify(report, undefined, 2)}\n`);
  else {
    showDiagnostics(report.diagnostics, process.stdout);
    say([...summaryOf(report), ...adviceOn(report, paths, flags)].join('\n\n'));
  }
  if (!report.ok) process.exitCode = EXIT.failed;
}

function summaryOf({ files, missing, totals }: CheckReport): string[] {
  const failed = files.filter(({ compiled }) => !compiled).map(({ path }) => `  ${path}`);
  return [
    ...(failed.length > 0 && files.length > 1 ? [['Files that do not compile:', ...failed].join('\n')] : []),
    ...table('Missing copybooks:', missing.copybooks),
    ...table('Called programs that are not among these:', missing.programs),
    ...table('Screens that are not among these (`cobmon screen draft` makes one from a copybook):', missing.screens),
    ...table('Not supported:', missing.statements),
    `${totals.compiled} of ${count(totals.files, 'program file')} compiled: ` +
      `${count(totals.errors, 'error')}, ${count(totals.warnings, 'warning')}.`,
  ];
}

function adviceOn({ missing }: CheckReport, paths: readonly string[], { dialect }: SourceFlags): string[] {
  if (dialect === undefined && paths.some(applicationAround)) return [];
  const monitor = likelyMonitor(missing);
  if (monitor === undefined || monitor === dialect) return [];
  return [`${monitor.toUpperCase()} supplies some of what is missing. Try --dialect ${monitor}.`];
}

function table(title: string, rows: readonly Missing[]): string[] {
  const width = Math.max(0, ...rows.map(({ name }) => name.length));
  const lines = rows.map(({ name, uses }) => {
    const others = new Set(uses.map(({ file }) => file)).size - 1;
    return `  ${name.padEnd(width)}  ${uses[0].file}:${uses[0].line}${others > 0 ? ` and ${count(others, 'other file')}` : ''}`;
  });
  return rows.length > 0 ? [[title, ...lines].join('\n')] : [];
}
