// Finds transactions and screen formats by name, in a user's order of search.
import type { CodePage } from '../../cobol/code-page.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { ScreenDefinition } from '../../screen/definition.ts';
import { FieldData } from '../../screen/field-data.ts';
import { Format } from '../../screen/format.ts';
import type { NumberStyle } from '../../screen/number-field.ts';
import type { Identity } from './identity.ts';
import { UNIVERSAL_GROUP } from './keys.ts';
import type { TipApplication } from './keys.ts';
import type { Process } from './process.ts';
import { Status } from './status.ts';

/** The highest level at which any terminal may operate the system, where the manifest has no `operatorSecurity`. */
const TRUSTED_SECURITY = 9;

export interface SuppliedTransaction {
  /** It is for operators: `typed` if an application's program may still call it for anyone. */
  operator?: 'typed' | 'always';
  run(process: Process): Waiting;
}

export interface Transaction {
  name: string;
  /** A PROGRAM-ID, or one of the monitor's own. */
  program: string | SuppliedTransaction;
  /** Sizes of the areas, where they are not those of the program's USING records. */
  cda?: number;
  mcs?: number;
  work?: number;
  commandLine: boolean;
  security: number;
  group: string;
  background: boolean;
  files: readonly string[];
}

/** A screen format, with the editing of each of its data fields. */
export class McsFormat extends Format {
  readonly data: readonly FieldData[];
  /** As PIB-LAST-MCS-NAME. */
  readonly name = new Uint8Array(8);

  constructor(definition: ScreenDefinition, page: CodePage, style: NumberStyle) {
    super(definition, style.currency);
    this.data = definition.fields.map((field) => new FieldData(field, page, style));
    page.write(definition.name, this.name, 0, this.name.length);
  }
}

export class Catalogue {
  readonly transactions = new Map<string, Transaction>();
  private readonly supplied = new Map<string, Transaction>();
  /** By name, then by group. */
  private readonly formats = new Map<string, Map<string, McsFormat>>();
  private screens: readonly ScreenDefinition[] | undefined;

  constructor(
    private readonly application: TipApplication,
    supplied: Readonly<Record<string, SuppliedTransaction>>,
  ) {
    for (const [name, entry] of application.transactions) this.transactions.set(name, { ...entry, name });
    for (const [name, program] of Object.entries(supplied)) {
      const security = (program.operator && application.settings.operatorSecurity) ?? 255;
      const options = { commandLine: true, security, group: UNIVERSAL_GROUP, background: true, files: [] };
      this.supplied.set(name, { name, program, ...options });
    }
  }

  /** The transaction, or the status that says why this user cannot run it. */
  transaction(name: string, user: Identity, how: 'typed' | 'called' = 'typed'): Transaction | Status {
    const own = this.transactions.get(name);
    const found = own && user.searchOrder.includes(own.group) ? own : this.supplied.get(name);
    if (!found) return Status.NOT_FOUND;
    return user.security > found.security || this.isForOperators(found, user, how) ? Status.SECURITY : found;
  }

  format(name: string, user: Identity): McsFormat | undefined {
    if (this.screens !== this.application.screens) this.prepareFormats();
    const byGroup = this.formats.get(name.includes('_') ? name.replaceAll('_', user.language) : name);
    for (const group of user.searchOrder) {
      const format = byGroup?.get(group);
      if (format) return format;
    }
    return undefined;
  }

  /** Unless the manifest says who may, being able to reach a listener is not enough to operate the system. */
  private isForOperators({ program }: Transaction, user: Identity, how: 'typed' | 'called'): boolean {
    if (typeof program === 'string' || this.application.settings.operatorSecurity !== undefined) return false;
    const isGuarded = program.operator === 'always' || program.operator === how;
    return isGuarded && user.unprivileged === true && user.security > TRUSTED_SECURITY;
  }

  /** The application's screens are replaced when it is rebuilt while running. */
  private prepareFormats(): void {
    const { screens, page, settings } = this.application;
    this.screens = screens;
    this.formats.clear();
    for (const definition of screens) {
      const byGroup = this.formats.get(definition.name) ?? new Map<string, McsFormat>();
      byGroup.set(definition.group ?? UNIVERSAL_GROUP, new McsFormat(definition, page, settings));
      this.formats.set(definition.name, byGroup);
    }
  }
}
