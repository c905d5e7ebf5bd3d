// What the manifest's schema cannot see.
import { parseCommand } from './commands/syntax.ts';
import type { TipManifest } from './keys.ts';

interface Problem {
  path: (string | number)[];
  message: string;
  cure?: string;
}

export function checkControl(manifest: TipManifest): Problem[] {
  return [...checkNames(manifest), ...checkUsers(manifest), ...checkStartAndEnd(manifest)];
}

function* checkNames({ transactions }: TipManifest): Iterable<Problem> {
  for (const name of transactions.keys()) {
    if (/^[^\s,/(<.][^\s,/(]{0,7}$/.test(name)) continue;
    yield {
      path: ['transactions', name],
      message: `${name} cannot be the name of a TIP transaction`,
      cure: 'Use 1 to 8 characters, with no space, comma, slash or parenthesis',
    };
  }
}

function* checkUsers({ settings }: TipManifest): Iterable<Problem> {
  for (const [id, { groups }] of Object.entries(settings.users)) {
    if (groups.length <= settings.maxGroups) continue;
    yield {
      path: ['users', id, 'groups'],
      message: `${id} has ${groups.length} groups, and maxGroups is ${settings.maxGroups}`,
      cure: 'Raise maxGroups, or move some of them to groupSet',
    };
  }
}

function* checkStartAndEnd({ settings, transactions }: TipManifest): Iterable<Problem> {
  for (const key of ['startup', 'shutdown'] as const) {
    const line = settings[key];
    if (line === undefined) continue;
    const { name } = parseCommand(line);
    const entry = transactions.get(name);
    if (!entry) yield { path: [key], message: `There is no transaction ${name}`, cure: 'Add it under transactions' };
    else if (!entry.background || settings.maxBackground === 0) {
      const cure = entry.background ? 'Raise maxBackground' : `Remove background: false from ${name}`;
      yield { path: [key], message: `${name} must be able to run in background`, cure };
    }
  }
}
