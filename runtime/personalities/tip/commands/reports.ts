// The operator commands that only tell.
import { dumpLines } from '../pcs/dump-lines.ts';
import type { System } from '../system.ts';
import { selects } from './syntax.ts';

export function userReport(system: System, pattern = ''): string[] {
  const rows = system
    .processes()
    .filter(({ userId }) => !pattern || selects(pattern, userId))
    .map(({ userId, terminalName, level, transactionName, paused }) => [
      userId,
      terminalName,
      level,
      transactionName,
      paused ? 'paused' : '',
    ]);
  return table(['User', 'Term', 'Lvl', 'Program'], rows);
}

export function terminalReport({ foreground, down }: System): string[] {
  const up = [...foreground].filter(([name]) => !down.has(name));
  return table(
    ['Term', 'Status', 'User'],
    [
      ...up.map(([name, { user }]) => [name, 'UP', user.loggedOn ? user.id : '']),
      ...[...down].map((name) => [name, 'DOWN']),
    ],
  );
}

export function fileReport(system: System, option: string, pattern: string): string[] {
  const rows = system.files
    .files()
    .filter(({ name, open }) => option !== (open ? 'C' : 'O') && (!pattern || selects(pattern, name)))
    .map(({ name, open, users }) => [name, open ? 'OPEN' : 'CLOSED', users]);
  return table(['File', 'Status', 'Users'], rows);
}

export function statistics({ counts, foreground, background, settings, eoj }: System): string[] {
  return [
    `Terminals: ${foreground.size}`,
    `Background programs: ${background.size} of ${settings.maxBackground}`,
    `Programs started: ${counts.transactions}`,
    `Programs aborted: ${counts.aborts}`,
    `Messages in: ${counts.received}`,
    `Messages out: ${counts.sent}`,
    ...(eoj ? ['EOJ is pending'] : []),
  ];
}

export function dateReport({ calendar }: System): string[] {
  const now = calendar.today;
  return [`${calendar.inWords(now)} at ${now.toTimeString().slice(0, 5)}`];
}

export function flagReport({ flags }: System): string[] {
  const on = Array.from({ length: 32 }, (_, flag) => flag).filter((flag) => flags.bits & (1 << flag));
  return [on.length > 0 ? `Flags on: ${on.join(',')}` : 'All flags are off'];
}

/** Writes every report, and the GDA, to a file. */
export function systemDump(system: System): string[] {
  const parts = [
    dateReport(system),
    statistics(system),
    flagReport(system),
    userReport(system),
    terminalReport(system),
    fileReport(system, '', ''),
    dumpLines('GDA', system.gda(), system.page),
  ];
  const text = parts.map((lines) => `${lines.join('\n')}\n`).join('\n');
  return [`Dumped to ${system.dumps.publish({ name: 'TIP$DUMP', text })}`];
}

function table(headings: string[], rows: (string | number)[][]): string[] {
  return [headings, ...rows].map((row) =>
    row
      .map((cell) => String(cell).padEnd(10))
      .join('')
      .trimEnd(),
  );
}
