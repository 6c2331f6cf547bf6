import { MeshError } from '@meshwright/mesh-data';
import { checkKeys, warnOfItems } from '@meshwright/mesh-data/internal';
import { ensureDelaunay } from '@meshwright/cdt/internal';
import { type Triangulation } from '@meshwright/triangle-edge';
import {
  ADDED,
  firstEdge,
  NONE,
  removeTriangles,
  seal,
  type Store,
  storeToEdit,
  type Zone,
} from '@meshwright/triangle-edge/internal';
import { CARVE_OPTIONS, type CarveOptions, type CarvePlan, checkRanges, readCarvePlan } from './carve-plan.js';
import { Faces, OUTSIDE } from './faces.js';
import { fillEnclosed, fillPolygons, fillRings, REMOVED } from './fill.js';
import { warnOfLosses } from './losses.js';
import { locateSeeds, ON_SEGMENT } from './seeds.js';

/** Each face's zone, or undefined if the face is to be removed. */
type FaceZones = (Zone | undefined)[];

/** Removes concavities and holes, and labels what is left. With no segments, the whole hull stays. */
export function carve(triangulation: Triangulation, options: CarveOptions = {}): void {
  const store = storeToEdit(triangulation);
  checkKeys(options, 'the options', CARVE_OPTIONS, 'option');
  if (store.stage === 'carved') throw new MeshError('stage-order', 'Carve a triangulation once, before refining it.');
  const plan = readCarvePlan(options);
  if (store.triangleCount > 0) checkRanges(store, plan);
  ensureDelaunay(store);
  carveByPlan(store, plan);
  seal(store);
  store.stage = 'carved';
}

/** `carve` on checked input. */
export function carveByPlan(store: Store, plan: CarvePlan): void {
  const hasSegments = store.subsegments.segmentCount > 0;
  const asksNothing = !hasSegments && !plan.convexHull && plan.holes.length === 0 && plan.regions.length === 0;
  if (store.triangleCount === 0 || asksNothing) return;
  seal(store);
  store.stage = 'carved';
  const keepsHull = plan.convexHull || !hasSegments;
  if (!keepsHull || plan.holes.length > 0 || plan.regions.length > 0 || plan.polygons.length > 0) {
    const faces = new Faces(store);
    const zones = fill(store, faces, plan, keepsHull);
    removeHoles(store, faces, plan, zones);
    applyRegions(store, faces, plan, zones);
    commit(store, faces, zones);
  }
  if (plan.convexHull) putSegmentsOnHull(store);
}

function fill(store: Store, faces: Faces, { rings, polygons, fillRule }: CarvePlan, keepsHull: boolean): FaceZones {
  let labels: number[];
  if (polygons.length > 0) labels = fillPolygons(store, faces, polygons);
  else if (rings.length > 0) labels = fillRings(store, faces, rings, fillRule);
  else labels = fillEnclosed(store, faces);
  return labels.map((label, face) => {
    if (face === OUTSIDE || (label === REMOVED && !keepsHull)) return undefined;
    return label > 0 ? { label, maxArea: Infinity } : store.zones[0];
  });
}

function removeHoles(store: Store, faces: Faces, { holes }: CarvePlan, zones: FaceZones): void {
  for (const face of usableSeeds(store, faces, holes, zones, 'hole')) if (face !== NONE) zones[face] = undefined;
}

function applyRegions(store: Store, faces: Faces, { regions }: CarvePlan, zones: FaceZones): void {
  if (regions.length === 0) return;
  const xy = Float64Array.from(regions.flatMap(({ point }) => [point[0], point[1]]));
  const regionOfFace = new Map<number, number>();
  const clashes: string[] = [];
  usableSeeds(store, faces, xy, zones, 'region').forEach((face, region) => {
    if (face === NONE) return;
    const zone = zones[face] as Zone;
    const { label = zone.label, maxArea = zone.maxArea } = regions[region];
    zones[face] = { label, maxArea };
    if (regionOfFace.has(face)) clashes.push(`region ${regionOfFace.get(face)} and region ${region}`);
    regionOfFace.set(face, region);
  });
  warnOfItems(
    store.report.warnings,
    'region-overridden',
    'Where regions share an area, the later one applies',
    clashes,
    String,
  );
}

/** The face of each point; NONE, with a warning, for one that is outside the mesh or on a segment. */
function usableSeeds(store: Store, faces: Faces, xy: Float64Array, zones: FaceZones, kind: string): number[] {
  if (xy.length === 0) return [];
  const onSegment: number[] = [];
  const outside: number[] = [];
  const usable = locateSeeds(store, faces, xy).map((face, seed) => {
    if (face !== ON_SEGMENT && zones[face]) return face;
    (face === ON_SEGMENT ? onSegment : outside).push(seed);
    return NONE;
  });
  const name = (seed: number): string => `${kind} ${seed} at (${xy[2 * seed]}, ${xy[2 * seed + 1]})`;
  warnOfItems(
    store.report.warnings,
    `${kind}-on-segment`,
    'Ignored for lying on a segment, and so on neither side',
    onSegment,
    name,
  );
  warnOfItems(store.report.warnings, `${kind}-outside`, 'Ignored for lying outside the mesh', outside, name);
  return usable;
}

function commit(store: Store, faces: Faces, zones: FaceZones): void {
  const indices = zones.map((zone) => (!zone ? NONE : zone === store.zones[0] ? 0 : store.zones.push(zone) - 1));
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    store.setZone(firstEdge(triangle), indices[faces.ofTriangle[triangle]]);
  }
  removeTriangles(store);
  warnOfLosses(store);
}

function putSegmentsOnHull(store: Store): void {
  const { subsegments } = store;
  for (let side = 0; side < subsegments.sideCount; side++) {
    if (subsegments.firstUse(side) === NONE && subsegments.edge(side) !== NONE) subsegments.addUse(side, ADDED);
  }
}
