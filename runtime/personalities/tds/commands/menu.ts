// TDS COBOL Programmer's Guide, 14.2.2.3 MENU.
import type { Session } from '../session.ts';

const LINES_A_PAGE = 18;

/** One page of the transactions that a user may run. */
export class Menu {
  private readonly ids: string[];
  private readonly pages: number;
  private readonly page: number;

  constructor(
    private readonly session: Session,
    page = 1,
  ) {
    const { system, user } = session;
    const mayRun = (id: string): boolean =>
      system.command(id) !== undefined && system.correspondents.mayRun(user, system.entryOf(id));
    this.ids = [...system.application.transactions.keys()].filter(mayRun);
    this.pages = Math.max(1, Math.ceil(this.ids.length / LINES_A_PAGE));
    this.page = Math.min(Math.max(page, 1), this.pages);
  }

  get text(): string {
    const { system } = this.session;
    const lines = this.shown.map(
      (id, index) => `${String(index + 1).padStart(2)}  ${id.padEnd(8)}  ${system.entryOf(id).prompt ?? ''}`,
    );
    return [`${this.page}/${this.pages}  ${system.settings.tdsName}`, ...lines, '-->'].join('\n');
  }

  /** The next page to show, or the command that the reply stands for; that is empty if the user has left the menu. */
  answer(reply: string): Menu | string {
    const text = reply.trim();
    const [, move, count] = /^([<>=]?) *(\d*)$/.exec(text) ?? [];
    if (text === '/' || text === ';' || (text === '' && this.pages === 1)) return '';
    if (move === undefined) return reply;
    if (move === '' && count) return this.shown[Number(count) - 1] ?? this;
    if (move === '=') return new Menu(this.session, Number(count) || this.pages);
    return new Menu(this.session, this.page + (move === '<' ? -1 : 1) * Number(count || 1));
  }

  private get shown(): string[] {
    return this.ids.slice((this.page - 1) * LINES_A_PAGE, this.page * LINES_A_PAGE);
  }
}
