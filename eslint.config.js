import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const PERSONALITIES = ['tip', 'tds', 'ccp', 'tps', 'tcam'];
const ABOVE_RUNTIME = ['cli', 'app', 'compiler'];
const BROWSER_GLOBALS =
  'btoa document fetch FormData getSelection location performance sessionStorage setTimeout TextEncoder URLSearchParams WebSocket';

/** Imports go one way: files under `folder` may not climb to any of the `barred` folders. */
function layer(folder, barred) {
  const regex = `^(\\.\\./)+(runtime/)?(personalities/)?(${barred.join('|')})/`;
  const message = `${folder} may not import ${barred.join(', ')}: see docs/architecture.md.`;
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } };
}

export default defineConfig(
  { ignores: ['dist/', 'coverage/', '**/.cobmon/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      // Entry points share one generator signature, whether or not each of them waits.
      'require-yield': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{app,cli,compiler,runtime}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['{app/operations,runtime/terminals/web}/public/**/*.js'],
    languageOptions: { globals: Object.fromEntries(BROWSER_GLOBALS.split(' ').map((name) => [name, 'readonly'])) },
  },
  layer('app', ['cli']),
  layer('compiler', ['cli', 'app', 'monitor', 'store', 'terminals', 'personalities']),
  layer('runtime/cobol', [...ABOVE_RUNTIME, 'monitor', 'store', 'screen', 'terminals', 'personalities']),
  layer('runtime/screen', [...ABOVE_RUNTIME, 'monitor', 'store', 'terminals', 'personalities']),
  layer('runtime/store', [...ABOVE_RUNTIME, 'monitor', 'screen', 'terminals', 'personalities']),
  layer('runtime/monitor', [...ABOVE_RUNTIME, 'terminals', 'personalities']),
  layer('runtime/terminals', [...ABOVE_RUNTIME, 'store', 'personalities']),
  PERSONALITIES.map((name) =>
    layer(`runtime/personalities/${name}`, [
      ...ABOVE_RUNTIME,
      'terminals',
      ...PERSONALITIES.filter((other) => other !== name),
    ]),
  ),
);
