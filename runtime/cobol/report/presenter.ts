// Places report groups on pages, by the presentation rules of COBOL-85's Report Writer module.
import { Carriage } from './carriage.ts';
import type { PageLimits, ReportDescription, ReportGroup, Steps } from './description.ts';

export class Presenter {
  /** Set by SUPPRESS, in a USE procedure. */
  suppressed = false;
  /** The details whose GROUP INDICATE items have been shown since the last control break or new page. */
  readonly indicated = new Set<ReportGroup>();
  private readonly carriage: Carriage;
  private bodyOnPage = false;
  /** A NEXT GROUP line that had already been passed, kept for the next page. */
  private savedLine = 0;
  private lastPrinted = 0;

  constructor(private readonly report: ReportDescription) {
    this.carriage = new Carriage(report);
  }

  private get line(): number {
    return this.report.lineCounter.get();
  }

  private set line(line: number) {
    this.report.lineCounter.set(line);
  }

  *begin(): Steps {
    const { reportHeading: group, page } = this.report;
    if (group && (yield* this.prepare(group))) {
      yield* this.printAfter(group, (page?.heading ?? 1) - 1);
      if (group.nextGroup === 'page' && page) yield* this.turnPage(page);
      else this.skip(group);
    }
    yield* this.pageHeading();
  }

  /** A control heading, detail or control footing. Of several footings, only the last one's NEXT GROUP counts. */
  *body(group: ReportGroup | undefined, kind: 'detail' | 'footing', obeysNextGroup = true): Steps {
    if (!group || !(yield* this.prepare(group))) return;
    const { page } = this.report;
    if (!page) {
      yield* this.printAfter(group, this.line);
      if (obeysNextGroup) this.skip(group);
      return;
    }
    yield* this.makeRoom(group, page, kind === 'footing' ? page.footing : page.lastDetail);
    yield* this.print(group, this.firstBodyLine(group, page));
    this.bodyOnPage = true;
    if (obeysNextGroup) this.skipInBody(group, page);
  }

  *end(): Steps {
    const { reportFooting: group, page } = this.report;
    yield* this.pageFooting();
    if (group && (yield* this.prepare(group))) {
      if (page && group.onNextPage) yield* this.turnPage(page);
      yield* this.printAfter(group, page && !group.onNextPage ? Math.max(this.line, page.footing) : this.line);
    }
    yield* this.carriage.endPage(page?.limit ?? this.lastPrinted);
  }

  /** Runs the group's USE procedure, and tells whether the group is to be printed. */
  private *prepare(group: ReportGroup): Steps<boolean> {
    this.suppressed = false;
    if (group.use !== undefined) yield group.use;
    return !this.suppressed && group.lines.length > 0;
  }

  private *makeRoom(group: ReportGroup, page: PageLimits, lowestLine: number): Steps {
    const fits = (): boolean => {
      const first = this.firstBodyLine(group, page);
      return 'at' in group.lines[0].position ? this.line < first : lastLineOf(group, first) <= lowestLine;
    };
    if (this.bodyOnPage && (group.onNextPage || !fits())) yield* this.advancePage(page);
    if (this.bodyOnPage || this.savedLine === 0) return;
    this.line = this.savedLine;
    this.savedLine = 0;
    if (!fits()) yield* this.advancePage(page);
  }

  /** The first body group of a page starts at its top, whatever distance it asks for. */
  private firstBodyLine(group: ReportGroup, page: PageLimits): number {
    const { position } = group.lines[0];
    if ('at' in position) return position.at;
    if (this.line < page.firstDetail) return page.firstDetail;
    return this.line + (this.bodyOnPage ? position.plus : 1);
  }

  private *advancePage(page: PageLimits): Steps {
    yield* this.pageFooting();
    yield* this.turnPage(page);
    yield* this.pageHeading();
  }

  private *turnPage(page: PageLimits): Steps {
    yield* this.carriage.endPage(page.limit);
    this.report.pageCounter.set(this.report.pageCounter.get() + 1);
    this.line = 0;
    this.bodyOnPage = false;
    this.indicated.clear();
  }

  private *pageHeading(): Steps {
    const { pageHeading: group, page } = this.report;
    if (!group || !page || !(yield* this.prepare(group))) return;
    yield* this.printAfter(group, Math.max(this.line, page.heading - 1));
  }

  private *pageFooting(): Steps {
    const { pageFooting: group, page } = this.report;
    if (!group || !page || !(yield* this.prepare(group))) return;
    yield* this.printAfter(group, page.footing);
    this.skip(group);
  }

  private *printAfter(group: ReportGroup, line: number): Steps {
    const { position } = group.lines[0];
    yield* this.print(group, 'at' in position ? position.at : line + position.plus);
  }

  private *print(group: ReportGroup, firstLine: number): Steps {
    const indicate = !this.indicated.has(group);
    this.indicated.add(group);
    let line = firstLine;
    for (const [index, { position, compose, text, indicated = [] }] of group.lines.entries()) {
      if (index > 0) line = 'at' in position ? position.at : line + position.plus;
      this.line = this.lastPrinted = line;
      compose?.();
      const shown = Uint8Array.from(text());
      if (!indicate) for (const [start, end] of indicated) shown.fill(this.report.codePage.space, start, end);
      yield* this.carriage.print(line, shown);
    }
  }

  private skip({ nextGroup }: ReportGroup): void {
    if (nextGroup && nextGroup !== 'page') this.line = 'at' in nextGroup ? nextGroup.at : this.line + nextGroup.plus;
  }

  /** A skip that would leave the page's body stops at its end, where nothing more fits. */
  private skipInBody({ nextGroup }: ReportGroup, { footing }: PageLimits): void {
    if (!nextGroup) return;
    if (nextGroup === 'page') this.line = footing;
    else if ('plus' in nextGroup) this.line = Math.min(this.line + nextGroup.plus, footing);
    else if (this.line < nextGroup.at) this.line = nextGroup.at;
    else [this.line, this.savedLine] = [footing, nextGroup.at];
  }
}

function lastLineOf(group: ReportGroup, firstLine: number): number {
  const rest = group.lines.slice(1);
  return rest.reduce((line, { position }) => ('at' in position ? position.at : line + position.plus), firstLine);
}
