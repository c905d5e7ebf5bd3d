import type { OpenMode } from '../../runtime/cobol/files/file.ts';
import type { File, ProgramModel } from './model.ts';
import type { Span } from './procedures.ts';

/** A USE AFTER ERROR procedure. With a mode, it applies only to a file that is open in it. */
export interface Handler {
  program: ProgramModel;
  span: Span;
  mode?: OpenMode;
}

/** In the order in which they are tried: a program's own before the global ones around it, by name before by mode. */
export function handlersOf(file: File, user: ProgramModel): Handler[] {
  const handlers: Handler[] = [];
  for (let program: ProgramModel | undefined = user; program; program = program.parent) {
    const byMode: Handler[] = [];
    for (const { section, span } of program.procedures.declaratives) {
      const { use } = section;
      if (use?.kind !== 'error' || !(use.global || program === user)) continue;
      if (use.files.some((name) => user.source.meanings.get(name) === file)) return [...handlers, { program, span }];
      if (use.mode) byMode.push({ program, span, mode: use.mode });
    }
    handlers.push(...byMode.filter(({ mode }) => !handlers.some((nearer) => nearer.mode === mode)));
  }
  return handlers;
}
