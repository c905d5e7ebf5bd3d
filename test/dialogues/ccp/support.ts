import { onTestFinished } from 'vitest';
import { startApplication } from '../../../app/start.ts';
import { folderWith } from '../../support/folder.ts';
import { listen } from '../../terminals/support/listen.ts';
import { s3270 } from '../../terminals/support/s3270.ts';
import { original } from '../original.ts';

/** Starts an application on real time, and connects s3270 to it. */
export async function through3270(name) {
  const running = await startApplication(original(name), { data: folderWith() });
  onTestFinished(() => running.stop({ drainMs: 0 }));
  const { kernel, spool } = running.application;
  const { port } = await listen(running, { log: kernel.log, clock: kernel.clock });
  const terminal = await s3270(`127.0.0.1:${port}`);
  const enter = (text) => terminal.run(`String("${text}")`, 'Enter()');
  return { ...terminal, enter, spool };
}
