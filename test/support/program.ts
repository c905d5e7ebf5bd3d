export interface ProgramParts {
  id?: string;
  /** The ENVIRONMENT DIVISION's sections. */
  environment?: string;
  /** WORKING-STORAGE, unless it starts with a section header of its own. */
  data?: string;
  /** It may start with `USING ... .` or with the whole division header. A last period is supplied. */
  procedure: string;
}

/** A whole free-format source from its parts. */
export function program({ id = 'MAIN', environment, data, procedure }: ProgramParts): string {
  const lines = ['IDENTIFICATION DIVISION.', `PROGRAM-ID. ${id}.`];
  if (environment) lines.push('ENVIRONMENT DIVISION.', environment.trim());
  if (data) {
    const hasHeader = /^\s*[\w-]+ SECTION\s*\./i.test(data);
    lines.push('DATA DIVISION.', ...(hasHeader ? [] : ['WORKING-STORAGE SECTION.']), data.trim());
  }
  const body = procedure.trim().replace(/(?<=[^.])$/, '\n.');
  if (/^PROCEDURE DIVISION/i.test(body)) lines.push(body);
  else lines.push(/^USING\b/i.test(body) ? `PROCEDURE DIVISION ${body}` : `PROCEDURE DIVISION.\n${body}`);
  return `${lines.join('\n')}\n`;
}
