import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { buildApplication, outlineApplication } from '../../app/build/application.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { folderWith } from '../support/folder.ts';
import { program } from '../support/program.ts';

const SOURCES = {
  'hello.cbl': program({ id: 'HELLO', procedure: 'GOBACK' }),
  'copy/PART.cpy': [
    '       01 PART.',
    '          05 PART-PRICE PIC S9(5)V99 COMP-3.',
    '          05 PART-NO    PIC X(6).',
    '          05 PART-NAME  PIC X(20).',
  ].join('\n'),
};

const application = (manifest, more = {}) => folderWith({ ...SOURCES, 'cobmon.yaml': manifest, ...more });

function errorsIn(manifest, more) {
  try {
    return buildApplication(application(manifest, more)).diagnostics.filter(({ severity }) => severity === 'error');
  } catch (error) {
    if (!error.diagnostics) throw error;
    return error.diagnostics;
  }
}

const withFile = (entry) => `monitor: tip\nfiles:\n  PARTS: ${entry}`;

test('a mistyped key gives the file, line, column, source line and cure, once', () => {
  expect(errorsIn('monitor: tip\ntransactions:\n  HI: { progam: HELLO }\n')).toMatchObject([
    {
      file: expect.stringMatching(/cobmon\.yaml$/),
      line: 3,
      column: 9,
      sourceLine: '  HI: { progam: HELLO }',
      cure: 'Did you mean program?',
    },
  ]);
});

test.each([
  ['', 1, /which monitor/],
  ['monitr: tip', 1, /Did you mean monitor/],
  ['- tip', 1, /which monitor/],
  ['tip', 1, /keys and values/],
  ['monitor: cics', 1, /monitor must be .*tip/],
  ['monitor: tip\nTransactions: {}', 2, /Did you mean transactions/],
  ['monitor: tip\nmaxtime: 3', 2, /Did you mean maxTime/],
  ['monitor: tip\nprint:\n  titelPage: false', 3, /Did you mean titlePage/],
  ['monitor: tip\ncharset: 999', 2, /no such code page/],
  ['monitor: tip\ntimeLimit: soon', 2, /timeLimit must be a number/],
  ['monitor: tip\nmonitor: tds', 2, /unique/],
  ['monitor: tip\ntransactions:\n\tHI: HELLO', 3, /Indent with spaces/],
  ['monitor: tip\ntransactions:\n  HI: HELO', 3, /Did you mean HELLO/],
  ['monitor: tip\ntransactions:\n  HI: HELLO\n  hi: HELLO', 4, /given twice/],
  ['monitor: tip\ntransactions: [HELLO]', 2, /keys and values/],
  [withFile('{}'), 3, /needs a recordLength/],
  [withFile('{ recordLength: 0 }'), 3, /at least 1/],
  [withFile('{ recordLength: 9, organization: indexd }'), 3, /Did you mean indexed/],
  [withFile('{ recordLength: 9, organization: indexed }'), 3, /needs a key/],
  [withFile('{ recordLength: 9, keys: [{ position: 5, length: 6 }] }'), 3, /ends at byte 10/],
  [withFile('{ recordLength: 9, keys: [{ position: 1, lenght: 6 }] }'), 3, /Did you mean length/],
  [withFile('{ copybook: PARTS }'), 3, /Did you mean PART\?/],
  [withFile('{ copybook: PART, keys: [PART-N0] }'), 3, /Did you mean PART-NO/],
  [withFile('{ copybook: PART, recordLength: 20 }'), 3, /has 30 bytes/],
  [withFile('{ copybook: PART, keys: [{ field: PART-NO, duplicates: true }] }'), 3, /primary key/],
])('%j is refused at line %i', (manifest, line, words) => {
  const [error, ...others] = errorsIn(manifest);
  expect(`${error.message} ${error.cure}`).toMatch(words);
  expect([error.line, others]).toEqual([line, []]);
});

test('a file takes its length and its keys from a copybook', () => {
  const manifest = withFile('{ copybook: part, keys: [part-no, { field: PART-NAME, length: 5, duplicates: true }] }');
  expect(outlineApplication(application(manifest)).files[0].definition).toEqual({
    name: 'PARTS',
    organization: 'indexed',
    recordLength: 30,
    primaryKey: 0,
    charset: '500',
    keys: [
      { offset: 4, length: 6, duplicates: false },
      { offset: 10, length: 5, duplicates: true },
    ],
  });
});

const PLAIN = 'monitor: TIP\ncharset: 037 # für alle\ntransactions:\n  007: hello\nfiles:\n';

test.each([
  ['plain', Buffer.from(PLAIN)],
  ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${PLAIN.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', iconv.encode(PLAIN, 'utf-16')],
  ['in Windows-1252', iconv.encode(PLAIN, 'windows-1252')],
  ['in EBCDIC', codePage('037').encode(PLAIN)],
])('a manifest reads the same %s', (_, bytes) => {
  const { manifest, page } = outlineApplication(folderWith({ 'COBMON.YML': bytes }));
  expect([page.name, manifest.transactions.get('007').program]).toEqual(['037', 'HELLO']);
});

test('two files with one PROGRAM-ID are both named', () => {
  expect(errorsIn('monitor: tip', { 'old/HELLO.COB': SOURCES['hello.cbl'] })).toMatchObject([
    { file: expect.stringMatching(/HELLO\.COB$/), line: 2, message: expect.stringMatching(/hello\.cbl also has/) },
  ]);
});

test('hidden folders, node_modules, and .cbl files that are copied are not programs', () => {
  const more = {
    '.old/hello.cbl': 'junk',
    'node_modules/x/x.cbl': 'junk',
    'leave.cbl': '           GOBACK.',
    'bye.cbl': program({ id: 'BYE', procedure: 'COPY LEAVE.' }),
  };
  expect(errorsIn('monitor: tip', more)).toEqual([]);
});
