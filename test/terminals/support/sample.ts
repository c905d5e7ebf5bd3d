import { expect, onTestFinished } from 'vitest';
import { inPackage } from '../../../app/package-folder.ts';
import { cobmon } from '../../support/cli.ts';
import { folderWith } from '../../support/folder.ts';
import { eventually } from './tools.ts';

export const SAMPLE = inPackage('samples/tip-orders');

/** Starts the sample with the built command, on both listeners, until the test ends. */
export async function serveSample(flags = [], data = folderWith()) {
  const monitor = cobmon(['start', SAMPLE, '--data', data, '--tn3270', '0', '--web', '0', ...flags], { input: '' });
  let log = '';
  monitor.stderr.on('data', (chunk) => (log += chunk));
  const stop = () => {
    monitor.kill('SIGTERM');
    return monitor;
  };
  onTestFinished(async () => void (await stop()));
  await eventually(() => expect(log).toContain('Listening for browsers'));
  return { host: /TN3270.* on (\S+)/.exec(log)[1], url: /browsers on (\S+)/.exec(log)[1], stop };
}
