/** The triangles that have been written to, each once, and whether each was in the mesh before. */
export class ChangeLog {
  readonly triangles: number[] = [];
  readonly wasReal: boolean[] = [];
  private isListed = new Uint8Array(64);

  note(triangle: number, isReal: boolean): void {
    if (triangle >= this.isListed.length) {
      const longer = new Uint8Array(2 * triangle);
      longer.set(this.isListed);
      this.isListed = longer;
    }
    if (this.isListed[triangle]) return;
    this.isListed[triangle] = 1;
    this.triangles.push(triangle);
    this.wasReal.push(isReal);
  }

  /** Forgets all but the first so many. */
  truncate(length: number): void {
    while (this.triangles.length > length) {
      this.isListed[this.triangles.pop() as number] = 0;
      this.wasReal.pop();
    }
  }
}
