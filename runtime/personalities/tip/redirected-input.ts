/** 1.35 Redirection and the Command Line. */
const MAX_DEPTH = 3;

/** The `.IN` files of a process. Lines come from the one opened last. */
export class RedirectedInput {
  private files: Iterator<string, undefined>[] = [];

  get isOpen(): boolean {
    return this.files.length > 0;
  }

  /** Identifies the file that lines now come from, for `close`. */
  get current(): object | undefined {
    return this.files.at(-1);
  }

  /** False if too many are open. */
  open(lines: readonly string[]): boolean {
    return this.files.length < MAX_DEPTH && this.files.push(lines.values()) > 0;
  }

  /** Closes each file that it finds at its end. */
  nextLine(): string | undefined {
    for (let file; (file = this.files.at(-1)); this.files.pop()) {
      const line = file.next().value;
      if (line !== undefined) return line.trimEnd();
    }
    return undefined;
  }

  /** False if it was not open. */
  close(file = this.current): boolean {
    const before = this.files.length;
    this.files = this.files.filter((each) => each !== file);
    return this.files.length < before;
  }

  closeAll(): void {
    this.files = [];
  }
}
