/** Numbered boxes, in an order that can be rearranged. */
export class BoxList {
  /** minX, minY, maxX, maxY per slot. */
  readonly boxes: Float64Array;
  /** The number of the box in each slot. */
  readonly items: Uint32Array;

  constructor(boxes: Float64Array) {
    this.boxes = boxes;
    this.items = new Uint32Array(boxes.length / 4).map((_, slot) => slot);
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
    return sizes > 0 ? (greatest - least) / sizes : greatest - least;
  }

  private center(slot: number, axis: number): number {
    return (this.boxes[4 * slot + axis] + this.boxes[4 * slot + axis + 2]) / 2;
  }

  private swap(first: number, second: number): void {
    const { boxes, items } = this;
    const item = items[first];
    items[first] = items[second];
    items[second] = item;
    for (let offset = 0; offset < 4; offset++) {
      const value = boxes[4 * first + offset];
      boxes[4 * first + offset] = boxes[4 * second + offset];
      boxes[4 * second + offset] = value;
    }
  }
}
