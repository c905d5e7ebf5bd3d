import type { CompiledModule } from '../../compiler/compilation.ts';

/** A compiled module without its types. It is plain data, so it can be cached. */
export interface StrippedModule {
  /** The body of a function that takes `RUNTIME_PARAMETER` and returns the module's exports. */
  javascript: string;
  /** `Positions` as JSON text, which is parsed only when a program fails or is debugged. */
  positions: string;
  statements: CompiledModule['statements'];
}

export interface Positions extends Pick<CompiledModule, 'origins' | 'sourceMap'> {
  /** The `mappings` of a source map from the JavaScript to the TypeScript. */
  toTypeScript: string;
}

export const RUNTIME_PARAMETER = '$cobmonRuntime';
