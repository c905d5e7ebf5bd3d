// For running from source. In the built package, toolchain-loader.bundled.ts takes this file's place.
import { statOf, filesUnder } from './files.ts';
import { inPackage } from '../package-folder.ts';
import * as toolchain from './toolchain.ts';

export type Toolchain = typeof toolchain;

export function loadToolchain(): Toolchain {
  return toolchain;
}

/** Changes whenever what the toolchain produces might. */
export const TOOLCHAIN_VERSION: string = ['compiler', 'runtime/cobol', 'app/load']
  .flatMap((folder) => filesUnder(inPackage(folder)))
  .map((file) => statOf(file)?.mtimeMs)
  .join();
