/** A bound that a triangle misses, by the name of its option. */
export type TriangleFlaw = 'minAngle' | 'maxAngle' | 'maxArea' | 'maxEdgeLength' | 'size' | 'isBad';

/** A triangle as a queue policy, a placement or an `isBad` test sees it. Each measure is worked out only when it is read. */
export interface TriangleMeasures {
  /** In degrees. */
  readonly minAngle: number;
  readonly shortestEdge: number;
  readonly longestEdge: number;
  readonly area: number;
  readonly centroid: readonly [x: number, y: number];
  /** Counterclockwise. */
  readonly corners: readonly [a: readonly [number, number], b: readonly [number, number], c: readonly [number, number]];
  /** As in the finished mesh. */
  readonly label: number;
  /** Why it is bad: each bound on angles that it misses, and then the first of the others. Empty within `isBad`. */
  readonly flaws: readonly TriangleFlaw[];
}

/** Orders bad triangles. Ids are opaque, and the refiner discards those that have gone stale. */
export interface BadTriangleQueue {
  /** `triangle` is valid during the call only. */
  push(id: number, triangle: TriangleMeasures): void;
  /** The next id, or undefined once every id pushed has been returned. */
  pop(): number | undefined;
}

/** Makes an empty queue. */
export type QueuePolicy = () => BadTriangleQueue;
