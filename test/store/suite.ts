// What every store must do. A store joins by calling `storeSuite` from a test file of its own.
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { Store } from '../../runtime/store/store.ts';

/** Makes an empty place for a store, and returns the way to open it. The place is opened again after closing. */
export type NewPlace = () => Promise<() => Promise<Store>>;

const put = (space: string, key: string, text: string) => ({ space, key, value: Buffer.from(text, 'latin1') });
const text = (value?: Uint8Array) => value && Buffer.from(value).toString('latin1');

export function storeSuite(name: string, newPlace: NewPlace) {
  async function emptyStore() {
    const store = await (await newPlace())();
    onTestFinished(() => store.close());
    return store;
  }

  describe(`the ${name} store`, () => {
    test('writes, replaces and removes, keeping spaces apart', async () => {
      const store = await emptyStore();
      await store.write([put('a', 'k', '1'), put('b', 'k', '2'), put('a', 'gone', '3')]);
      await store.write([put('a', 'k', '4'), { space: 'a', key: 'gone', value: undefined }]);
      expect(text(await store.get('a', 'k'))).toBe('4');
      expect(text(await store.get('b', 'k'))).toBe('2');
      expect(await store.get('a', 'gone')).toBeUndefined();
      expect(await store.get('c', 'k')).toBeUndefined();
      expect(await store.seek('a', '>', 'k')).toBeUndefined();
      expect(await store.seek('b', '<', 'k')).toBeUndefined();
    });

    test('holds empty keys and values, every byte, and names that look like SQL', async () => {
      const store = await emptyStore();
      const all = String.fromCharCode(...Array(256).keys());
      const space = `x'; DROP TABLE entries; --`;
      await store.write([put(space, '', ''), put(space, all, all.repeat(200))]);
      expect(text(await store.get(space, ''))).toBe('');
      expect(text(await store.get(space, all))).toBe(all.repeat(200));
      expect((await store.seek(space, '>', ''))?.key).toBe(all);
    });

    test('orders keys by their bytes', async () => {
      const store = await emptyStore();
      const key = fc.string({ unit: fc.constantFrom('\0', ' ', 'A', 'a', '\x7f', '\x80', '\xff'), maxLength: 3 });
      const keys = [...new Set(fc.sample(key, { seed: 1, numRuns: 80 }))].sort();
      await store.write(keys.map((each) => put('s', each, each)));
      for (const probe of fc.sample(key, { seed: 2, numRuns: 60 })) {
        expect((await store.seek('s', '>=', probe))?.key).toBe(keys.find((each) => each >= probe));
        expect((await store.seek('s', '>', probe))?.key).toBe(keys.find((each) => each > probe));
        expect((await store.seek('s', '<=', probe))?.key).toBe(keys.findLast((each) => each <= probe));
        expect(text((await store.seek('s', '<', probe))?.value)).toBe(keys.findLast((each) => each < probe));
      }
    });

    test('makes none of the changes of a write that fails, and goes on', async () => {
      const store = await emptyStore();
      await store.write([put('a', 'k', 'old')]);
      const unwritable = {
        space: 'a',
        key: 'bad',
        get value(): Uint8Array {
          throw new Error('planted');
        },
      };
      await expect(async () => store.write([put('a', 'k', 'new'), put('b', 'k', 'new'), unwritable])).rejects.toThrow();
      await store.write([put('c', 'k', 'later')]);
      expect(text(await store.get('a', 'k'))).toBe('old');
      expect(await store.get('b', 'k')).toBeUndefined();
      expect(text(await store.get('c', 'k'))).toBe('later');
    });

    test('keeps what was written when it is opened again', async () => {
      const open = await newPlace();
      const first = await open();
      await first.write([put('a', 'k', 'kept')]);
      await first.close();
      const second = await open();
      onTestFinished(() => second.close());
      expect(text(await second.get('a', 'k'))).toBe('kept');
    });
  });
}
