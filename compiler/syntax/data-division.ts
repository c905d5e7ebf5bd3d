import { reject } from '../diagnostics/diagnostics.ts';
import { unsupported } from '../diagnostics/syntax.ts';
import type { DataDivision } from './ast/program.ts';
import { cdEntry } from './cd-entry.ts';
import { dataEntries } from './data-entry.ts';
import { fileEntry } from './file-entry.ts';
import { rule } from './grammar.ts';
import type { Rule } from './grammar.ts';
import { divisionBegins, entry, sectionBegins } from './recovery.ts';
import { reportEntry } from './reports.ts';
import { AnyWord } from './tokens.ts';

export function emptyData(): DataDivision {
  return { files: [], working: [], local: [], linkage: [], cds: [], reports: [] };
}

/** Sections are taken in any order: vendors put COMMUNICATION on either side of LINKAGE. */
export const dataDivision: Rule<DataDivision> = rule('dataDivision', ($) => {
  const data = emptyData();
  entry($, () => $.take('DATA', 'DIVISION'));
  const section =
    <Key extends keyof DataDivision>(name: string, key: Key, read: () => DataDivision[Key]) =>
    (): void => {
      entry($, () => $.take(name, 'SECTION'));
      data[key] = [...data[key], ...read()] as DataDivision[Key];
    };
  const descriptions = <T>(read: Rule<T>): T[] =>
    $.until(
      () => sectionBegins($),
      () => read($),
    );
  const other = (): void => {
    const name = $.token(AnyWord);
    $.action(() => reject(unsupported(`The ${name.text} SECTION`), name));
  };
  const anySection = (): void =>
    $.choice(
      section('FILE', 'files', () => descriptions(fileEntry)),
      section('WORKING-STORAGE', 'working', () => dataEntries($)),
      section('LOCAL-STORAGE', 'local', () => dataEntries($)),
      section('LINKAGE', 'linkage', () => dataEntries($)),
      section('REPORT', 'reports', () => descriptions(reportEntry)),
      section('COMMUNICATION', 'cds', () => descriptions(cdEntry)),
      [() => $.peek(2).key === 'SECTION', other],
    );
  $.until(
    () => divisionBegins($),
    () => $.recovering(anySection, () => sectionBegins($)),
  );
  return data;
});
