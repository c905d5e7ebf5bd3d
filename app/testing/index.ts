// `cobmon/testing`, which docs/testing.md describes. Whatever is exported here must keep working in every release.
import { fileURLToPath } from 'node:url';
import { TestApplication } from './application.ts';
import type { ApplicationOptions } from './application.ts';

export { cobolCoverage } from './coverage.ts';
export type { Abort, ApplicationOptions, Duration, FileOptions, TerminalOptions } from './application.ts';
export type { TestApplication, TestClock } from './application.ts';
export type { FieldState, FieldTarget } from './fields.ts';
export type { TestFile } from './file.ts';
export type { Expected } from './matcher-types.ts';
export type { Key, TestTerminal } from './terminal.ts';
export type { RecordObject } from '../records/index.ts';

/** Builds the application in a folder and starts it. Inside a vitest test, it is stopped when the test ends. */
export async function startApplication(
  folder: string | URL,
  options: ApplicationOptions = {},
): Promise<TestApplication> {
  const vitest = process.env.VITEST ? await import('./matchers.ts') : undefined;
  const application = await TestApplication.start(typeof folder === 'string' ? folder : fileURLToPath(folder), options);
  vitest?.afterThisTest(() => application.stop());
  return application;
}
