// TIP's File Control System: TIPFCS, printing, PC transfer and the journal.
import type { Application } from '../../../monitor/personality.ts';
import { FileControl } from './file-control.ts';
import type { FcsKeys } from './keys.ts';

export { checkFiles } from './check.ts';
export { FCS_ENTRY_POINTS } from './entry-points.ts';
export { fcsKeys } from './keys.ts';

export function createFileSystem(application: Application<FcsKeys>): FileControl {
  return new FileControl(application);
}
