// npm run test:postgres: the personalities' and samples' tests, with each application in a PostgreSQL schema.
// Arguments go to vitest, and any that name tests take the place of the usual ones.
import { execa } from 'execa';
import { PERSONALITIES } from '../../app/personalities.ts';
import { Cluster } from './cluster.ts';

const given = process.argv.slice(2);
const usual = [...PERSONALITIES.map(({ name }) => `test/${name}/`), 'samples/'];
const filters = given.every((argument) => argument.startsWith('-')) ? usual : [];

// These tests lose no power, so they need not wait for the disk.
const cluster = await Cluster.start({ fsync: 'off' });
// Ctrl-C ends vitest, and the server is then removed as usual.
process.on('SIGINT', () => {});
try {
  const options = {
    preferLocal: true,
    stdio: 'inherit',
    reject: false,
    env: { COBMON_TEST_STORE: cluster.url },
  } as const;
  process.exitCode = (await execa('vitest', ['run', ...filters, ...given], options)).exitCode ?? 1;
} finally {
  await cluster.remove();
}
