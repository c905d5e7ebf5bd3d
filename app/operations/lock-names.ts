import type { Application } from '../../runtime/monitor/personality.ts';
import { bytesOf, keyNumber } from '../../runtime/store/keys.ts';

/** A record's lock as its file and key; any other by its own name, with the bytes that are not text in hexadecimal. */
export function describeLock(name: string, { recordFiles, page }: Application): string {
  const file = recordFiles.get(name.split('/')[1]);
  if (!file?.owns(name)) return name.replace(/[^ -~].*/s, (bytes) => hexadecimal(bytesOf(bytes)));
  const { name: fileName, organization, collation } = file.definition;
  const id = name.slice(file.lockName('').length);
  if (organization !== 'indexed') return `${fileName} record ${keyNumber(id)}`;
  const key = collation ? bytesOf(id).map((rank) => collation.indexOf(rank)) : bytesOf(id);
  const text = page.decode(key);
  return `${fileName} key ${/\p{Cc}/u.test(text) ? hexadecimal(key) : text.trimEnd()}`;
}

function hexadecimal(bytes: Uint8Array): string {
  return `X'${Buffer.from(bytes).toString('hex').toUpperCase()}'`;
}
