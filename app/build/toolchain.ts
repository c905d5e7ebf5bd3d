// All that a build needs only when the cache cannot answer. It is bundled by itself, and takes and gives plain data.
export { compile, layoutCopybook } from '../../compiler/index.ts';
export { compileScreens, SCREEN_EXTENSIONS } from '../../compiler/screens/index.ts';
export { decodeSource, isEncoding } from '../../compiler/source/decode.ts';
export { stripTypes } from '../load/strip.ts';
