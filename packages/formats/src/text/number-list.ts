/** A growing list of numbers. Readers grow with the rows they find, so a header's count never costs memory. */
export class NumberList<Values extends Float64Array | Int32Array | Uint32Array> {
  length = 0;
  private values: Values;

  constructor(private readonly Storage: new (length: number) => Values) {
    this.values = new Storage(16);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new this.Storage(2 * this.length);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  toArray(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}
