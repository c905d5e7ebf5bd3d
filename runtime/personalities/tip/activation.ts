// One run of a transaction program, and its areas (1.4 Program Execution Stack).
import { areaArgument } from '../../cobol/argument.ts';
import type { Argument } from '../../cobol/argument.ts';
import type { MonitoredUnit } from '../../cobol/run-unit.ts';
import { ControlBlock } from '../../monitor/control-block.ts';
import type { Transaction } from './catalogue.ts';
import { PIB, PIB_LENGTH } from './pib.ts';
import type { Pib } from './pib.ts';
import type { System } from './system.ts';

const CDA_UNIT = 256;
const MAX_INCREMENT = 32_767;
const UPSI = PIB['PIB-RPG-UPSI'].offset;

export class Activation {
  readonly pib: Pib;
  readonly cda: Uint8Array;
  readonly mcs: Uint8Array;
  readonly work: Uint8Array;
  /** Whether a command started its level, so that no program will be there to finish its transaction. */
  outermost = false;
  /** Started by TIPDXC: it runs once input has come. */
  delayed = false;
  /** Whether file control has been told of it. */
  started = false;
  /** Its program, and the subroutines that it has called. */
  unit: MonitoredUnit | undefined;
  inSubprogram = false;
  /** From TIPMSGEO: the text's address, not its value. */
  deferredError: Uint8Array | undefined;

  private constructor(
    readonly transaction: Transaction,
    readonly sizes: { cda: number; mcs: number; work: number },
    private readonly recordLengths: readonly number[],
    private readonly system: System,
  ) {
    // A record may be declared longer than its area. It gets the storage, so that it cannot reach anything else.
    const [pib = 0, cda = 0, mcs = 0, work = 0] = recordLengths;
    this.pib = new ControlBlock(PIB, new Uint8Array(Math.max(pib, PIB_LENGTH)), system.page);
    this.cda = new Uint8Array(Math.max(cda, sizes.cda));
    this.mcs = new Uint8Array(Math.max(mcs, sizes.mcs));
    this.work = new Uint8Array(Math.max(work, sizes.work));
  }

  /** New areas, all low-values. */
  static of(transaction: Transaction, system: System, increments = { cda: 0, work: 0 }): Activation {
    const recordLengths = recordLengthsOf(transaction, system);
    const [, cda = 0, mcs = 0, work = 0] = recordLengths;
    const sizes = {
      cda: wholeUnits(Math.max(CDA_UNIT, (transaction.cda ?? cda) + increments.cda)),
      mcs: transaction.mcs ?? mcs,
      work: (transaction.work ?? work) + increments.work,
    };
    const activation = new Activation(transaction, sizes, recordLengths, system);
    const { pib } = activation;
    pib.setNumber('PIB-CDA-SIZE', sizes.cda);
    pib.setNumber('PIB-CDA-LENGTH', sizes.cda);
    pib.setNumber('PIB-MCS-SIZE', sizes.mcs);
    pib.setNumber('PIB-WRK-SIZE', sizes.work);
    pib.setText('PIB-LOCK-INDICATOR', ' ');
    pib.setText('PIB-WDEL-INDICATOR', 'N');
    return activation;
  }

  /** The activation that this one transfers to: new areas, with a copy of the CDA and the UPSI byte. */
  successor(transaction: Transaction): Activation {
    const increments = { cda: this.takeIncrement('PIB-CDA-I'), work: this.takeIncrement('PIB-WRK-I') };
    const next = Activation.of(transaction, this.system, increments);
    next.receive(this);
    return next;
  }

  /** For TIPJUMP: another program, with the areas as they are. */
  continuation(transaction: Transaction): Activation {
    const areas = this.areas();
    const lengths = recordLengthsOf(transaction, this.system);
    areas.forEach((area, index) => (lengths[index] = Math.max(area.length, lengths[index] ?? 0)));
    const next = new Activation(transaction, this.sizes, lengths, this.system);
    next.areas().forEach((area, index) => area.set(areas[index]));
    return next;
  }

  /** Takes the CDA and the UPSI byte of a program that is calling this one, or returning to it. */
  receive(from: Activation): void {
    this.cda.set(from.cda.subarray(0, Math.min(this.cdaLength, from.cdaLength)));
    this.pib.bytes[UPSI] = from.pib.bytes[UPSI];
  }

  /** PIB, CDA, MCS and WORK-AREA. */
  areas(): Uint8Array[] {
    return [this.pib.bytes, this.cda, this.mcs, this.work];
  }

  using(): Argument[] {
    return [...this.areas(), this.system.gda(this.recordLengths[4])].map(areaArgument);
  }

  private get cdaLength(): number {
    return Math.min(wholeUnits(this.pib.number('PIB-CDA-LENGTH')), this.sizes.cda);
  }

  private takeIncrement(field: 'PIB-CDA-I' | 'PIB-WRK-I'): number {
    const increment = Math.min(this.pib.number(field), MAX_INCREMENT);
    this.pib.setNumber(field, 0);
    return increment;
  }
}

/** Of the program's USING records, as far as it names them. */
function recordLengthsOf({ program }: Transaction, { kernel }: System): number[] {
  return (typeof program === 'string' && kernel.programs.find(program)?.parameters.map(({ length }) => length)) || [];
}

function wholeUnits(bytes: number): number {
  return Math.ceil(bytes / CDA_UNIT) * CDA_UNIT;
}
