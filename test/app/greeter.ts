import { program } from '../support/program.ts';

/** A TIP program that shows one line, after any other statements. */
export function greeter(text: string, { id = 'HELLO', before = '' } = {}) {
  return program({
    id,
    data: `01 OUT-LINE PIC X(80) VALUE "${text}".`,
    procedure: `${before}\nCALL "ROLL" USING OUT-LINE\nCALL "TIPRTN"`,
  });
}

export const GREETER = { 'cobmon.yaml': 'monitor: tip\ntransactions: { HI: HELLO }\n', 'hello.cbl': greeter('FIRST') };
