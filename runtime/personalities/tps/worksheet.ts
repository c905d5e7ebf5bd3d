import type { CodePage } from '../../cobol/code-page.ts';
import { ControlBlock } from '../../monitor/control-block.ts';
import { CONTROL_BLOCK, CONTROL_BLOCK_LENGTH, REPLY } from './control-block.ts';
import type { Reply } from './control-block.ts';
import { MessageArea } from './message-area.ts';
import { wordAt, zeros } from './words.ts';

type BlockName = keyof typeof CONTROL_BLOCK;

export const LAST_LINK = 99;
const LINK = /^LINK([1-9]\d?)$/;

/** The words of the Control Block that a calling sequence may name by themselves. */
const ALIASES: Partial<Record<string, BlockName>> = {
  REENTRY: 'TPS-RE-ENTRY',
  REPLY: 'TPS-REPLY',
  TERMINAL: 'TPS-TERMINAL',
  SERIAL: 'TPS-SERIAL',
};

export const USUAL_LINKAGE: readonly string[] = [
  ...['CONTROL', 'MESSAGE', 'TCR'],
  ...Array.from({ length: LAST_LINK }, (_, index) => `LINK${index + 1}`),
];

/** Whether an item of a calling sequence is part of the worksheet, rather than a common area. */
export function isOwnArea(name: string): boolean {
  return USUAL_LINKAGE.includes(name) || name in ALIASES;
}

/** The storage of one transaction, which its routines map in their Linkage Sections. */
export class Worksheet {
  readonly control: ControlBlock<BlockName>;
  readonly message: MessageArea;
  /** By link word. */
  readonly cells = new Map<number, Uint8Array>();

  constructor(
    readonly tcr: Uint8Array,
    private readonly page: CodePage,
  ) {
    this.control = new ControlBlock(CONTROL_BLOCK, zeros(CONTROL_BLOCK_LENGTH, page), page);
    this.message = new MessageArea(page);
  }

  /** The number in the Control Block, which a routine may have changed. */
  get terminalNumber(): number {
    return wordAt(this.control.slice('TPS-TERMINAL'), 0, this.page);
  }

  /** In characters, as the manual has it for TPSCVALID. Up to 9, those are the binary number too. */
  setReply(reply: Reply = REPLY.done): void {
    this.control.setText('TPS-REPLY', String(reply).padStart(4, '0'));
  }

  /** Nothing for an empty link word. */
  area(name: string): Uint8Array | undefined {
    if (name === 'CONTROL') return this.control.bytes;
    if (name === 'MESSAGE') return this.message.bytes;
    if (name === 'TCR') return this.tcr;
    const alias = ALIASES[name];
    return alias ? this.control.slice(alias) : this.cells.get(Number(LINK.exec(name)?.[1]));
  }

  /** Every area that it has now, as text. */
  dump(): Record<string, string> {
    const areas = USUAL_LINKAGE.map((name) => [name, this.area(name)] as const);
    return Object.fromEntries(
      areas.flatMap(([name, bytes]) => (bytes ? [[name, this.page.decode(bytes).trimEnd()]] : [])),
    );
  }
}
