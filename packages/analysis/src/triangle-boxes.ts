/** The triangles' bounding boxes, in an order that can be rearranged. */
export class TriangleBoxes {
  /** minX, minY, maxX, maxY per slot. */
  readonly boxes: Float64Array;
  /** The triangle in each slot. */
  readonly triangles: Uint32Array;

  constructor(points: ArrayLike<number>, corners: ArrayLike<number>) {
    this.triangles = new Uint32Array(corners.length / 3).map((_, slot) => slot);
    this.boxes = new Float64Array(4 * this.triangles.length);
    for (let slot = 0; slot < this.triangles.length; slot++) {
      for (let axis = 0; axis < 2; axis++) {
        const a = points[2 * corners[3 * slot] + axis];
        const b = points[2 * corners[3 * slot + 1] + axis];
        const c = points[2 * corners[3 * slot + 2] + axis];
        this.boxes[4 * slot + axis] = Math.min(a, b, c);
        this.boxes[4 * slot + axis + 2] = Math.max(a, b, c);
      }
    }
  }

  /** Rearranges the slots from `start` up to `end` so that those before `middle` lie to one side of the others. */
  split(start: number, middle: number, end: number): void {
    const axis = this.spread(start, end, 0) >= this.spread(start, end, 1) ? 0 : 1;
    // Quickselect. The pivots are scattered, as meshes come in orders that would defeat a fixed choice.
    for (let low = start, high = end - 1, seed = middle; low < high;) {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      const pivot = this.center(low + Math.floor((seed / 2 ** 32) * (high - low + 1)), axis);
      let left = low;
      let right = high;
      while (left <= right) {
        while (this.center(left, axis) < pivot) left++;
        while (this.center(right, axis) > pivot) right--;
        if (left <= right) this.swap(left++, right--);
      }
      if (right < middle) low = left;
      if (middle < left) high = right;
    }
  }

  /** How far apart the centers are, relative to the boxes' sizes, so that long boxes are split along their length. */
  private spread(start: number, end: number, axis: number): number {
    let least = Infinity;
    let greatest = -Infinity;
    let sizes = 0;
    for (let slot = start; slot < end; slot++) {
      const center = this.center(slot, axis);
      if (center < least) least = center;
      if (center > greatest) greatest = center;
      sizes += this.boxes[4 * slot + axis + 2] - this.boxes[4 * slot + axis];
    }
    return (greatest - least) / sizes;
  }

  private center(slot: number, axis: number): number {
    return (this.boxes[4 * slot + axis] + this.boxes[4 * slot + axis + 2]) / 2;
  }

  private swap(first: number, second: number): void {
    const { boxes, triangles } = this;
    const triangle = triangles[first];
    triangles[first] = triangles[second];
    triangles[second] = triangle;
    for (let offset = 0; offset < 4; offset++) {
      const value = boxes[4 * first + offset];
      boxes[4 * first + offset] = boxes[4 * second + offset];
      boxes[4 * second + offset] = value;
    }
  }
}
