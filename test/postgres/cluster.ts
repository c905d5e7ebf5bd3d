// A PostgreSQL server of the tests' own, in a temporary folder and on a free loopback port.
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { execa, execaSync } from 'execa';
import pg from 'pg';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
const folders = [...versions.map((each) => join(DEBIAN, each, 'bin')), ...(process.env.PATH ?? '').split(delimiter)];
const BIN = folders.find((folder) => existsSync(join(folder, 'initdb')));

export const hasPostgres = BIN !== undefined;

export class Cluster {
  private schemas = 0;

  private constructor(
    private readonly folder: string,
    readonly port: number,
    private readonly settings: Record<string, string | number>,
  ) {}

  static async start(settings = {}) {
    if (!hasPostgres) throw new Error('This needs PostgreSQL: apt-get install postgresql');
    const cluster = new Cluster(mkdtempSync(join(tmpdir(), 'cobmon-pg-')), await freePort(), settings);
    const { uid, gid } = owner();
    if (uid && gid) chownSync(cluster.folder, uid, gid);
    await cluster.run('initdb', ['--no-sync', '--auth=trust', '--username=cobmon', '--encoding=UTF8', '--no-locale']);
    await cluster.up();
    return cluster;
  }

  get url() {
    return `postgres://cobmon@127.0.0.1:${this.port}/postgres`;
  }

  /** The address of a store that nobody has used. */
  newStore() {
    return `${this.url}?schema=store_${++this.schemas}`;
  }

  async up() {
    const settings = { port: this.port, listen_addresses: '127.0.0.1', unix_socket_directories: '', ...this.settings };
    const options = Object.entries(settings).map(([name, value]) => `-c ${name}=${value}`);
    await this.run('pg_ctl', ['start', '--wait', '--log', join(this.folder, 'log'), '--options', options.join(' ')]);
  }

  /** `immediate` is a crash: the next start recovers from the log. */
  async down(mode: 'fast' | 'immediate') {
    await this.run('pg_ctl', ['stop', '--wait', '--mode', mode]);
  }

  async remove() {
    await this.down('immediate').finally(() => rmSync(this.folder, { recursive: true }));
  }

  async query(text: string, values?: unknown[]) {
    const client = new pg.Client(this.url);
    await client.connect();
    return (await client.query(text, values).finally(() => client.end())).rows;
  }

  run(program: string, args: string[]) {
    const options = { ...owner(), cwd: this.folder, env: { PGDATA: join(this.folder, 'data') } };
    return execa(join(BIN as string, program), args, options);
  }
}

/** The server will not run as root. */
function owner(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execaSync('id', [flag, 'postgres']).stdout));
  return { uid, gid };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
