import { onTestFinished } from 'vitest';
import { inPackage } from '../../../app/package-folder.ts';
import { codePage } from '../../../runtime/cobol/code-page.ts';
import { Users } from '../../../runtime/terminals/access/users.ts';
import { startListeners } from '../../../runtime/terminals/listeners.ts';
import { folderWith } from '../../support/folder.ts';
import { scriptedMonitor } from './script.ts';

/** Both listeners, on free loopback ports, until the test ends. */
export async function listen(switchboard, { web, charset = '037', ...options }) {
  const users = new Users(folderWith());
  const anywhere = { host: '127.0.0.1', port: 0 };
  const listeners = await startListeners(switchboard, {
    tn3270: { ...anywhere, page: codePage(charset) },
    web: { ...anywhere, hosts: [], origins: [], packageFolder: inPackage(), ...web },
    users,
    ...options,
  });
  onTestFinished(() => listeners.close());
  const url = `${options.tls ? 'https' : 'http'}://127.0.0.1:${listeners.web.port}`;
  return { users, listeners, port: listeners.tn3270.port, url };
}

export async function serve(script, options = {}) {
  const monitor = scriptedMonitor(script);
  onTestFinished(() => monitor.kernel.stop());
  return { ...monitor, ...(await listen(monitor.switchboard, { log: monitor.log, clock: monitor.clock, ...options })) };
}
