import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';

/** The costs are stored with each hash, so that they can be raised without locking anyone out. */
export const StoredPassword = z.object({
  scrypt: z.object({ N: z.number(), r: z.number(), p: z.number() }),
  salt: z.base64(),
  hash: z.base64().length(44),
});
type StoredPassword = z.output<typeof StoredPassword>;

/** 32 MiB for each check. */
const COSTS = { N: 2 ** 15, r: 8, p: 1 };
const MAX_MEMORY_BYTES = 256 * 1024 * 1024;
const HASH_BYTES = 32;

export async function hashPassword(password: string): Promise<StoredPassword> {
  const salt = randomBytes(16).toString('base64');
  return { scrypt: COSTS, salt, hash: (await derive(password, salt, COSTS)).toString('base64') };
}

/** Does the same work when there is nothing to compare with. */
export async function passwordMatches(password: string, stored: StoredPassword | undefined): Promise<boolean> {
  const hash = await derive(password, stored?.salt ?? '', stored?.scrypt ?? COSTS);
  return stored !== undefined && timingSafeEqual(hash, Buffer.from(stored.hash, 'base64'));
}

/** As one word, for a manifest: `scrypt:N:r:p:salt:hash`. */
export function writePassword({ scrypt: { N, r, p }, salt, hash }: StoredPassword): string {
  return ['scrypt', N, r, p, salt, hash].join(':');
}

/** Nothing if the text is not what `writePassword` gives. */
export function readPassword(text: string): StoredPassword | undefined {
  const [, N, r, p, salt, hash] = /^scrypt:(\d+):(\d+):(\d+):([^:]+):([^:]+)$/.exec(text) ?? [];
  return StoredPassword.safeParse({ scrypt: { N: Number(N), r: Number(r), p: Number(p) }, salt, hash }).data;
}

function derive(password: string, salt: string, costs: StoredPassword['scrypt']): Promise<Buffer> {
  const options = { ...costs, maxmem: MAX_MEMORY_BYTES };
  return new Promise((resolve, reject) =>
    scrypt(password.normalize(), Buffer.from(salt, 'base64'), HASH_BYTES, options, (error, hash) =>
      error ? reject(error) : resolve(hash),
    ),
  );
}
