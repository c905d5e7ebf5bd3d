// Which of a copybook's redefinitions describes a given record.
import type { ItemLayout } from '../../compiler/compilation.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { Refusal } from '../errors.ts';
import { descendants } from '../records/cells.ts';
import type { Cell } from '../records/cells.ts';
import { canonical, RecordCodec } from '../records/index.ts';
import { readValue } from '../records/values.ts';

const CHOICE = /^\s*(\S+)(?:\s+when\s+([^=]+?)\s*=\s*(.*?))?\s*$/is;

interface Choice {
  item: string;
  when?: { cell: Cell; value: string };
}

export class Views {
  private readonly codecs = new Map<string, RecordCodec>();
  private readonly choices: Choice[];
  /** The names inside items that redefine or are redefined. Only these tell one view from another. */
  private readonly telling: Set<string>;

  /** The first record is the usual one. */
  constructor(
    readonly records: readonly ItemLayout[],
    private readonly page: CodePage,
    use: readonly string[] = [],
  ) {
    const alternatives = [records, ...records.flatMap(descendants).map(({ children }) => children)].flatMap(
      (siblings) =>
        siblings.filter((item, i) =>
          siblings === records ? records.length > 1 : item.redefines || siblings[i + 1]?.redefines,
        ),
    );
    this.telling = new Set(alternatives.flatMap(descendants).map(({ name }) => name));
    this.telling.delete('FILLER');
    this.choices = use.map((text) => this.parseChoice(text));
  }

  get hasChoices(): boolean {
    return this.choices.length > 0;
  }

  codec(chosen: readonly string[]): RecordCodec {
    const key = chosen.join();
    const codec = this.codecs.get(key) ?? new RecordCodec(this.records, this.page, chosen);
    // Rows with many redefinitions, filled at random, must not fill the memory.
    if (this.codecs.size < 1000) this.codecs.set(key, codec);
    return codec;
  }

  /** The items chosen for a record whose bytes are in this code page. */
  chosenFor(bytes: Uint8Array, page = this.page): string[] {
    const holds = ({ cell, value }: NonNullable<Choice['when']>): boolean => {
      const held = readValue(cell, bytes, page);
      return typeof held === 'number' ? held === Number(value) : held === value;
    };
    return this.choices.filter(({ when }) => !when || holds(when)).map(({ item }) => item);
  }

  /** The view that has the most of these names, which may have qualifiers and subscripts. */
  codecWith(names: Iterable<string>): RecordCodec {
    const chosen = new Set(this.always());
    if (this.telling.size > 0) {
      for (const name of names) {
        for (const word of canonical(name).split(/ OF |\(.*/)) if (this.telling.has(word)) chosen.add(word);
      }
    }
    return this.codec([...chosen]);
  }

  /** The cells of every view that the choices can give. */
  columns(): Cell[] {
    const cells = [[], ...this.choices.map(({ item }) => [item])].flatMap(
      (more) => this.codec([...this.always(), ...more]).cells,
    );
    const conditional = this.choices.filter(({ when }) => when).map(({ item }) => item);
    return uniqueByName([...cells, ...this.codec([...this.always(), ...conditional]).cells]);
  }

  /** The cells of every view. */
  allCells(): Cell[] {
    return uniqueByName([[], ...[...this.telling].map((name) => [name])].flatMap((chosen) => this.codec(chosen).cells));
  }

  /** The cells that every record has, whichever redefinitions describe it and however long its table. */
  certainCells(): Cell[] {
    if (this.records.length > 1) return [];
    return this.codec([]).cells.filter(({ item, occurrence }) => !occurrence && !this.telling.has(item.name));
  }

  private always(): string[] {
    return this.choices.filter(({ when }) => !when).map(({ item }) => item);
  }

  private parseChoice(text: string): Choice {
    const [, written, field, value] = CHOICE.exec(text) ?? [];
    if (!written) throw new Refusal(`"${text}" is not a choice. Write ITEM, or ITEM when FIELD=VALUE.`);
    const item = canonical(written);
    const codec = this.codec([item]);
    if (!field) return { item };
    const cell = this.codec([]).cell(field) ?? codec.cell(field);
    if (!cell) throw new Refusal(`The copybook has no elementary item ${field}.`);
    return { item, when: { cell, value: value.replace(/^(["'])(.*)\1$/s, '$2') } };
  }
}

function uniqueByName(cells: readonly Cell[]): Cell[] {
  return [...new Map(cells.map((cell) => [cell.name, cell])).values()];
}
