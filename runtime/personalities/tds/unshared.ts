import { excludedBy } from './manifest.ts';
import type { TdsApplication } from './manifest.ts';

/** What the manifest asks for that lives in one monitor's memory or data folder. */
export function unsharedIn({ settings, transactions, files }: TdsApplication): string[] {
  const exclusive = [...transactions].filter(([, entry]) => excludedBy(entry).length > 0);
  const uncontrolled = [...files].filter(([, { controlled, report }]) => !controlled && !report);
  return [
    ...(settings.commonStorageSize > 0 ? ['COMMON-STORAGE (use controlledCommon)'] : []),
    ...settings.sharedStorage.map((name) => `SHARED-STORAGE ${name}`),
    ...exclusive.map(([id]) => `the non-concurrency of ${id}`),
    ...uncontrolled.map(([name]) => `the position in ${name}, which is not controlled`),
    ...[...settings.applications.keys()].map((name) => `pass-through to ${name}`),
  ];
}
