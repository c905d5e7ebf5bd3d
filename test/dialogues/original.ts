import { join } from 'node:path';

/** The folder of an outside application, such as `tds/sales`. It may be read-only. */
export function original(name: string): string {
  const folder = process.env.COBMON_ORIGINALS;
  if (!folder) throw new Error('Run the dialogues with: npm run dialogues -- FOLDER');
  return join(folder, name);
}
