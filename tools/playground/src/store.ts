/** Holds one immutable value, and tells each watcher when the parts that it depends on change. */
export class Store<State> {
  private readonly watchers: (() => void)[] = [];
  state: Readonly<State>;

  constructor(state: State) {
    this.state = state;
  }

  update(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const watcher of this.watchers) watcher();
  }

  /** Calls `react` now, and whenever an entry of `select` is no longer the same. */
  watch(select: (state: State) => unknown[], react: (state: State) => void): void {
    let seen: unknown[] | undefined;
    const watcher = (): void => {
      const parts = select(this.state);
      if (seen?.every((part, i) => Object.is(part, parts[i]))) return;
      seen = parts;
      react(this.state);
    };
    this.watchers.push(watcher);
    watcher();
  }
}
