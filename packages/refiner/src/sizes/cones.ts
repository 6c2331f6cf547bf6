import { distanceToLine, fractionAlongLine } from '../spatial/line.js';
import { ValueTree } from '../spatial/value-tree.js';

/** A source's fields: its start, the offset to its end, and the size at each. */
const X = 0;
const Y = 1;
const DX = 2;
const DY = 3;
const START_SIZE = 4;
const END_SIZE = 5;
const FIELDS = 6;

/** A long line's box would cover too much, so it is cut into pieces about as wide as its size takes to double. At most: */
const PIECES_PER_LINE = 64;
const MOST_PIECES = 500_000;
/** In sizes. Boxes of no width would make the shape of the tree, and so its choice among near ties, depend on the scale. */
const PADDING = 1e-3;

/** Points and lines that each want a size, which rises by `growth` with the distance from them. */
export class Cones {
  private sources: number[] = [];
  private tree: ValueTree | undefined = undefined;
  private x = 0.5;
  private y = 0.5;
  private readonly sizeFrom = (source: number): number => this.evaluate(source);

  constructor(readonly growth: number) {}

  get isEmpty(): boolean {
    return this.sources.length === 0;
  }

  addPoint(x: number, y: number, size: number): void {
    this.addLine(x, y, x, y, size, size);
  }

  addLine(x: number, y: number, toX: number, toY: number, size: number, endSize: number): void {
    this.sources.push(x, y, toX - x, toY - y, size, endSize);
    this.tree = undefined;
  }

  /** The least size that any source wants here, or `limit` if that is less. */
  at(x: number, y: number, limit: number): number {
    if (this.isEmpty) return limit;
    this.tree ??= this.index();
    this.x = x;
    this.y = y;
    const source = this.tree.findLeast(x, y, this.growth, limit, this.sizeFrom);
    return source < 0 ? limit : this.evaluate(source);
  }

  private evaluate(source: number): number {
    const { sources } = this;
    const at = FIELDS * source;
    const x = this.x - sources[at + X];
    const y = this.y - sources[at + Y];
    const rise = sources[at + END_SIZE] - sources[at + START_SIZE];
    const along = rise === 0 ? 0 : fractionAlongLine(x, y, sources[at + DX], sources[at + DY]);
    return (
      sources[at + START_SIZE] + along * rise + this.growth * distanceToLine(x, y, sources[at + DX], sources[at + DY])
    );
  }

  private index(): ValueTree {
    this.cutLongLines();
    const { sources } = this;
    const boxes = new Float64Array((4 * sources.length) / FIELDS);
    const sizes = new Float64Array(sources.length / FIELDS);
    for (let source = 0, at = 0; at < sources.length; source++, at += FIELDS) {
      const padding = PADDING * Math.abs(sources[at + START_SIZE]);
      for (let axis = 0; axis < 2; axis++) {
        boxes[4 * source + axis] = sources[at + X + axis] + Math.min(0, sources[at + DX + axis]) - padding;
        boxes[4 * source + 2 + axis] = sources[at + X + axis] + Math.max(0, sources[at + DX + axis]) + padding;
      }
      sizes[source] = Math.min(sources[at + START_SIZE], sources[at + END_SIZE]);
    }
    return new ValueTree(boxes, sizes);
  }

  private cutLongLines(): void {
    const whole = this.sources;
    // By the shorter side of its box, as a line along an axis has a tight box however long it is.
    const widthAt = (at: number): number => Math.min(Math.abs(whole[at + DX]), Math.abs(whole[at + DY]));
    let total = 0;
    for (let at = 0; at < whole.length; at += FIELDS) total += widthAt(at);

    const sparePieces = Math.min(MOST_PIECES, (PIECES_PER_LINE * whole.length) / FIELDS);
    this.sources = [];
    for (let at = 0; at < whole.length; at += FIELDS) {
      const reach = Math.abs(whole[at + START_SIZE]) / this.growth;
      const pieces = Math.ceil(Math.min(widthAt(at) / reach, (widthAt(at) / total) * sparePieces)) || 1;
      const dx = whole[at + DX] / pieces;
      const dy = whole[at + DY] / pieces;
      const size = whole[at + START_SIZE];
      const rise = (whole[at + END_SIZE] - size) / pieces;
      for (let i = 0; i < pieces; i++) {
        this.sources.push(
          whole[at + X] + i * dx,
          whole[at + Y] + i * dy,
          dx,
          dy,
          size + i * rise,
          size + (i + 1) * rise,
        );
      }
    }
  }
}
