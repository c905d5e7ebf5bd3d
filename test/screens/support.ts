import { textCopybooks } from '../../app/build/copybooks.ts';
import { DIALECTS } from '../../compiler/dialects.ts';
import { layoutCopybook } from '../../compiler/index.ts';
import { compileScreens } from '../../compiler/screens/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';

const optionsWith = (copybooks = {}) => ({
  dialect: DIALECTS.tip,
  page: codePage('500'),
  copybooks: textCopybooks(copybooks),
});

/** Compiles `test.screen`, beside a copybook MAP if one is given. */
export function compileScreen(source: string | Uint8Array, copybook?: string) {
  return compileScreens(
    { path: 'test.screen', bytes: Buffer.from(source) },
    optionsWith(copybook ? { MAP: copybook } : {}),
  );
}

export function screenOf(source: string | Uint8Array, copybook?: string) {
  const { screens, diagnostics } = compileScreen(source, copybook);
  if (diagnostics.length > 0) throw new Error(diagnostics.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return screens[0];
}

export function recordsOf(copybook: string) {
  const { records, diagnostics } = layoutCopybook({ path: 'MAP.cpy', bytes: Buffer.from(copybook) }, optionsWith());
  if (diagnostics.length > 0) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return records;
}
