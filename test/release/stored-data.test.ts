// Each format-N folder holds data that a release wrote, and that every later one must open. They are never rewritten.
// A new format version adds its own: WRITE_FORMAT=1 npm test -- stored-data
import { cpSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FORMAT_VERSION } from '../../runtime/store/store.ts';
import { hasPostgres } from '../postgres/cluster.ts';
import { folderWith } from '../support/folder.ts';
import { STORIES } from './stories.ts';

const CURRENT = `format-${FORMAT_VERSION}`;
const formats = readdirSync(import.meta.dirname).filter((name) => name.startsWith('format-'));

test.for(Object.keys(STORIES))(
  '%s: what is stored today is found again, and a copy is kept',
  async (name, { skip }) => {
    skip(name === 'postgres' && !hasPostgres, 'PostgreSQL is not installed');
    const [data, kept] = [folderWith(), join(import.meta.dirname, CURRENT, name)];
    await STORIES[name].leave(data);
    if (process.env.WRITE_FORMAT && !existsSync(kept)) {
      mkdirSync(kept, { recursive: true });
      cpSync(data, kept, { recursive: true });
    }
    await STORIES[name].find(data);
    expect(existsSync(kept), `There is no ${kept}`).toBe(true);
  },
);

describe.each(formats)('%s', (format) => {
  test.for(readdirSync(join(import.meta.dirname, format)))('%s opens whole', async (name, { skip }) => {
    skip(name === 'postgres' && !hasPostgres, 'PostgreSQL is not installed');
    const data = folderWith();
    cpSync(join(import.meta.dirname, format, name), data, { recursive: true });
    await STORIES[name].find(data);
  });
});
