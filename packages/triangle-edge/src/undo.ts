type Numbers = Int32Array | Float64Array | Uint8Array;

/** The steps that take an edit back, should it have to be refused half way. */
export class Undo {
  private readonly steps: (() => void)[] = [];

  /** Call this before writing to part of an array. The array is named, not held, as it may be replaced by a longer one. */
  save<Key extends string>(owner: Record<Key, Numbers>, key: Key, start: number, length: number): void {
    const values = Array.from({ length }, (_, i) => owner[key][start + i]);
    this.steps.push(() => owner[key].set(values, start));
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
    while (this.steps.length > 0) this.steps.pop()?.();
  }
}
