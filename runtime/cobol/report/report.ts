// INITIATE, GENERATE and TERMINATE: control breaks, and the order of summing and printing.
import { Fault } from '../fault.ts';
import type { ControlLevel, ReportDescription, Steps } from './description.ts';
import { Presenter } from './presenter.ts';

const FINAL = 0;

interface ControlValue {
  bytes?: Uint8Array;
  value?: number | bigint;
}

export class Report {
  /** Present from INITIATE to TERMINATE. */
  private presenter: Presenter | undefined;
  /** The controls as they were at the last GENERATE; absent before the first. */
  private prior: ControlValue[] | undefined;

  constructor(private readonly description: ReportDescription) {}

  initiate(): void {
    const { name, controls, lineCounter, pageCounter } = this.description;
    if (this.presenter) throw new Fault('report', `The report ${name} was initiated again before its TERMINATE`);
    for (const control of controls) control.reset?.();
    lineCounter.set(0);
    pageCounter.set(1);
    this.presenter = new Presenter(this.description);
    this.prior = undefined;
  }

  /** Without the index of a detail, a summary: everything happens but the printing of the detail. */
  *generate(detail?: number): Steps {
    const { description } = this;
    const presenter = this.initiated('GENERATE');
    const broken = this.prior ? this.brokenLevel(this.prior) : FINAL;
    if (broken !== undefined) {
      const current = description.controls.map(valueOf);
      yield* this.prior ? this.withControls(this.prior, this.footings(presenter, broken)) : presenter.begin();
      this.prior = current;
      presenter.indicated.clear();
      for (const { heading } of description.controls.slice(broken)) yield* presenter.body(heading, 'detail');
    }
    description.sum?.();
    description.details[detail ?? 0]?.sum?.();
    if (detail !== undefined) yield* presenter.body(description.details[detail], 'detail');
  }

  *terminate(): Steps {
    const presenter = this.initiated('TERMINATE');
    if (this.prior) {
      yield* this.withControls(this.prior, this.footings(presenter, FINAL));
      yield* this.withControls(this.prior, presenter.end());
    }
    this.presenter = undefined;
  }

  suppress(): void {
    if (this.presenter) this.presenter.suppressed = true;
  }

  private initiated(verb: string): Presenter {
    if (this.presenter) return this.presenter;
    throw new Fault('report', `${verb} needs an INITIATE of the report ${this.description.name} first`);
  }

  /** The most major control that has changed. */
  private brokenLevel(prior: readonly ControlValue[]): number | undefined {
    const level = this.description.controls.findIndex((control, index) => hasChanged(control, prior[index]));
    return level < 0 ? undefined : level;
  }

  private *footings(presenter: Presenter, broken: number): Steps {
    const { controls } = this.description;
    for (let level = controls.length - 1; level >= broken; level--) {
      const { footing, reset } = controls[level];
      footing?.sum?.();
      yield* presenter.body(footing, 'footing', level === broken);
      reset?.();
    }
  }

  /** Footings speak of the group that has ended, so they see the controls as they were. */
  private *withControls(values: readonly ControlValue[], steps: Steps): Steps {
    const { controls } = this.description;
    const current = controls.map(valueOf);
    const restore = (all: readonly ControlValue[]): void =>
      controls.forEach((control, level) => control.bytes?.().set(all[level].bytes ?? []));
    restore(values);
    try {
      yield* steps;
    } finally {
      restore(current);
    }
  }
}

function valueOf(control: ControlLevel): ControlValue {
  return { bytes: control.bytes && Uint8Array.from(control.bytes()), value: control.value?.() };
}

function hasChanged(control: ControlLevel, prior: ControlValue): boolean {
  if (control.value) return String(control.value()) !== String(prior.value);
  return control.bytes?.().some((byte, index) => byte !== prior.bytes?.[index]) ?? false;
}
