// Unisys TIP/30. Program control is in pcs/, the terminal calls in mcs/, files in fcs/, and what people type in commands/.
import type { Personality } from '../../monitor/personality.ts';
import { checkControl } from './check.ts';
import { CommandLine } from './commands/command-line.ts';
import { start, stop } from './commands/life-cycle.ts';
import { cancel, operatorCommand } from './commands/operator.ts';
import { runCommand } from './commands/run-command.ts';
import { SUPPLIED } from './commands/supplied.ts';
import { ENTRY_POINTS } from './entry-points.ts';
import { checkFiles, createFileSystem } from './fcs/index.ts';
import { tipKeys } from './keys.ts';
import { System } from './system.ts';
import { admit } from './terminal-names.ts';

export const tip: Personality<typeof tipKeys> = {
  name: 'tip',
  keys: tipKeys,
  entryPoints: Object.keys(ENTRY_POINTS),
  // A name with an underscore depends on the user's language.
  screenMention: /\bMOVE\s+['"]([^\s'"_]+) *['"]\s+TO\s+MCS-NAME\b/i,
  check: (manifest) => [...checkControl(manifest), ...checkFiles(manifest)],
  create(application) {
    const files = createFileSystem(application);
    const system = new System(application, files, { entryPoints: ENTRY_POINTS, supplied: SUPPLIED, runCommand });
    return {
      start: (task) => start(system, task),
      admit: (request) => admit(system, request),
      serve: (task, terminal) => new CommandLine(system, task, terminal).serve(),
      unshared: () => [...system.unshared(), ...files.unshared()],
      command: (task, text) => operatorCommand(system, task, text),
      activities: () =>
        system
          .processes()
          .map(({ task, userId, transactionName }) => ({ task, user: userId, transaction: transactionName })),
      cancel: (task) => system.processes().some((process) => process.task === task && cancel(process)),
      batchServices: (task) => files.batchServices(task),
      stop: (task) => stop(system, task),
    };
  },
};
