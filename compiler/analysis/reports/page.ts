// The regions of a page, and whether each group fits its own.
import type { PageLimits } from '../../../runtime/cobol/report/description.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badGroup, badReport } from '../../diagnostics/reports.ts';
import type { ReportEntry } from '../../syntax/ast/reports.ts';
import type { Group } from './model.ts';

/** The standard's three digits, with room for labels printed as one long page. */
const MAX_LINES = 9999;

export function pageLimits({ page, name, at }: ReportEntry): PageLimits | undefined {
  if (!page) return undefined;
  const { limit, heading = 1, firstDetail = heading } = page;
  const { lastDetail = page.footing ?? limit, footing = lastDetail } = page;
  const order = [1, heading, firstDetail, lastDetail, footing, limit, MAX_LINES];
  if (order.some((line, index) => line < order[index - 1])) {
    const cure = `Keep 1 <= HEADING <= FIRST DETAIL <= LAST DETAIL <= FOOTING <= PAGE LIMIT <= ${MAX_LINES}.`;
    reject(badReport(name, 'has its page regions out of order', cure), at);
  }
  return { limit, heading, firstDetail, lastDetail, footing };
}

/** Only what could not be printed at all is refused: period compilers let a group stray from its region. */
export function checkFit({ entry, type, lines }: Group, page: PageLimits | undefined): void {
  const refuse = (why: string): never => reject(badGroup(why), entry.at);
  const positions = [...lines.map(({ position }) => position), entry.nextGroup ?? { plus: 0 }];
  if (positions.some((each) => each !== 'page' && Object.values(each)[0] > MAX_LINES)) {
    refuse(`has a line number above ${MAX_LINES}`);
  }
  if (!page) {
    const isPaged = positions.some((each) => each === 'page' || 'at' in each) || lines.some((line) => line.onNextPage);
    if (isPaged || type[0] === 'P') refuse('is placed on a page, but its RD has no PAGE clause');
    return;
  }
  const isBody = type === 'DE' || type[0] === 'C';
  const isFooting = type === 'PF' || (type === 'RF' && !lines[0]?.onNextPage);
  let line = isBody ? page.firstDetail : isFooting ? page.footing : page.heading - 1;
  for (const [index, { position, onNextPage }] of lines.entries()) {
    if (index > 0 && onNextPage) refuse('may have NEXT PAGE only on its first line');
    if ('at' in position && (position.at < 1 || (index > 0 && position.at < line)))
      refuse('has its lines out of order');
    line = 'at' in position ? position.at : line + (isBody && index === 0 ? 0 : position.plus);
  }
  if (lines.length > 0 && line > page.limit) refuse(`reaches line ${line}, but the page has ${page.limit}`);
}
