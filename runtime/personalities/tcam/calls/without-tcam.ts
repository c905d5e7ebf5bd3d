// A program may be tried on ordinary files, with no application behind it. Its macros then say that TCAM is not in the
// system. `cobmon run` loads this file whatever it runs, so it imports nothing of the monitor.
import type { CodePage } from '../../../cobol/code-page.ts';
import type { BatchHost } from '../../../cobol/host.ts';
import { Arguments } from '../../../monitor/arguments.ts';
import { WORD, wordIn } from './call.ts';
import { convert, storageLines } from './conversions.ts';

/** POINT, CHECK and SYNADAF mean something else for an ordinary file, and are missing. */
const CODES = new Map([
  ...['MCOUNT', 'TPDATE', 'CKREQ', 'DKJFND'].map((name) => [name, 4] as const),
  ...['TCOPY', 'TCHNG', 'QCOPY'].map((name) => [name, 8] as const),
  ...['MRELEASE', 'MCPCLOSE'].map((name) => [name, 12] as const),
  ['QRESET', 16],
  ['TCBINCNV', 0],
  ['COREDSP', 0],
]);

export function macrosWithoutTcam(
  program: string,
  page: CodePage,
  log: (line: string) => void,
): BatchHost['entryPoint'] {
  return (name) => {
    const code = CODES.get(name);
    if (code === undefined) return undefined;
    return (list) => {
      const args = new Arguments(name, list, page);
      if (name === 'TCBINCNV') convert(args);
      if (name === 'COREDSP')
        storageLines(wordIn(args, 1) || program.slice(0, WORD), args.area(0), 0, page).forEach((line) => log(line));
      return code;
    };
  };
}
