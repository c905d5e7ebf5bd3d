/** One run of the monitor's view of a disk that outlives it. It fails as it is told to. */
export class FaultyStore {
  /** Nothing gets through any more, in either direction. */
  crashed = false;
  full = false;
  /** What becomes of the next write: `fails`, `crash before` or `crash after` it is durable. */
  nextWrite;
  nextReadFails = false;
  private undoLastWrite = [];

  constructor(
    private readonly disk,
    private readonly random,
    /** `late` answers as a server does. `forgetful` is a planted fault: a crash takes back the last write. */
    private readonly ways,
    private readonly count,
  ) {}

  get(space, key) {
    return this.read(() => this.disk.get(space, key));
  }

  seek(space, relation, key) {
    return this.read(() => this.disk.seek(space, relation, key));
  }

  write(changes) {
    return this.answer(() => {
      if (changes.length === 0) return;
      const fate = this.full ? 'disk full' : this.nextWrite;
      this.nextWrite = undefined;
      if (fate === undefined || fate === 'crash after') this.apply(changes);
      if (fate === undefined) return;
      this.count(fate === 'fails' ? 'failed commit' : fate);
      if (fate.startsWith('crash')) this.crash();
      throw new Error(fate);
    });
  }

  close() {}

  crash() {
    if (!this.crashed && this.ways.forgetful) this.disk.write(this.undoLastWrite);
    this.crashed = true;
  }

  private apply(changes) {
    if (this.ways.forgetful) {
      this.undoLastWrite = changes.map(({ space, key }) => ({ space, key, value: this.disk.get(space, key) }));
    }
    this.disk.write(changes);
  }

  private read(reading) {
    return this.answer(() => {
      if (!this.nextReadFails) return reading();
      this.nextReadFails = false;
      this.count('failed read');
      throw new Error('bad sector');
    });
  }

  /** A late answer takes some turns of the event loop on its way there, and some on its way back. */
  private answer(work) {
    const guarded = () => {
      if (this.crashed) throw new Error('the power is off');
      return work();
    };
    if (!this.ways.late) return guarded();
    const [there, back] = [this.random.below(3), this.random.below(3)];
    return turns(there)
      .then(guarded)
      .finally(() => turns(back));
  }
}

export async function turns(count) {
  for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
}
