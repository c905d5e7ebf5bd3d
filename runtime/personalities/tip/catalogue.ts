// Finds transactions and screen formats by name, in a user's order of search.
import type { Waiting } from '../../cobol/waiting.ts';
import { FieldData } from '../../screen/field-data.ts';
import { Format } from '../../screen/format.ts';
import type { Identity } from './identity.ts';
import { UNIVERSAL_GROUP } from './keys.ts';
import type { TipApplication } from './keys.ts';
import type { Process } from './process.ts';
import { Status } from './status.ts';

export interface SuppliedTransaction {
  /** Whether the manifest's `operatorSecurity` guards it. */
  operator?: boolean;
  run(process: Process): Waiting;
}

export interface Transaction {
  name: string;
  /** A PROGRAM-ID, or one of the monitor's own. */
  program: string | SuppliedTransaction;
  /** The lengths of the program's USING records: PIB, CDA, MCS, WORK-AREA and GDA, as far as it names them. */
  recordLengths: readonly number[];
  /** Sizes of the areas, where they are not those of the records. */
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
  data: readonly FieldData[] = [];
}

export class Catalogue {
  readonly transactions = new Map<string, Transaction>();
  private readonly supplied = new Map<string, Transaction>();
  /** By name, then by group. */
  private readonly formats = new Map<string, Map<string, McsFormat>>();

  constructor(
    { transactions, screens, settings, page, kernel }: TipApplication,
    supplied: Readonly<Record<string, SuppliedTransaction>>,
  ) {
    for (const [name, entry] of transactions) {
      const parameters = kernel.programs.find(entry.program)?.parameters;
      const recordLengths = parameters?.map(({ length }) => length);
      if (recordLengths) this.transactions.set(name, { ...entry, name, recordLengths, files: entry.files ?? [] });
    }
    for (const [name, program] of Object.entries(supplied)) {
      const security = program.operator ? settings.operatorSecurity : 255;
      const options = { commandLine: true, security, group: UNIVERSAL_GROUP, background: true, files: [] };
      this.supplied.set(name, { name, program, recordLengths: [], ...options });
    }
    for (const definition of screens) {
      const format = new McsFormat(definition);
      format.data = definition.fields.map((field) => new FieldData(field, page, settings));
      const byGroup = this.formats.get(definition.name) ?? new Map<string, McsFormat>();
      this.formats.set(definition.name, byGroup.set(definition.group ?? UNIVERSAL_GROUP, format));
    }
  }

  /** The transaction, or the status that says why this user cannot run it. */
  transaction(name: string, user: Identity): Transaction | Status {
    const own = this.transactions.get(name);
    const found = own && user.searchOrder.includes(own.group) ? own : this.supplied.get(name);
    if (!found) return Status.NOT_FOUND;
    return user.security > found.security ? Status.SECURITY : found;
  }

  format(name: string, user: Identity): McsFormat | undefined {
    const byGroup = this.formats.get(name.includes('_') ? name.replaceAll('_', user.language) : name);
    for (const group of user.searchOrder) {
      const format = byGroup?.get(group);
      if (format) return format;
    }
    return undefined;
  }
}
