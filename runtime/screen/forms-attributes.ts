// The attributes of Bull's FORMS, which both a form's source and a running program can give to a field.
// TDS COBOL Programmer's Guide, 10.2 The CALL "CDATTR" Procedure.
import type { Colour, Look } from './screen.ts';

export interface Rendition {
  look: Look;
  protected: boolean;
}

const COLOURS: Readonly<Record<string, Colour | undefined>> = {
  RED: 'red',
  YEL: 'yellow',
  BLU: 'blue',
  GRE: 'green',
  CYA: 'cyan',
  MAG: 'magenta',
  WHI: 'white',
  BLA: 'black',
  DFT: undefined,
};

type Change = (field: Rendition) => Rendition;

const looking =
  (change: Look): Change =>
  (field) => ({ protected: field.protected, look: { ...field.look, ...change } });

/** No front end draws column separators, so COS changes nothing. */
const CHANGES = new Map<string, Change>([
  ['BI', looking({ blink: true })],
  ['NBI', looking({ blink: undefined })],
  ['RV', looking({ reverse: true })],
  ['NRV', looking({ reverse: undefined })],
  ['UL', looking({ underline: true })],
  ['NUL', looking({ underline: undefined })],
  ['COS', looking({})],
  ['NCOS', looking({})],
  ['CN', looking({ intensity: 'hidden' })],
  ['FT', looking({ intensity: 'dim' })],
  ['HL', looking({ intensity: 'bright' })],
  ['NHL', (field) => (field.look.intensity === 'bright' ? looking({ intensity: undefined })(field) : field)],
  ['PR', ({ look }) => ({ look, protected: true })],
  ['NPR', ({ look }) => ({ look, protected: false })],
  ['DFT', (field) => ({ look: {}, protected: field.protected })],
  ...Object.entries(COLOURS).flatMap(([name, colour]): [string, Change][] => [
    [`F${name}`, looking({ colour })],
    [`B${name}`, looking({ background: colour })],
  ]),
]);

/** CP (the cursor) and INIT (as defined) are not among them: they are not changes to a field's rendition. */
export const RENDITION_ATTRIBUTES: readonly string[] = [...CHANGES.keys()];

export function withAttribute(field: Rendition, attribute: string): Rendition {
  return CHANGES.get(attribute)?.(field) ?? field;
}
