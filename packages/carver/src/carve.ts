import { ensureDelaunay } from '@meshwright/cdt/internal';
import { MeshError } from '@meshwright/mesh-data';
import type { Triangulation } from '@meshwright/triangle-edge';
import {
  ADDED,
  addUse,
  firstEdge,
  NONE,
  removeUnzoned,
  Role,
  seal,
  type Store,
  storeToEdit,
} from '@meshwright/triangle-edge/internal';
import { type CarveOptions, type CarvePlan, readCarvePlan } from './carve-plan.js';
import { Faces } from './faces.js';
import { type FaceZones, fill } from './fill.js';
import { warnOfLosses } from './losses.js';
import { findNearMisses, warnOfNearMisses } from './near-misses.js';
import { encloseOwnPoints } from './own-hull.js';
import { applyRegions } from './regions.js';
import { claimAreas } from './seeds.js';

/** Removes concavities and holes, and labels what is left. With no segments, the whole hull stays. */
export function carve(triangulation: Triangulation, options: CarveOptions = {}): void {
  const store = storeToEdit(triangulation);
  const plan = readCarvePlan(store, options);
  if (store.stage === 'carved') throw new MeshError('stage-order', 'Carve a triangulation once, before refining it.');
  ensureDelaunay(store);
  if (store.liveTriangleCount() > 0) carveByPlan(store, plan);
  store.stage = 'carved';
}

function carveByPlan(store: Store, plan: CarvePlan): void {
  const hasSegments = hasRole(store, Role.Given);
  const keepsHull = plan.convexHull || !hasSegments;
  const hasRegionBorders = plan.regions.some((region) => 'rings' in region) && hasRole(store, Role.RegionBorder);
  if (keepsHull && hasRegionBorders) encloseOwnPoints(store);
  seal(store);
  store.stage = 'carved';
  // Cracks are outside the domain, so they must be found while the outside is still there.
  const nearMisses = hasSegments ? findNearMisses(store) : [];
  if (!keepsHull || plan.holes.length > 0 || plan.regions.length > 0 || plan.outlines.length > 0) {
    const faces = new Faces(store);
    const zones = fill(store, faces, plan, keepsHull, hasRegionBorders);
    if (plan.holes.length + plan.regions.length > 0) {
      applyRegions(store, faces, zones, plan.regions, claimAreas(store, faces, zones, plan));
    }
    commit(store, faces, zones);
    warnOfLosses(store);
  }
  warnOfNearMisses(store, nearMisses);
  if (plan.convexHull || (keepsHull && hasRegionBorders)) listBoundary(store);
}

function hasRole({ subsegments: { segments } }: Store, role: Role): boolean {
  for (let segment = 0; segment < segments.count; segment++) if (segments.role(segment) === role) return true;
  return false;
}

function commit(store: Store, faces: Faces, zones: FaceZones): void {
  const indices = zones.map((zone) => (!zone ? NONE : zone === store.zones[0] ? 0 : store.zones.push(zone) - 1));
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    store.setZone(firstEdge(triangle), indices[faces.ofTriangle[triangle]]);
  }
  removeUnzoned(store);
}

/** Puts segments on those parts of the boundary that have none. */
export function listBoundary(store: Store): void {
  const { subsegments } = store;
  for (let side = 0; side < subsegments.sideCount; side++) {
    if (subsegments.firstUse(side) === NONE && subsegments.edge(side) !== NONE) addUse(store, side, ADDED);
  }
}
