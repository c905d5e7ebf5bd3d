import { logicError } from '../logic-error.ts';
import type { Transaction } from '../transaction.ts';
import { formatItems } from './transmission.ts';
import type { Item, Place, Transmission } from './transmission.ts';

/** Four for every cell of a screen: a routine that adds more is in a loop. */
const MOST_ITEMS = 10_000;

/** The items that several calls gather for one transmission. */
export class Series {
  /** Where TPSCEOS has asked for text to be copied, and how much of that is used. */
  copies: { area: (length: number) => Uint8Array; used: number } | undefined;
  /** TPSCXPB has put it in the Message Area, so it need not be sent. */
  rendered = false;
  private readonly items: (() => Item)[] = [];
  private format: string | undefined;
  private hasLowLevelText = false;

  constructor(
    private readonly transaction: Transaction,
    readonly isPhase1: boolean,
    private readonly clear: boolean,
    private readonly leavesTextInPlace: boolean,
  ) {}

  addFormat(id: string | undefined): void {
    for (const item of formatItems(this.transaction.system.format(id))) this.add(() => item);
    this.format = id;
  }

  addMessage(place: Place, number: number, kept: boolean): void {
    const text = this.transaction.system.message(number);
    this.add(() => ({ ...place, text, kept, literal: this.transaction.literalOutput }));
  }

  addText(place: Place, source: Uint8Array, kept: boolean): void {
    const { transaction } = this;
    const bytes = this.leavesTextInPlace ? source : this.copyOf(source);
    this.add(() => ({
      ...place,
      text: transaction.system.page.decode(bytes),
      kept,
      literal: transaction.literalOutput,
    }));
  }

  /** For Phase 1. Among other items it is laid out as they are. */
  addLowLevelText(source: Uint8Array): void {
    this.addText({ line: 0, column: 0 }, source, false);
    this.hasLowLevelText = true;
  }

  /** Reads the text that was left in place. */
  transmission(cursor?: Place): Transmission {
    const lowLevel = this.hasLowLevelText && this.items.length === 1;
    return { items: this.items.map((item) => item()), clear: this.clear, format: this.format, cursor, lowLevel };
  }

  private copyOf(source: Uint8Array): Uint8Array {
    const { copies } = this;
    const copy = Uint8Array.from(source);
    copies?.area(copies.used + copy.length).set(copy, copies.used);
    if (copies) copies.used += copy.length;
    return copy;
  }

  private add(item: () => Item): void {
    if (this.items.push(item) > MOST_ITEMS) logicError(`An output series may have ${MOST_ITEMS} items`);
  }
}
