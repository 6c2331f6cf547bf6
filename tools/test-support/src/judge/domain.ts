import { mesh } from 'meshwright';
import { positionsOf, type Point } from '../shapes/positions.js';
import { convexHullOf, filledArea, formLoops, polygonAt, ringArea, windingNumber } from './fill.js';
import { areaOf, centroidOf, contains, distance, isNear, liesExactlyOn, type Line, sum } from './geometry.js';
import { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';

interface Zone {
  isKept: boolean;
  /** Whether segments part it from the outside. */
  isEnclosed?: boolean;
  label: number;
  maxArea: number;
}

/**
 * What should be meshed. Rings and polygons are answered from the input alone. How far a hole, a region or an open
 * boundary reaches depends on how crossings were rounded, so those are flooded through a mesh of the whole hull.
 */
export class Domain {
  /** The kind of each hole or region point that can have no effect, and so deserves a warning. */
  readonly ignoredSeeds = new Set<'hole' | 'region'>();
  private readonly keepsHull: boolean;
  private readonly hull?: MeshView;
  private readonly zones: Zone[] = [];
  /** A hole or region point is so near a segment that either side may be right. */
  private isInDoubt = false;

  constructor(private readonly problem: Problem) {
    const { input, options, points, segments, outlines } = problem;
    const holes = positionsOf(input.holes);
    const regions = input.regions ?? [];
    this.keepsHull = options.convexHull || segments.length === 0;
    if (holes.length + regions.length === 0 && (this.keepsHull || outlines.length > 0)) return;

    this.hull = new MeshView(mesh({ points: points.map(([x, y]) => [x, y]), segments }, { convexHull: true }));
    for (const face of facesOf(this.hull)) {
      const zone = this.zoneOfFace(this.hull, face);
      for (const triangle of face) this.zones[triangle] = zone;
    }
    for (const zone of holes.map((hole) => this.seededZone(hole, 'hole'))) if (zone) zone.isKept = false;
    for (const { point, label, maxArea } of regions) {
      const zone = this.seededZone(Array.from(point ?? []), 'region');
      if (zone) Object.assign(zone, { label: label ?? zone.label, maxArea: maxArea ?? zone.maxArea });
    }
  }

  /** Undefined where rounding leaves it open. */
  at(point: Point): Zone | undefined {
    if (this.isInDoubt || this.problem.isNearSegment(point)) return undefined;
    return this.hull ? this.zones[this.hull.locate(point)] : this.filledZone(point);
  }

  area(): number | undefined {
    if (this.isInDoubt) return undefined;
    if (this.hull) return sum(this.hull.triangles.filter((_, index) => this.zones[index].isKept).map(areaOf));
    return this.keepsHull ? ringArea(convexHullOf(this.problem.points)) : filledArea(this.problem);
  }

  private filledZone(point: Point): Zone {
    const polygon = polygonAt(this.problem, point);
    return { isKept: this.keepsHull || polygon >= 0, label: Math.max(polygon, 0), maxArea: Infinity };
  }

  private zoneOfFace({ triangles, segmentAt, mesh }: MeshView, face: number[]): Zone {
    const largest = face.reduce((best, other) => (areaOf(triangles[other]) > areaOf(triangles[best]) ? other : best));
    const zone = this.filledZone(centroidOf(triangles[largest]));
    const isOpen = (side: number): boolean => mesh.neighbors[side] < 0 && !(mesh.segmentSources[segmentAt[side]] >= 0);
    zone.isEnclosed = !face.some((t) => [3 * t, 3 * t + 1, 3 * t + 2].some(isOpen));
    const { outlines, options, lines } = this.problem;
    if (outlines.length > 0 || this.keepsHull || !zone.isEnclosed) return zone;
    const center = centroidOf(triangles[largest]);
    const winding = windingNumber(lines, center);
    zone.isKept = !options.fillRule || (options.fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
    // A winding number is defined only where all the segments form loops.
    if (options.fillRule && !formLoops(lines)) this.isInDoubt = true;
    return zone;
  }

  private seededZone(point: Point, kind: 'hole' | 'region'): Zone | undefined {
    const touched = this.zonesTouching(point);
    if (!touched) this.isInDoubt = true;
    if (!touched || this.isInDoubt) return undefined;
    const candidates = touched.filter((zone) => zone.isKept || (kind === 'hole' && zone.isEnclosed));
    if (candidates.length === 1 && candidates[0].isKept) return candidates[0];
    this.ignoredSeeds.add(kind);
    return undefined;
  }

  /** Undefined where rounding leaves it open. */
  private zonesTouching(point: Point): Zone[] | undefined {
    const { problem, zones } = this;
    const { triangles, segments } = this.hull as MeshView;
    const isNearOnly = (line: Line): boolean =>
      distance(...line) > 0 && isNear(line, point, 2 * problem.tolerance) && !liesExactlyOn(line, point);
    const isOnPiece = segments.some((piece) => liesExactlyOn(piece, point));
    const isLost = problem.lines.some((line) => liesExactlyOn(line, point)) && !isOnPiece;
    const isBySliver = triangles.some(
      (triangle) => contains(triangle, point) && problem.isNearSegment(centroidOf(triangle)),
    );
    if (isLost || isBySliver || problem.lines.some(isNearOnly) || segments.some(isNearOnly)) return undefined;
    return [...new Set(triangles.flatMap((triangle, index) => (contains(triangle, point) ? zones[index] : [])))];
  }
}

/** The mesh covers the domain and nothing else, with the right labels. */
export function* domainFaults(problem: Problem, view: MeshView, domain: Domain): Iterable<string> {
  const expected = domain.area();
  const found = sum(view.triangles.map(areaOf));
  const borderLength = 4 * problem.extent + sum(problem.lines.map((line) => distance(...line)));
  if (expected !== undefined && !(Math.abs(found - expected) <= problem.tolerance * borderLength)) {
    yield `area: ${found}, not ${expected}`;
  }

  for (const [index, triangle] of view.triangles.entries()) {
    const zone = domain.at(centroidOf(triangle));
    const label = view.mesh.labels[index];
    if (zone && !zone.isKept) yield `outside: triangle ${index} is not in the domain`;
    else if (zone && label !== zone.label) yield `label: triangle ${index} has ${label}, not ${zone.label}`;
  }

  for (const kind of view.triangles.length > 0 ? domain.ignoredSeeds : []) {
    const isMentioned = view.mesh.report.warnings.some(({ code }) => code.startsWith(kind));
    if (!isMentioned) yield `silent-${kind}: its point is outside or between areas, and no warning says so`;
  }
}

/** The triangles of each area that segments bound. */
function facesOf({ triangles, segmentAt, mesh }: MeshView): number[][] {
  const isReached = triangles.map(() => false);
  const faces = [];
  for (let seed = 0; seed < triangles.length; seed++) {
    if (isReached[seed]) continue;
    isReached[seed] = true;
    const face = [seed];
    for (const triangle of face) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const neighbor = mesh.neighbors[side];
        if (neighbor < 0 || segmentAt[side] >= 0 || isReached[neighbor]) continue;
        isReached[neighbor] = true;
        face.push(neighbor);
      }
    }
    faces.push(face);
  }
  return faces;
}
