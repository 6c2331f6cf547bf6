import { grown, int32s } from '@meshwright/mesh-data/internal';
import { orientation } from '@meshwright/predicates';
import {
  type Edge,
  firstEdge,
  next,
  NONE,
  previous,
  Slot,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { distanceToLine } from './line.js';
import { ValueTree } from './value-tree.js';

/** A walk may circle among triangles that are not Delaunay. The tree takes over after so many steps. */
const MOST_STEPS = 1000;
/** From an edge's slot to that of its twin, in `Surface.slots`. */
const TWIN = 4;

/**
 * A copy of the triangles and attributes as they stand. Vertices that are added or moved later take their attributes
 * from it. Taken from the changing mesh, heights would drift with each flip.
 */
export class Surface {
  /** Per edge: its origin and, at `TWIN`, its twin or NONE. */
  private readonly slots: Int32Array;
  private readonly xy: Float64Array;
  /** By vertex. */
  private readonly attributes: Float64Array;
  private readonly triangles: Edge[] = [];
  /** Per vertex: an edge of a triangle of the surface that is at or near it. */
  private hints: Int32Array;
  private tree: ValueTree | undefined = undefined;
  /** The position being looked up. */
  private x = 0.5;
  private y = 0.5;

  /** Undefined if there are no attributes. */
  static of(store: Store): Surface | undefined {
    return store.attributeCount > 0 ? new Surface(store) : undefined;
  }

  private constructor(private readonly store: Store) {
    const { vertexCount, attributeCount: width } = store;
    this.xy = store.xy.slice(0, 2 * vertexCount);
    this.attributes = new Float64Array(width * vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const from = width * store.pointOf(vertex);
      for (let i = 0; i < width; i++) this.attributes[width * vertex + i] = store.attributes[from + i];
    }
    this.slots = int32s(Slot.Count * store.triangleCount);
    this.hints = int32s(store.edgeFrom.length);
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      if (store.isReal(firstEdge(triangle))) this.copyTriangle(firstEdge(triangle));
    }
  }

  /** Gives a vertex the attributes of the surface where it now stands. The search starts at a vertex nearby. */
  lift(vertex: Vertex, near: Vertex): void {
    this.x = this.store.x(vertex);
    this.y = this.store.y(vertex);
    const reached = this.walkFrom(this.hints[near] as Edge);
    const edge = reached === NONE ? this.nearestTriangle() : reached;
    this.setHint(vertex, edge);
    this.interpolate(vertex, edge);
  }

  /** For a vertex on a segment, whose attributes come from its neighbours along it. */
  noteBeside(vertex: Vertex, near: Vertex): void {
    const hint = this.hints[near] as Edge;
    this.x = this.store.x(vertex);
    this.y = this.store.y(vertex);
    const reached = this.walkFrom(hint);
    this.setHint(vertex, reached === NONE ? hint : reached);
  }

  private setHint(vertex: Vertex, edge: Edge): void {
    this.hints = grown(this.hints, this.store.edgeFrom.length);
    this.hints[vertex] = edge;
  }

  private copyTriangle(first: Edge): void {
    const { store } = this;
    this.triangles.push(first);
    for (let k = 0, edge = first; k < 3; k++, edge = next(edge)) {
      const twin = store.twin(edge);
      this.slots[edge] = store.origin(edge);
      this.slots[edge | TWIN] = twin !== NONE && store.isReal(twin) ? twin : NONE;
      this.hints[store.origin(edge)] = edge;
    }
  }

  /** The triangle that holds the position, or NONE if the boundary is in the way. */
  private walkFrom(start: Edge): Edge {
    // Vertices in no triangle have the hint 0, which need not be a triangle of the surface.
    let edge = start === 0 ? this.triangles[0] : start;
    for (let steps = 0; steps < MOST_STEPS && edge !== NONE; steps++) {
      const exit = this.exitFrom(edge);
      if (exit === NONE) return edge;
      edge = this.slots[exit | TWIN] as Edge;
    }
    return NONE;
  }

  /** An edge that has the position beyond it, and a neighbour too if any has; NONE if the triangle holds the position. */
  private exitFrom(edge: Edge): Edge {
    const { slots, xy } = this;
    let exit = NONE;
    for (let k = 0; k < 3; k++) {
      edge = next(edge);
      const a = 2 * slots[edge];
      const b = 2 * slots[next(edge)];
      if (orientation(xy[a], xy[a + 1], xy[b], xy[b + 1], this.x, this.y) >= 0) continue;
      exit = edge;
      if (slots[edge | TWIN] !== NONE) break;
    }
    return exit;
  }

  /** Rounding, or a curve that bulges out of its chord, can leave a position in no triangle. */
  private nearestTriangle(): Edge {
    const { triangles } = this;
    this.tree ??= new ValueTree(Float64Array.from(triangles.flatMap((edge) => this.boxOf(edge))));
    return triangles[this.tree.findLeast(this.x, this.y, 1, Infinity, (item) => this.distanceTo(triangles[item]))];
  }

  private boxOf(edge: Edge): number[] {
    const [xs, ys] = [0, 1].map((axis) => [0, 1, 2].map((k) => this.xy[2 * this.slots[edge + k] + axis]));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }

  private distanceTo(edge: Edge): number {
    if (this.exitFrom(edge) === NONE) return 0;
    const { slots, xy } = this;
    let least = Infinity;
    for (let k = 0; k < 3; k++, edge = next(edge)) {
      const a = 2 * slots[edge];
      const b = 2 * slots[next(edge)];
      least = Math.min(least, distanceToLine(this.x - xy[a], this.y - xy[a + 1], xy[b] - xy[a], xy[b + 1] - xy[a + 1]));
    }
    return least;
  }

  /** Measures along the longest edge ab and then across, since barycentric coordinates lose all their digits in a needle. */
  private interpolate(vertex: Vertex, edge: Edge): void {
    const { store, slots, xy, attributes } = this;
    let base = this.squaredLength(next(edge)) > this.squaredLength(edge) ? next(edge) : edge;
    if (this.squaredLength(previous(edge)) > this.squaredLength(base)) base = previous(edge);
    const a = slots[base];
    const b = slots[next(base)];
    const c = slots[previous(base)];
    const bx = xy[2 * b] - xy[2 * a];
    const by = xy[2 * b + 1] - xy[2 * a + 1];
    const cx = xy[2 * c] - xy[2 * a];
    const cy = xy[2 * c + 1] - xy[2 * a + 1];
    const x = this.x - xy[2 * a];
    const y = this.y - xy[2 * a + 1];
    const shareC = Math.max(-1, Math.min(1, (bx * y - by * x) / (bx * cy - by * cx))) || 0;
    const shareB = (bx * x + by * y - shareC * (bx * cx + by * cy)) / this.squaredLength(base) || 0;
    const width = store.attributeCount;
    for (let i = 0; i < width; i++) {
      // By differences, so that a constant stays exactly constant.
      const atA = attributes[width * a + i];
      store.attributes[width * store.pointOf(vertex) + i] =
        atA + shareB * (attributes[width * b + i] - atA) + shareC * (attributes[width * c + i] - atA);
    }
  }

  private squaredLength(edge: Edge): number {
    const { slots, xy } = this;
    const a = 2 * slots[edge];
    const b = 2 * slots[next(edge)];
    return (xy[b] - xy[a]) ** 2 + (xy[b + 1] - xy[a + 1]) ** 2;
  }
}
