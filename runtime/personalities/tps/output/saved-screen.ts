import type { Item, Transmission } from './transmission.ts';

/** A program that never clears the screen must not make this grow for ever. */
const MOST_PARTS = 64;

interface Part {
  items: Item[];
  /** The cells that it covers, where those do not depend on what came before. */
  footprint: string | undefined;
  isFormat: boolean;
}

/** The XPRE area: the formats and included items since the screen was last cleared. */
export class SavedScreen {
  private parts: Part[] = [];
  private format: string | undefined;

  clear(): void {
    this.parts = [];
    this.format = undefined;
  }

  add({ items, clear, format }: Transmission): void {
    if (clear) this.clear();
    this.format = format ?? this.format;
    if (!items.some(({ kept }) => kept)) return;
    const footprint = footprintOf(items.filter(({ kept }) => kept));
    this.parts = this.parts.filter((part) => footprint === undefined || part.footprint !== footprint);
    this.parts.push({
      items: items.map((item, index) => ({ ...item, unseen: !item.kept, startsRow: index === 0 })),
      footprint,
      isFormat: items.some(({ field }) => field?.erased),
    });
    if (this.parts.length > MOST_PARTS) this.parts.splice(this.parts[0].isFormat ? 1 : 0, 1);
  }

  again(): Transmission {
    return { items: this.parts.flatMap(({ items }) => items), clear: true, format: this.format };
  }
}

function footprintOf(items: readonly Item[]): string | undefined {
  if (items.some(({ line, column, text }) => line === 0 || column === 0 || text.includes('^'))) return undefined;
  return items.map(({ line, column, text, field }) => `${line},${column},${text.length},${field?.length}`).join(' ');
}
