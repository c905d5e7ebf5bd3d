import type { CommandList } from './command-line.ts';

/** In the order of the help. Each file exports `command`; only the one that is asked for is loaded. */
export const COMMANDS: CommandList = {
  init: () => import('./commands/init.ts'),
  check: () => import('./commands/check.ts'),
  compile: () => import('./commands/compile.ts'),
  run: () => import('./commands/run.ts'),
  start: () => import('./commands/start.ts'),
  console: () => import('./commands/console.ts'),
  file: () => import('./commands/file/index.ts'),
  user: () => import('./commands/user.ts'),
  backup: () => import('./commands/backup.ts'),
  screen: () => import('./commands/screen.ts'),
};
