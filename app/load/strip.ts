import { transformSync } from 'esbuild';
import type { CompiledModule } from '../../compiler/compilation.ts';
import { RUNTIME_PARAMETER } from './module.ts';
import type { Positions, StrippedModule } from './module.ts';

// esbuild starts each of these on a line of its own, which no string literal can do.
const IMPORT = /^import (?:\{([^}]*)\} from |\* as (\S+) from )?"cobmon\/runtime";$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;

/**
 * Turns a module into a function body, line for line. Unlike an imported module it can be collected when --watch
 * replaces it; unlike CommonJS, it holds the runtime's functions as constants, which V8 inlines.
 */
export function stripTypes({ typescript, sourceMap, origins, statements }: CompiledModule): StrippedModule {
  const { code, map } = transformSync(typescript, {
    loader: 'ts',
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    sourcesContent: false,
    banner: '"use strict";',
  });
  const javascript = code
    .replace(IMPORT, (_, names = '', namespace?: string) => {
      return `const ${namespace ?? `{${names.replaceAll(' as ', ': ')}}`} = ${RUNTIME_PARAMETER};`;
    })
    .replace(EXPORT, (_, names: string) => `return {${names.replace(/(\S+) as ([^\s,]+)/g, '$2: $1')}};`);
  const positions: Positions = { toTypeScript: (JSON.parse(map) as { mappings: string }).mappings, origins, sourceMap };
  return { javascript, positions: JSON.stringify(positions), statements };
}
