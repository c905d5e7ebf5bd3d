// Takes the place of toolchain-loader.ts in the built package, where the compiler is read only on a cache miss.
import type { Toolchain } from './toolchain-loader.ts';

/** A digest of the bundled toolchain, put here by scripts/build.js. */
declare const BUNDLED_TOOLCHAIN_DIGEST: string;

export function loadToolchain(): Toolchain {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)('./toolchain.cjs') as Toolchain;
}

export const TOOLCHAIN_VERSION: string = BUNDLED_TOOLCHAIN_DIGEST;
