import { compileCobol, program, runCobol } from '../support/cobol.ts';

/** The lines that a program displays. It must not fail. */
export function linesOf(source, options = {}) {
  const { output, failure } = runCobol(source, options);
  if (failure) throw new Error(`${failure.reason} (line ${failure.frames[0]?.line})`);
  return output.split('\n').slice(0, -1);
}

export function shown(data, procedure, options = {}) {
  return linesOf(program({ data, procedure, environment: options.configuration }), { ...options });
}

export function failureOf(data, procedure, options = {}) {
  return runCobol(program({ data, procedure }), options).failure;
}

export function problemsOf(data, procedure, options = {}) {
  return compileCobol(program({ data, procedure, environment: options.configuration }), options).diagnostics;
}

/** The bytes of a record named R, in hexadecimal. */
export function bytesOf(data, procedure = '', options = {}) {
  const dump = `
    PERFORM VARYING DUMP-AT FROM 1 BY 1 UNTIL DUMP-AT > LENGTH OF R
      COMPUTE DUMP-BYTE = FUNCTION ORD (R (DUMP-AT:1)) - 1
      DISPLAY DUMP-BYTE
    END-PERFORM`;
  return shown(`${data}\n01 DUMP-AT PIC 999.\n01 DUMP-BYTE PIC 999.`, `${procedure}\n${dump}`, options)
    .map((line) => Number(line).toString(16).toUpperCase().padStart(2, '0'))
    .join(' ');
}
