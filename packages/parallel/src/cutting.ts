import type { Mesh, MeshInput, MeshWarning } from '@meshwright/mesh-data';
import type { PartOptions, Refining } from './options.js';

/** The arguments of one call of `mesh`, as plain data. */
export interface Part {
  input: MeshInput;
  options: PartOptions;
}

/** A domain in parts. It also remembers, unseen, how they fit together, so it stays where it was made. */
export interface Cutting {
  readonly parts: readonly Part[];
  /** Says so if the domain had to be left whole. These pass into the joined mesh's report. */
  readonly warnings: readonly MeshWarning[];
}

/** A stretch of a segment, of the boundary or of a cut, which is one segment of the parts that it touches. */
export interface Strand {
  /** Points of the guide. */
  from: number;
  to: number;
  /** A segment of the guide that it runs along, in the same direction, or NONE. */
  segment: number;
  /** What is on each side. One of them is undefined on the boundary. */
  left: Area | undefined;
  right: Area | undefined;
}

/** What one zone has of one part. */
export interface Area {
  part: number;
  label: number;
  maxArea: number;
}

/** What the items of a part's input stand for. */
export interface PartKey {
  /** The guide's point for each of its points. */
  points: number[];
  /** The strand of each of its segments, or the strand's complement if it runs the other way. */
  strands: number[];
}

/** What joining needs. */
export interface Layout {
  /** The coarse mesh that the cuts follow. Its labels are indices into `areas`. */
  guide: Mesh;
  areas: Area[];
  strands: Strand[];
  keys: PartKey[];
  /** The guide's first points are the input's, then those where segments cross. These stay, and stay in place. */
  fixedPoints: number;
  refining: Refining;
  /** With attributes: writes those of the input's surface at a position into an array. */
  readSurface: ((x: number, y: number, into: Float64Array, offset: number) => void) | undefined;
}

/** A domain that was left whole has no layout. */
export const layouts = /* @__PURE__ */ new WeakMap<Cutting, Layout | undefined>();

export function isCut({ left, right }: Strand): boolean {
  return left !== undefined && right !== undefined && left.part !== right.part;
}

/** How many of the guide's own points the parts are given. The others are dropped, and cost nothing of a budget. */
export function countSharedPoints({ keys, fixedPoints }: Layout): number {
  return new Set(keys.flatMap(({ points }) => points.filter((point) => point >= fixedPoints))).size;
}

/** Whether the caller listed the strand's segment in `keepSegments`. */
export function keptByList({ guide, refining: { keepSegments } }: Omit<Layout, 'keys'>): (strand: Strand) => boolean {
  const kept = new Set(Array.isArray(keepSegments) ? keepSegments : []);
  return ({ segment }) => kept.size > 0 && kept.has(guide.segmentSources[segment]);
}
