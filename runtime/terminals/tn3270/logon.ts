// The screen that a 3270 sees before it has a terminal.
import { WCC } from '../../screen/3270/codes.ts';
import type { Inbound } from '../../screen/3270/inbound.ts';
import type { Painter } from '../../screen/3270/painter.ts';
import type { Field, Look } from '../../screen/screen.ts';
import { LOGON_REFUSALS } from '../access/gate.ts';
import type { Gate } from '../access/gate.ts';
import { MAX_USER_NAME, PASSWORD_LENGTH } from '../access/users.ts';
import type { User } from '../access/users.ts';
import { LOGON_MS } from '../limits.ts';
import { takeTyping } from './conversation.ts';
import type { Line } from './line.ts';

export class Logon {
  private readonly user: Field = { row: 4, column: 14, length: MAX_USER_NAME, text: '', protected: false, look: {} };
  private readonly password: Field = {
    ...this.user,
    row: 5,
    length: PASSWORD_LENGTH.most,
    look: { intensity: 'hidden' },
  };
  private checking = false;

  constructor(
    private readonly line: Line,
    private readonly painter: Painter,
    private readonly gate: Gate,
    private readonly admit: (user: User) => void,
  ) {
    line.setDeadline(LOGON_MS, 'Nobody logged on in time');
    this.show('');
  }

  receive(inbound: Inbound | undefined): void {
    if (this.checking || (inbound && !takeTyping(this.line, this.painter, inbound))) return;
    if (inbound?.key === 'F3') this.line.end();
    else if (inbound?.key !== 'ENTER' || !this.user.text || !this.password.text) this.show('');
    else this.check().catch((error: unknown) => this.line.fail(error));
  }

  private async check(): Promise<void> {
    this.checking = true;
    const verdict = await this.gate.logOn(this.line.address, this.user.text, this.password.text);
    this.checking = false;
    if (typeof verdict === 'object') {
      this.line.clearDeadline();
      return this.admit(verdict);
    }
    this.show(LOGON_REFUSALS[verdict]);
    if (verdict === 'locked') this.line.end();
  }

  private show(complaint: string): void {
    const { screen } = this.painter;
    const write = (row: number, text: string, look: Look = {}): Field =>
      screen.place({ row, column: 3, length: text.length, text, protected: true, look });
    screen.clear();
    write(2, 'Log on to cobmon', { intensity: 'bright' });
    write(4, 'User');
    write(5, 'Password');
    write(7, complaint, { colour: 'red' });
    write(9, 'Enter Log on   F3 Disconnect');
    this.password.text = '';
    for (const field of [this.user, this.password]) screen.place(field);
    screen.cursor = { row: this.user.text ? this.password.row : this.user.row, column: this.user.column };
    this.line.send((stream) => this.painter.paint(stream, WCC.unlock | (complaint ? WCC.alarm : 0)));
  }
}
