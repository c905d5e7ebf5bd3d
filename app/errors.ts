import type { Diagnostic } from '../compiler/diagnostics/diagnostics.ts';
import { renderDiagnostic } from '../compiler/diagnostics/render.ts';

/** Something that the user must put right. The message is whole: it names the cause and, where it can, the cure. */
export class Refusal extends Error {}

/** A manifest, program or screen has errors. */
export class BuildFailure extends Refusal {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(isError);
    super(errors.map((diagnostic) => renderDiagnostic(diagnostic, { colour: false })).join('\n\n'));
    this.diagnostics = errors;
  }
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function throwIfErrors(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(isError)) throw new BuildFailure(diagnostics);
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function causeOf(error: unknown): string {
  return SYSTEM_CAUSES[systemCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Runs a call to the file system, whose failure becomes "Cannot `doing`: cause". */
export function trying<T>(doing: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`Cannot ${doing}: ${causeOf(error)}.`);
  }
}
