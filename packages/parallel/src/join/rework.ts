import type { Mesh } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import {
  isSized,
  type Measures,
  readSources,
  refineByPlan,
  type RefinePlan,
  SizeField,
  withDefaults,
} from '@meshwright/refiner/internal';
import { smoothByPlan, wantsSmoothing } from '@meshwright/smoother/internal';
import { fromMesh, toMesh, type Triangulation } from '@meshwright/triangle-edge';
import { type Store, storeOf } from '@meshwright/triangle-edge/internal';
import { countSharedPoints, isCut, keptByList } from '../cutting.js';
import type { Band } from './band.js';
import { removeVertices } from './remove-vertices.js';

/**
 * The first pass over the band. Among the irregular triangles that bounds alone make, the cuts' even rows would show, so
 * their points go, with their neighbours. With a size, they are like any other row.
 */
export function remesh(band: Band): void {
  const { refining } = band.patchwork.layout;
  const isLoose = loosePoints(band);
  const { triangulation, plan } = open(band);
  const store = storeOf(triangulation);
  const removed = isSized(refining) ? 0 : removeVertices(store, pointsNearCuts(band, isLoose));
  if (plan.maxSteinerPoints !== undefined) plan.maxSteinerPoints += removed;
  refineByPlan(store, boundsOf(store, plan));
  if (wantsSmoothing(refining)) smoothByPlan(store, {}, (vertex) => isLoose[vertex] === 1);
  close(band, toMesh(triangulation));
}

/** Changes only what is not Delaunay or misses a bound. */
export function mend(band: Band): void {
  const { triangulation, plan } = open(band);
  const store = storeOf(triangulation);
  refineByPlan(store, boundsOf(store, plan));
  close(band, toMesh(triangulation));
}

/** The plan without its aim for a size, which would take every short edge of the band for a feature to grade from. */
function boundsOf(store: Store, plan: RefinePlan): RefinePlan {
  const bounds: RefinePlan = { ...withDefaults(plan), size: undefined, sizes: undefined, growth: undefined };
  // A front needs room. The default placement is the surest to converge among points that it cannot move.
  bounds.placement = bounds.placement === 'frontal' || bounds.placement === 'optimal' ? 'optimal' : undefined;
  if (!isSized(plan)) return bounds;
  const field = new SizeField(store, plan, readSources(plan.sizes));
  return { ...bounds, isBad: (triangle) => field.isExceededBy(triangle as Measures) };
}

/** Per point: 1 if the mesher added it, and it is not on the rim. */
function loosePoints({ patchwork, ownPoints, rim, markers }: Band): Uint8Array {
  const isLoose = new Uint8Array(markers.length);
  for (const [point, own] of ownPoints) isLoose[own] = +(point >= patchwork.layout.fixedPoints);
  for (const { from, to } of rim.values()) isLoose[from] = isLoose[to] = 0;
  return isLoose;
}

function pointsNearCuts({ patchwork, ownPoints, triangles, pieces }: Band, isLoose: Uint8Array): number[] {
  const isOnCut = new Uint8Array(isLoose.length);
  for (const { from, to } of patchwork.layout.strands.filter(isCut)) {
    isOnCut[ownPoints.get(from) as number] = isOnCut[ownPoints.get(to) as number] = 1;
  }
  const near = new Set<number>();
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [triangles[at], triangles[at + 1], triangles[at + 2]];
    if (isOnCut[a] | isOnCut[b] | isOnCut[c]) near.add(a).add(b).add(c);
  }
  for (const { from, to } of pieces) for (const end of [from, to]) near.delete(end);
  return [...near].filter((point) => isLoose[point]);
}

/** A piece's source is its strand. All of the rim has the next number. A triangle's label is its zone. */
function open(band: Band): { triangulation: Triangulation; plan: RefinePlan } {
  const { layout } = band.patchwork;
  const { guide, strands, refining } = layout;
  const pieces = band.pieces.concat(
    Array.from(band.rim.values(), ({ from, to }) => ({ from, to, strand: strands.length })),
  );
  const ofGuide = pieces.map(({ strand }) => strands[strand]?.segment ?? NONE);
  const triangulation = fromMesh({
    points: band.xy,
    attributes: band.attributes,
    triangles: band.triangles,
    labels: band.triangleZones,
    segments: pieces.flatMap(({ from, to }) => [from, to]),
    segmentSources: pieces.map(({ strand }) => strand),
    segmentMarkers: ofGuide.map((segment) => guide.segmentMarkers[segment] ?? 0),
    curves: guide.curves,
    segmentCurves: guide.segmentCurves && ofGuide.map((segment) => guide.segmentCurves?.[segment] ?? NONE),
  });
  const store = storeOf(triangulation);
  store.mayOverlap = false;
  store.zones = store.zones.map(({ label }) => ({ label, maxArea: band.zones.list[label]?.maxArea ?? Infinity }));

  const plan: RefinePlan = { ...refining };
  // The rim is on the band's boundary, so 'boundary' and 'all' keep it too.
  if (typeof plan.keepSegments !== 'string') {
    const isListed = keptByList(layout);
    plan.keepSegments = [
      strands.length,
      ...band.pieces.map(({ strand }) => strand).filter((strand) => isListed(strands[strand])),
    ];
  }
  if (plan.maxSteinerPoints !== undefined) {
    const ofParts = band.patchwork.pointCount - guide.points.length / 2;
    const spent = countSharedPoints(layout) + ofParts + band.gainedPoints;
    plan.maxSteinerPoints = Math.max(0, plan.maxSteinerPoints - spent);
  }
  return { triangulation, plan };
}

function close(band: Band, mesh: Mesh): void {
  const { strands } = band.patchwork.layout;
  const { segments, segmentSources, pointMarkers } = mesh;
  band.mesh = mesh;
  band.xy = Array.from(mesh.points);
  band.attributes = Array.from(mesh.attributes);
  band.triangles = Array.from(mesh.triangles);
  band.triangleZones = Array.from(mesh.labels);
  // The old points keep their markers, as the rim is no boundary of the whole.
  for (let point = band.markers.length; point < pointMarkers.length; point++) band.markers.push(pointMarkers[point]);
  band.pieces = Array.from(segmentSources, (strand, i) => ({
    from: segments[2 * i],
    to: segments[2 * i + 1],
    strand,
  })).filter(({ strand }) => strand >= 0 && strand < strands.length);
  band.gainedPoints = usedPoints(band).reduce((count, isUsed) => count + isUsed, 0) - band.ownPoints.size;
  band.warnings.push(...mesh.report.warnings);
}

/** Per point of the band: 1 if it is a corner. */
export function usedPoints({ mesh }: Band): Uint8Array {
  const isUsed = new Uint8Array(mesh.points.length / 2);
  for (let at = 0; at < mesh.triangles.length; at++) isUsed[mesh.triangles[at]] = 1;
  return isUsed;
}
