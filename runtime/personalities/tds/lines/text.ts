// From the characters of a line-mode message to the lines that a terminal shows.
import type { Advancing } from '../../../cobol/files/file.ts';
import { BLINK } from '../storages.ts';
import type { Profile } from './profile.ts';

const TAB_WIDTH = 8;

/** Codes that drove a DKU7007, each with the characters that belong to it. */
const DEVICE_CODES = new RegExp(`\x13..|[\x1b\x1d].|[\x14\x1c${BLINK}]`, 'gs');

/** A segment with its line feeds. With no ADVANCING phrase it starts a new line. */
export function advanced(text: string, { when, by }: Advancing = { when: 'after', by: 1 }): string {
  const feeds = by === 'page' ? '\f' : '\n'.repeat(typeof by === 'number' ? Math.max(0, by) : 1);
  return when === 'after' ? feeds + text : text + feeds;
}

/** A terminal waits at the start of a line, so a message's first and last line feed are implied. */
export function withoutOuterFeeds(text: string): string {
  return text.replace(/^\r?\n|\r?\n$/g, '');
}

/** A list of lines for each page. Every page but the first starts on a clear screen. */
export function pagesOf(text: string, profile?: Profile): string[][] {
  const pages = text.replace(DEVICE_CODES, '').replaceAll('\x85', '\n').split('\f');
  return pages.map((page) => {
    if (page === '' && pages.length > 1) return [];
    return withoutOuterFeeds(page)
      .split('\n')
      .flatMap((line) => fold(printLine(line, profile), profile?.width));
  });
}

export function expandTabs(line: string, stops: readonly number[] = []): string {
  return line.split('\t').reduce((before, after) => {
    const stop = stops.find((column) => column > before.length + 1);
    return before.padEnd(stop ? stop - 1 : (Math.floor(before.length / TAB_WIDTH) + 1) * TAB_WIDTH) + after;
  });
}

/** What follows a carriage return is written over the start of the line. */
function printLine(line: string, profile: Profile | undefined): string {
  return line
    .split('\r')
    .map((run) => expandTabs(run.replace(/[^\P{Cc}\t]/gu, profile?.invalid ?? ''), profile?.tabs))
    .reduce((under, over) => over + under.slice(over.length))
    .trimEnd();
}

function fold(line: string, width = Infinity): string[] {
  if (line.length <= width) return [line];
  return Array.from({ length: Math.ceil(line.length / width) }, (_, row) => line.slice(row * width, (row + 1) * width));
}
