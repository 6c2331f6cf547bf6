import { placeOnSegment } from '@meshwright/cdt/internal';
import { Star } from '@meshwright/refiner/internal';
import { type Edge, NONE, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { NORMAL, STEEPNESS } from './distortion.js';
import type { Draft } from './draft.js';
import { Freedom, type Freedoms } from './freedom.js';

/** A vertex with more triangles stays where it is. */
const MOST_TRIANGLES = 32;
/** A step that does not lower the energy is halved, up to so many times. */
const MOST_HALVINGS = 3;
/** Steps go this much too far, which settles a whole patch in fewer sweeps. */
const OVERSHOOT = 1.5;
/** A step that promises less energy than this is not taken. */
const LEAST_GAIN = 0.002;

/** Moves one vertex to a better place, by a Newton step on the energy of its star. */
export class Relaxer {
  /** Of the vertex last looked at. */
  private readonly star: Star;
  /** x and y of both ends of each rim edge, from the vertex. */
  private readonly rim = new Float64Array(4 * MOST_TRIANGLES);
  private energy = 0.5;
  private slopeX = 0.5;
  private slopeY = 0.5;
  private curveXX = 0.5;
  private curveXY = 0.5;
  private curveYY = 0.5;

  constructor(
    private readonly store: Store,
    private readonly freedoms: Freedoms,
    private readonly draft: Draft,
  ) {
    this.star = new Star(store, MOST_TRIANGLES);
  }

  /** Adds a move to the draft, if there is a better place: anywhere in the star or, on a segment, along that. */
  relax(vertex: Vertex): boolean {
    const { store, star } = this;
    if (this.freedoms.of(vertex) === Freedom.Fixed || store.edgeFrom[vertex] === NONE) return false;
    if (this.isCrowded(vertex)) return false;
    this.differentiate(vertex);
    const goal = star.railFrom === NONE ? this.stepFreely(vertex) : this.stepOnRail(vertex);
    if (goal !== NONE) this.draft.move(vertex, star, goal);
    return goal !== NONE;
  }

  /** Adds a move to the draft, for better or worse, unless the vertex has too many triangles. */
  moveTo(vertex: Vertex, goal: Vertex): void {
    if (!this.isCrowded(vertex)) this.draft.move(vertex, this.star, goal);
  }

  /** Gathers the vertex's star, and tells whether it is too large. */
  isCrowded(vertex: Vertex): boolean {
    this.star.clear();
    this.star.addAround(this.store.edgeFrom[vertex] as Edge, NONE);
    return this.star.isCrowded;
  }

  private stepFreely(vertex: Vertex): Vertex {
    const { store, slopeX, slopeY, curveXX, curveXY, curveYY } = this;
    const determinant = curveXX * curveYY - curveXY * curveXY;
    const stepX = (curveXY * slopeY - curveYY * slopeX) / determinant;
    const stepY = (curveXY * slopeX - curveXX * slopeY) / determinant;
    if (!(-(stepX * slopeX + stepY * slopeY) / 2 > LEAST_GAIN)) return NONE;
    for (let halvings = 0, share = OVERSHOOT; halvings <= MOST_HALVINGS; halvings++, share /= 2) {
      const goal = store.spare.placeAt(store.x(vertex) + share * stepX, store.y(vertex) + share * stepY);
      if (this.isLower(vertex, goal)) return goal;
    }
    return NONE;
  }

  private stepOnRail(vertex: Vertex): Vertex {
    const { store } = this;
    const { railSide, railFrom, railTo } = this.star;
    const dx = store.x(railTo) - store.x(railFrom);
    const dy = store.y(railTo) - store.y(railFrom);
    const now =
      ((store.x(vertex) - store.x(railFrom)) * dx + (store.y(vertex) - store.y(railFrom)) * dy) / (dx * dx + dy * dy);
    const slope = this.slopeX * dx + this.slopeY * dy;
    const step = -slope / (this.curveXX * dx * dx + 2 * this.curveXY * dx * dy + this.curveYY * dy * dy);
    if (!((-step * slope) / 2 > LEAST_GAIN)) return NONE;
    for (let halvings = 0, share = 1; halvings <= MOST_HALVINGS; halvings++, share /= 2) {
      const fraction = now + share * step;
      if (!(fraction > 0 && fraction < 1)) continue;
      const goal = placeOnSegment(store, railSide, railFrom, railTo, fraction);
      if (this.isLower(vertex, goal)) return goal;
    }
    return NONE;
  }

  /** Copies the rim, and works out the star's energy with its first and second derivatives by the vertex's position. */
  private differentiate(vertex: Vertex): void {
    const { store, star, rim } = this;
    const x = store.x(vertex);
    const y = store.y(vertex);
    let energy = 0;
    let slopeX = 0;
    let slopeY = 0;
    let curveXX = 0;
    let curveXY = 0;
    let curveYY = 0;
    for (let i = 0; i < star.size; i++) {
      const a = store.origin(star.rim[i]);
      const b = store.destination(star.rim[i]);
      const ax = (rim[4 * i] = store.x(a) - x);
      const ay = (rim[4 * i + 1] = store.y(a) - y);
      const bx = (rim[4 * i + 2] = store.x(b) - x);
      const by = (rim[4 * i + 3] = store.y(b) - y);
      const perArea = 1 / (ax * by - ay * bx);
      const distortion = 2 * NORMAL * (ax * ax + ay * ay + bx * bx + by * by - ax * bx - ay * by) * perArea;
      // The gradients of the logarithm of the area, and of the distortion.
      const areaX = (ay - by) * perArea;
      const areaY = (bx - ax) * perArea;
      const gradientX = -2 * NORMAL * (ax + bx) * perArea - distortion * areaX;
      const gradientY = -2 * NORMAL * (ay + by) * perArea - distortion * areaY;
      const excess = distortion - 1;
      const weight = 1 + 2 * STEEPNESS * excess;
      energy += excess * (1 + STEEPNESS * excess);
      slopeX += weight * gradientX;
      slopeY += weight * gradientY;
      curveXX += weight * (4 * NORMAL * perArea - 2 * gradientX * areaX) + 2 * STEEPNESS * gradientX * gradientX;
      curveXY += -weight * (gradientX * areaY + gradientY * areaX) + 2 * STEEPNESS * gradientX * gradientY;
      curveYY += weight * (4 * NORMAL * perArea - 2 * gradientY * areaY) + 2 * STEEPNESS * gradientY * gradientY;
    }
    this.energy = energy;
    this.slopeX = slopeX;
    this.slopeY = slopeY;
    this.curveXX = curveXX;
    this.curveXY = curveXY;
    this.curveYY = curveYY;
  }

  /** Whether the star has less energy with its vertex at the goal, and no triangle inverted. */
  private isLower(vertex: Vertex, goal: Vertex): boolean {
    const { store, rim } = this;
    const x = store.x(goal) - store.x(vertex);
    const y = store.y(goal) - store.y(vertex);
    let energy = 0;
    for (let at = 0; at < 4 * this.star.size; at += 4) {
      const ax = rim[at] - x;
      const ay = rim[at + 1] - y;
      const bx = rim[at + 2] - x;
      const by = rim[at + 3] - y;
      const doubleArea = ax * by - ay * bx;
      if (!(doubleArea > 0)) return false;
      const excess = (2 * NORMAL * (ax * ax + ay * ay + bx * bx + by * by - ax * bx - ay * by)) / doubleArea - 1;
      energy += excess * (1 + STEEPNESS * excess);
    }
    return energy < this.energy;
  }
}
