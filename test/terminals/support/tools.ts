import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execaSync } from 'execa';
import { test, vi } from 'vitest';
import { folderWith } from '../../support/folder.ts';

export function findTool(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** `test`, for tests that need other programs. Where one is absent they say so and skip; under CI they fail. */
export function testWith(...tools) {
  const absent = tools.filter((tool) => !findTool(tool)).join(' and ');
  return (name, body) =>
    test(name, (context) => {
      if (absent && process.env.CI) throw new Error(`This test needs ${absent}, which is not installed.`);
      context.skip(Boolean(absent), `needs ${absent}`);
      return body(context);
    });
}

/** For what another process does in its own time. */
export function eventually(check) {
  return vi.waitFor(check, { timeout: 30_000, interval: 15 });
}

/** A self-signed certificate for localhost. */
export function certificate() {
  const folder = folderWith();
  const [certPath, keyPath] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'];
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-keyout', keyPath];
  execaSync('openssl', ['req', '-x509', '-days', '1', '-out', certPath, ...key, ...subject]);
  return { certPath, keyPath, cert: readFileSync(certPath), key: readFileSync(keyPath) };
}
