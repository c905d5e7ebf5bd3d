// Gives every item its offset and length.
import { longerRedefines, tooLarge } from '../diagnostics/data.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import type { Area, Item } from './model.ts';
import { WORD_LENGTH } from './usage.ts';

/** GnuCOBOL's limit, and twice that of IBM's compilers. */
const MAX_RECORD_BYTES = 256 * 2 ** 20;
/** Offsets stay well within 32 bits, and a mistyped OCCURS cannot take the machine's memory. */
const MAX_AREA_BYTES = 1024 * 2 ** 20;
const RECORD_BOUNDARY = 8;

/** Adds records that share one piece of storage to the end of an area. */
export function allocate(area: Area, records: readonly Item[], leastLength = 0): void {
  const start = roundUp(area.length, RECORD_BOUNDARY);
  let end = start + leastLength;
  for (const record of records) {
    const recordEnd = area.owner.source.diagnostics.attempt(() => {
      const placed = place(record, start, area);
      if (placed - start > MAX_RECORD_BYTES) reject(tooLarge(record.name, MAX_RECORD_BYTES), record.at);
      return placed > MAX_AREA_BYTES ? reject(tooLarge('The program', MAX_AREA_BYTES), record.at) : placed;
    });
    record.broken ||= recordEnd === undefined;
    end = Math.max(end, recordEnd ?? start);
  }
  for (const record of records) {
    record.end = end;
    area.records.push(record);
  }
  area.length = end;
}

/** Returns where the item's last occurrence ends. */
function place(item: Item, start: number, area: Area): number {
  item.area = area;
  item.offset = start;
  if (item.category === 'group') item.length = placeChildren(item, area) - start;
  // ICL gives a SYNCHRONIZED item whole words, even one of characters.
  const fillsWords = item.category !== 'group' && boundaryOf(item, area) > 1 && usesWords(area);
  const size = fillsWords ? roundUp(item.length, WORD_LENGTH) : item.length;
  if (fillsWords && item.entry.synchronized === 'RIGHT') item.offset += size - item.length;
  if (!item.table) return start + size;
  item.table.stride = roundUp(size, widestBoundary(item, area));
  if (item.category === 'group') item.length = item.table.stride;
  return start + item.table.stride * item.table.max;
}

function placeChildren(group: Item, area: Area): number {
  let end = group.offset;
  let start = end;
  for (const child of group.children) {
    if (!child.redefines) start = roundUp(end, boundaryOf(child, area));
    const childEnd = place(child, start, area);
    if (child.redefines && childEnd > end && !child.broken && !child.redefines.broken) {
      area.owner.source.diagnostics.report(longerRedefines(child.name, child.redefines.name), child.at);
    }
    end = Math.max(end, childEnd);
  }
  return end;
}

/** Slack bytes go before a group whose first item needs them, and not inside it. */
function boundaryOf(item: Item, area: Area): number {
  if (item.children.length > 0) return boundaryOf(item.children[0], area);
  const { format, entry } = item;
  if (!entry.synchronized) return 1;
  if (usesWords(area)) return WORD_LENGTH;
  if (!format || format.usage === 'zoned' || format.usage === 'packed' || format.length === 3) return 1;
  return Math.min(format.length, area.owner.source.options.dialect.widestBoundary);
}

function widestBoundary(item: Item, area: Area): number {
  return item.children.reduce((widest, child) => Math.max(widest, widestBoundary(child, area)), boundaryOf(item, area));
}

function usesWords(area: Area): boolean {
  return area.owner.source.options.dialect.comp === 'word';
}

function roundUp(offset: number, boundary: number): number {
  return Math.ceil(offset / boundary) * boundary;
}
