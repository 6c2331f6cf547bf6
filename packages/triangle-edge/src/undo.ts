type Numbers = Int32Array | Float64Array | Uint8Array;

/** The steps that take an edit back, should it have to be refused half way. */
export class Undo {
  /** Per number saved: the array's owner and name, and the index and value. Arrays may be replaced by longer ones. */
  private readonly owners: Record<string, Numbers>[] = [];
  private readonly names: string[] = [];
  private readonly entries: number[] = [];
  private readonly steps: (() => void)[] = [];

  /** Call this before writing to part of an array. */
  save<Name extends string>(owner: Record<Name, Numbers>, name: Name, start: number, length: number): void {
    const array = owner[name];
    for (let index = start; index < start + length; index++) {
      this.owners.push(owner);
      this.names.push(name);
      this.entries.push(index, array[index]);
    }
  }

  /** Remembers some fields as they are now. */
  saveFields<Owner extends object>(owner: Owner, keys: (keyof Owner)[]): void {
    const values = keys.map((key) => owner[key]);
    this.steps.push(() => keys.forEach((key, i) => (owner[key] = values[i])));
  }

  add(step: () => void): void {
    this.steps.push(step);
  }

  run(): void {
    for (let i = this.owners.length - 1; i >= 0; i--) {
      this.owners[i][this.names[i]][this.entries[2 * i]] = this.entries[2 * i + 1];
    }
    for (const step of this.steps.toReversed()) step();
  }
}
