// Chooses the reader or writer for a form.
import type { ItemLayout } from '../../compiler/compilation.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import type { ApplicationOutline } from '../build/application.ts';
import { Refusal } from '../errors.ts';
import type { DeclaredFile } from '../manifest/files.ts';
import { csvWriter, readCsv } from './csv.ts';
import { formOf } from './form.ts';
import type { DataForm, DataOptions, IncomingRecord, RecordWriter, Shape } from './form.ts';
import { fixedWriter, rdwWriter, readFixed, readRdw } from './images.ts';
import type { Input } from './input.ts';
import { jsonLinesWriter, readJsonLines } from './jsonl.ts';
import { linesWriter, readLines } from './lines.ts';
import { Views } from './views.ts';

export type IncomingRecords = Iterable<IncomingRecord> | AsyncIterable<IncomingRecord>;

interface Form {
  read(input: Input, shape: Shape, options: DataOptions): IncomingRecords;
  writer(shape: Shape, options: DataOptions): RecordWriter;
  takes: readonly (keyof DataOptions)[];
}

const FORMS: Readonly<Record<DataForm, Form>> = {
  fixed: { read: readFixed, writer: fixedWriter, takes: ['charset', 'allText'] },
  rdw: { read: readRdw, writer: rdwWriter, takes: ['charset', 'allText'] },
  lines: { read: readLines, writer: linesWriter, takes: ['encoding'] },
  csv: { read: readCsv, writer: csvWriter, takes: ['encoding', 'decimal'] },
  jsonl: { read: readJsonLines, writer: jsonLinesWriter, takes: ['encoding'] },
};

export function readRecords(input: Input, shape: Shape, options: DataOptions): IncomingRecords {
  return formFor(options.as ?? formOf(input.path), options).read(input, shape, options);
}

export function recordWriter(form: DataForm, shape: Shape, options: DataOptions): RecordWriter {
  return formFor(form, options).writer(shape, options);
}

/** `copybook` takes the place of the one in the manifest. */
export function shapeOf(
  { layoutOf }: ApplicationOutline,
  file: DeclaredFile,
  { use = [], copybook = file.copybook }: DataOptions & { copybook?: string },
): Shape {
  const { definition } = file;
  const page = codePage(definition.charset);
  if (copybook === undefined) {
    if (use.length > 0) throw new Refusal(`${definition.name} has no copybook from which to choose ${use[0]}.`);
    return { definition, page };
  }
  const usual = copybook === file.copybook ? file.layout : undefined;
  const isUsual = ({ name, line }: ItemLayout): number => Number(name === usual?.name && line === usual.line);
  const records = layoutOf(copybook)
    .records.filter(({ length }) => length <= definition.recordLength)
    .toSorted((a, b) => isUsual(b) - isUsual(a));
  if (records.length === 0) {
    throw new Refusal(
      `${copybook} has no record that fits the ${definition.recordLength} bytes of ${definition.name}.`,
    );
  }
  return { definition, page, views: new Views(records, page, use) };
}

function formFor(name: DataForm, options: DataOptions): Form {
  const form = FORMS[name];
  const idle = Object.values(FORMS)
    .flatMap(({ takes }) => takes)
    .find((option) => options[option] !== undefined && !form.takes.includes(option));
  if (idle) throw new Refusal(`The option ${idle} means nothing for the form ${name}.`);
  return form;
}
