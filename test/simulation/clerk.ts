import { fillField } from '../../runtime/screen/keyboard.ts';

/** Someone at a terminal, who types slips and notes what the screen says of each. */
export class Clerk {
  private slip;

  constructor(
    readonly port,
    private readonly transaction,
    /** Called with a slip and its outcome, at the moment when the terminal shows it. */
    seen,
  ) {
    port.listen(({ type }) => {
      const outcome = type === 'painted' && this.field('SLIP-OUTCOME')?.text.trim();
      if (!outcome || Number(this.field('SLIP-NUMBER').text) !== this.slip?.number) return;
      seen(this.slip, outcome);
      this.slip = undefined;
    });
  }

  /** Types a slip; or at the command line, the transaction's name. Does nothing without the turn. */
  work(nextSlip) {
    const { port } = this;
    if (!port.hasTurn) return;
    if (port.screen.format !== 'SLIP') {
      this.slip = undefined;
      port.press('ENTER', { line: this.transaction });
      return;
    }
    const { number, account, teller, cents } = (this.slip = nextSlip());
    const typed = { NUMBER: number, ACCOUNT: account, TELLER: teller, AMOUNT: (cents / 100).toFixed(2) };
    for (const [name, value] of Object.entries(typed)) fillField(this.field(`SLIP-${name}`), String(value));
    port.press('ENTER');
  }

  private field(name) {
    return this.port.screen.fields.find((field) => field.name === name);
  }
}
