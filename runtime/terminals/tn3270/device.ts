export interface Device {
  rows: number;
  columns: number;
  /** Takes extended attributes and the graphic character set. */
  extended: boolean;
  /** The terminal name that it asked for, in upper case. */
  name: string | undefined;
}

const MODELS: Readonly<Record<string, [rows: number, columns: number]>> = {
  2: [24, 80],
  3: [32, 80],
  4: [43, 80],
  5: [27, 132],
};

/** Reads a Telnet terminal type such as `IBM-3278-2-E`. Nothing, if it is not a 3270 display. */
export function deviceOf(type: string, name: string | undefined): Device | undefined {
  const match = /^IBM-(?:DYNAMIC|(327[789])-([2-5])(-E)?)$/.exec(type.toUpperCase());
  if (!match) return undefined;
  const [, family, model = '2', suffix] = match;
  const [rows, columns] = MODELS[model];
  const extended = family === undefined || family === '3279' || suffix !== undefined;
  return { rows, columns, extended, name: name?.toUpperCase() || undefined };
}

/**
 * The SNA BIND of a type 2 logical unit, whose screen is 24 by 80 or the model's own size. Emulators send Attn only on
 * a bound session.
 */
export function bindImage({ rows, columns, extended }: Device): number[] {
  const profiles = [0x31, 0x01, 0x03, 0x03, 0xb1, 0x90, 0x30, 0x80, 0x00, 0x00];
  const unitSizes = [0x87, 0xf8, 0x00, 0x00];
  const presentation = [0x02, extended ? 0x80 : 0x00, 0x00, 0x00, 0x00, 0x00, 24, 80, rows, columns, 0x7f, 0x00];
  const cobmonInEbcdic = [0xc3, 0xd6, 0xc2, 0xd4, 0xd6, 0xd5];
  return [...profiles, ...unitSizes, ...presentation, 0x00, cobmonInEbcdic.length, ...cobmonInEbcdic, 0x00];
}
