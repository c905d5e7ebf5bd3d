/** Columns, in reference format and in diagnostics, are counted after this. */
export function expandTabs(line: string, width = 8): string {
  if (!line.includes('\t')) return line;
  return line.split('\t').reduce((done, piece) => done + ' '.repeat(width - (done.length % width)) + piece);
}
