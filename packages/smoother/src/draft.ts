import { isInCircle } from '@meshwright/cdt/internal';
import { float64s, grown, int32s } from '@meshwright/mesh-data/internal';
import { type Measures, type Star, type Surface, Tag } from '@meshwright/refiner/internal';
import {
  collapse,
  type Edge,
  flip,
  next,
  NONE,
  previous,
  split,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { distortionOf, energyOf } from './distortion.js';
import type { Restless } from './restless.js';

/** What is saved of a triangle: its first edge and its tag, then its three corners and its three links. */
const EDGE = 0;
const TAG = 1;
const CORNERS = 2;
const LINKS = 5;
const FIELDS = 8;
/** The tag saved for a triangle that the draft added. */
const ADDED = Tag.Uninspected;

/** Beside a huge fan, flips would go on and on. */
const MOST_TRIANGLES = 128;

/**
 * A small change to the mesh, made in place, that can be taken back. Each triangle is saved before its corners first
 * change or move, and is tagged as in hand. A draft holds at most one merge or split.
 */
export class Draft {
  /** How many triangles it has touched. */
  size = 0;
  /** The sum of their energies, and their greatest distortion, as they were. */
  oldEnergy = 0.5;
  oldWorst = 0.5;
  /** In order, and perhaps more than once. */
  private moved = int32s(32);
  private moveCount = 0;
  private saved = int32s(64 * FIELDS);
  private oldPlaces = float64s(64);
  private freedCount = 0;
  private addedVertex: Vertex = NONE;
  private readonly suspects: Edge[] = [];

  constructor(
    private readonly store: Store,
    private readonly restless: Restless,
    private readonly surface: Surface | undefined,
  ) {
    this.forget();
  }

  /** Such a draft may not be Delaunay, and must be undone. */
  get isTooLarge(): boolean {
    return this.size > MOST_TRIANGLES;
  }

  /** It may have been freed since. */
  triangle(i: number): Edge {
    return this.saved[FIELDS * i + EDGE] as Edge;
  }

  oldTag(i: number): Tag {
    const tag = this.saved[FIELDS * i + TAG];
    return tag === ADDED ? Tag.Good : tag;
  }

  /** Fills the list with the corners of the triangles touched, each once. */
  listCorners(corners: Vertex[]): void {
    const { store } = this;
    corners.length = 0;
    for (let i = 0; i < this.size; i++) {
      if (store.isFreed(this.triangle(i))) continue;
      for (let k = 0, edge = this.triangle(i); k < 3; k++, edge = next(edge)) {
        if (!corners.includes(store.origin(edge))) corners.push(store.origin(edge));
      }
    }
  }

  /** Loads a triangle by its old corners. */
  loadOld(i: number, triangle: Measures): void {
    const { saved } = this;
    const at = FIELDS * i + CORNERS;
    triangle.loadCorners(saved[at], saved[at + 1], saved[at + 2], this.store.zone(this.triangle(i)));
  }

  /** Runs `look` with every vertex back where it was. */
  withOldPlaces(look: () => void): void {
    for (let i = this.moveCount - 1; i >= 0; i--) this.swapPlace(i);
    try {
      look();
    } finally {
      for (let i = 0; i < this.moveCount; i++) this.swapPlace(i);
    }
  }

  move(vertex: Vertex, star: Star, goal: Vertex): void {
    const { store } = this;
    for (let i = 0; i < star.size; i++) this.touch(star.rim[i]);
    const at = 2 * this.moveCount;
    if (at === this.oldPlaces.length) {
      this.oldPlaces = grown(this.oldPlaces, 2 * at);
      this.moved = grown(this.moved, at);
    }
    this.moved[this.moveCount++] = vertex;
    this.oldPlaces[at] = store.x(vertex);
    this.oldPlaces[at + 1] = store.y(vertex);
    store.place(vertex, store.x(goal), store.y(goal));
  }

  flip(edge: Edge): void {
    this.touch(edge);
    this.touch(this.store.twin(edge));
    flip(this.store, edge);
  }

  /** Merges the edge's origin, which is on no segment, into its destination. */
  merge(edge: Edge): void {
    const { store } = this;
    let spoke = edge;
    do this.touch(spoke);
    while ((spoke = store.twin(previous(spoke))) !== edge);
    collapse(store, edge);
    this.freedCount = 2;
  }

  /** Splits an edge that is no subsegment, at a vertex in no triangle that has been placed on it. */
  split(edge: Edge, vertex: Vertex): void {
    const { store } = this;
    this.touch(edge);
    this.touch(store.twin(edge));
    const half = split(store, edge, vertex);
    this.save(half, ADDED);
    this.save(store.twin(edge), ADDED);
    this.addedVertex = vertex;
  }

  /** Lawson's flips, from the triangles touched, of which none may be inverted. Returns whether there were any. */
  legalize(): boolean {
    const { store, suspects } = this;
    for (let i = 0; i < this.size; i++) {
      if (store.isFreed(this.triangle(i))) continue;
      for (let k = 0, edge = this.triangle(i); k < 3; k++, edge = next(edge)) {
        const twin = store.link(edge) as Edge;
        const isSeenFromTwin = twin > edge && store.tag(twin) === Tag.InHand;
        if (!isSeenFromTwin && this.isIllegal(edge)) suspects.push(edge);
      }
    }
    if (suspects.length === 0) return false;
    while (suspects.length > 0) {
      const edge = suspects.pop() as Edge;
      if (this.isTooLarge || !this.isIllegal(edge)) continue;
      const twin = store.twin(edge);
      this.flip(edge);
      suspects.push(next(edge), previous(edge), next(twin), previous(twin));
    }
    return true;
  }

  /** The caller has tagged the triangles. */
  keep(): void {
    const { store, surface, moved } = this;
    for (let i = 0; i < this.size; i++) {
      if (!store.isFreed(this.triangle(i))) this.restless.wakeCorners(this.triangle(i));
    }
    if (surface) for (let i = 0; i < this.moveCount; i++) surface.lift(moved[i], moved[i]);
    this.forget();
  }

  undo(): void {
    const { store, saved } = this;
    for (let i = this.moveCount - 1; i >= 0; i--) this.swapPlace(i);
    // The store hands out first the triangles that were freed last.
    for (let i = 0; i < this.freedCount; i++) store.addTriangle();
    // Last first, since a triangle that was saved late may have been linked anew by a change to its neighbour.
    for (let at = FIELDS * (this.size - 1); at >= 0; at -= FIELDS) {
      const edge = saved[at + EDGE] as Edge;
      if (saved[at + TAG] === ADDED) {
        store.freeTriangle(edge);
        continue;
      }
      store.setCorners(edge, saved[at + CORNERS], saved[at + CORNERS + 1], saved[at + CORNERS + 2]);
      for (let k = 0; k < 3; k++) store.attach((edge | k) as Edge, saved[at + LINKS + k]);
      store.setTag(edge, saved[at + TAG]);
    }
    if (this.addedVertex !== NONE) store.edgeFrom[this.addedVertex] = NONE;
    this.forget();
  }

  private forget(): void {
    this.size = this.moveCount = this.freedCount = this.oldEnergy = 0;
    this.oldWorst = 1;
    this.addedVertex = NONE;
  }

  private swapPlace(i: number): void {
    const { store, oldPlaces } = this;
    const vertex = this.moved[i];
    const x = store.x(vertex);
    const y = store.y(vertex);
    store.place(vertex, oldPlaces[2 * i], oldPlaces[2 * i + 1]);
    oldPlaces[2 * i] = x;
    oldPlaces[2 * i + 1] = y;
  }

  private isIllegal(edge: Edge): boolean {
    const { store } = this;
    const twin = store.link(edge) as Edge;
    return twin >= 0 && isInCircle(store, store.origin(edge), store.origin(twin), store.apex(edge), store.apex(twin));
  }

  private touch(edge: Edge): void {
    const tag = this.store.tag(edge);
    if (tag === Tag.InHand) return;
    const distortion = distortionOf(this.store, edge);
    this.oldEnergy += energyOf(distortion);
    if (distortion > this.oldWorst) this.oldWorst = distortion;
    this.save(edge, tag);
  }

  private save(edge: Edge, tag: Tag): void {
    const { store } = this;
    const at = FIELDS * this.size++;
    if (at === this.saved.length) this.saved = grown(this.saved, 2 * at);
    const { saved } = this;
    const first = (edge & ~3) as Edge;
    saved[at + EDGE] = first;
    saved[at + TAG] = tag;
    for (let k = 0; k < 3; k++) {
      saved[at + CORNERS + k] = store.origin((first | k) as Edge);
      saved[at + LINKS + k] = store.link((first | k) as Edge);
    }
    store.setTag(first, Tag.InHand);
  }
}
