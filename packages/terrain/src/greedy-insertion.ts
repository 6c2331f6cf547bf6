// Garland and Heckbert's greedy insertion: each triangle knows its worst value, and the worst of all becomes a vertex.

import { insertPoint, removePoint } from '@meshwright/cdt';
import { MeshError } from '@meshwright/mesh-data';
import type { RefineOptions } from '@meshwright/refiner';
import { type ChangeWatcher, type Edge, type Triangulation, watchChanges } from '@meshwright/triangle-edge';
import type { ErrorBound } from './error-bound.js';
import { STATION_SIZE, X, Y } from './ground.js';
import { isNeedless } from './needless-point.js';
import { WorstFirst } from './worst-first.js';

const PROGRESS_INTERVAL = 4096;
/**
 * About one point in seven can be taken out again, but finding them all takes as long as the insertion. This many
 * make up for the luck of the order, so that the mesh is smaller than that of plain greedy insertion.
 */
const REMOVED_SHARE = 0.03;
const REMOVED_AT_LEAST = 60;

export class GreedyInsertion {
  /** How many points it has added. */
  count = 0;
  /** False if some triangle was left beyond the bound. */
  isComplete = true;
  isCancelled = false;
  private readonly queue = new WorstFirst();
  private readonly watcher: ChangeWatcher;
  /** Per point. */
  private stations = new Float64Array(1024 * STATION_SIZE);
  /** Per queued triangle: one of its edges, and the index of its worst value. */
  private candidates = new Int32Array(1024);
  private readonly inserted: number[] = [];
  private readonly hint: { near?: Edge } = { near: undefined };
  private triangleCount = 0;

  constructor(
    private readonly triangulation: Triangulation,
    private readonly bound: ErrorBound,
    private readonly options: Pick<RefineOptions, 'maxSteinerPoints' | 'onProgress'>,
  ) {
    for (const point of triangulation.points()) {
      const at = this.stationFor(point);
      [this.stations[at + X], this.stations[at + Y]] = triangulation.position(point);
      bound.ground.survey(this.stations, at);
    }
    for (const edge of triangulation.triangles()) this.inspect(edge);
    this.watcher = watchChanges(triangulation);
  }

  run(): void {
    try {
      this.insertWorstValues();
      if (this.isComplete) this.removeNeedlessPoints();
    } finally {
      this.watcher.stop();
    }
  }

  private insertWorstValues(): void {
    const { maxSteinerPoints = Infinity, onProgress } = this.options;
    for (let triangle; (triangle = this.queue.pop()) >= 0;) {
      if (onProgress && this.count > 0 && this.count % PROGRESS_INTERVAL === 0) {
        const progress = { steinerPoints: this.count, triangles: this.triangleCount, queued: this.queue.size };
        this.isCancelled = onProgress(progress) === false;
      }
      if (this.isCancelled || this.count >= maxSteinerPoints) {
        this.isComplete = false;
        return;
      }
      this.insert(triangle);
    }
  }

  private insert(triangle: number): void {
    const { ground } = this.bound;
    const value = this.candidates[2 * triangle + 1];
    const column = value % ground.width;
    const row = (value - column) / ground.width;
    this.hint.near = this.candidates[2 * triangle] as Edge;
    let point;
    try {
      point = insertPoint(this.triangulation, ground.x(column, row), ground.y(column, row), this.hint);
    } catch (error) {
      // The value lies a hair beyond the boundary. The refiner will split that.
      if (!(error instanceof MeshError && error.code === 'outside-domain')) throw error;
    }
    const { removed, added } = this.watcher.take();
    if (point === undefined || added.length === 0) {
      this.isComplete = false;
      return;
    }
    const at = this.stationFor(point);
    ground.stationOf(value, this.stations, at);
    this.inserted.push(point);
    this.count++;
    this.update(removed, added);
  }

  /** A point that was the worst of a large triangle is often outdone by later ones beside it. */
  private removeNeedlessPoints(): void {
    const enough = this.count * (1 - REMOVED_SHARE) - REMOVED_AT_LEAST;
    for (const point of this.inserted) {
      if (this.count <= enough) break;
      if (!isNeedless(this.triangulation, point, this.stations, this.bound)) continue;
      removePoint(this.triangulation, point);
      this.count--;
      const { removed, added } = this.watcher.take();
      this.update(removed, added);
    }
    // Where four points lie on a circle, the hole may have been filled otherwise than foreseen.
    this.insertWorstValues();
  }

  private update(removed: number[], added: Edge[]): void {
    for (let i = 0; i < removed.length; i++) this.queue.remove(removed[i]);
    this.triangleCount -= removed.length;
    for (let i = 0; i < added.length; i++) this.inspect(added[i]);
  }

  private inspect(edge: Edge): void {
    const { triangulation, bound } = this;
    this.triangleCount++;
    const a = STATION_SIZE * triangulation.origin(edge);
    const b = STATION_SIZE * triangulation.destination(edge);
    const c = STATION_SIZE * triangulation.apex(edge);
    if (!bound.isMissedBy(this.stations, a, b, c)) return;
    const triangle = triangulation.triangleId(edge);
    if (2 * triangle >= this.candidates.length) this.candidates = copied(this.candidates, new Int32Array(4 * triangle));
    this.candidates[2 * triangle] = edge;
    this.candidates[2 * triangle + 1] = bound.ground.worst;
    this.queue.push(triangle, bound.ground.error);
  }

  private stationFor(point: number): number {
    const at = STATION_SIZE * point;
    if (at >= this.stations.length) this.stations = copied(this.stations, new Float64Array(2 * at));
    return at;
  }
}

function copied<List extends Int32Array | Float64Array>(list: List, longer: List): List {
  longer.set(list);
  return longer;
}
