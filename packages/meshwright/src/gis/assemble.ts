import { type Mesh, MeshError, type MeshInput } from '@meshwright/mesh-data';
import type { MeshOptions } from '../mesh.js';
import { bareMesh, hasOutlines, isPointCloud } from './domain.js';
import { mapPositions, positionsOf } from './features.js';
import { withBreakLines } from './join-inputs.js';
import type { Job, MapOptions } from './options.js';
import { overlay } from './overlay.js';
import { flattened, inputOf, type Part, type Parts } from './parts.js';
import { surfaceOf } from './spread-heights.js';

export interface Assembly {
  input: MeshInput;
  /** These take the place of the caller's. */
  options: MeshOptions;
  /** Where only some positions have heights: the surface from which every vertex is to get its own. */
  surface?: Mesh;
  /** For the mesh of an input on which some of the work is done already. */
  finish?: (made: Mesh) => Mesh;
  /** Whether other layers lie over the domain, and may reach beyond it. */
  isClipped: boolean;
  /** Whether cleaning will leave many positions of a layer's polygons unused. */
  isThinned: boolean;
}

/** Joins the parts into one input. */
export function assemble(job: Job, parts: Parts, options: MapOptions): Assembly {
  const { domain, lines, surface } = settleHeights(job, parts, options);
  const own = job.domain.kind === 'input' ? job.domain.input : inputOf(domain);
  const isOfPolygons = job.domain.kind === 'layer' && hasOutlines(own);
  // A layer's lines are no outline. And to meshTerrain, points alone would be spot heights in the raster's own domain.
  const needsHull = isPointCloud(own) ? job.raster !== undefined : job.domain.kind === 'layer' && !isOfPolygons;
  const convexHull = needsHull || options.convexHull;
  const isClipped = lines.length + parts.regions.length > 0;
  const isThinned = isOfPolygons && Boolean(options.tolerance || options.simplify);
  const common = { options: { convexHull }, surface, isClipped, isThinned };

  if (isOfPolygons && !convexHull) {
    return { ...common, input: withZonesAndSizes(inputOf([...domain, ...lines]), parts) };
  }
  const input = withZonesAndSizes(own, parts);
  if (lines.length === 0 && (!isClipped || hasOutlines(own))) return { ...common, input };

  const [added, choices] = [inputOf(lines.map(flattened)), { ...options, convexHull }];
  const withHeights = { ...common, surface: onlySurface(surface, bareMesh(own, choices)) };
  if (hasOutlines(own) && !convexHull && !hasSeeds(own)) return { ...withHeights, input: withBreakLines(input, added) };
  return { ...withHeights, ...overlay(input, added, choices) };
}

function withZonesAndSizes(input: MeshInput, parts: Parts): MeshInput {
  const regions = [...(input.regions ?? []), ...parts.regions];
  const sizes = [...(input.sizes ?? []), ...parts.sizes];
  return { ...input, regions, ...(sizes.length > 0 && { sizes }) };
}

/** Whether it has hole or region points. */
function hasSeeds({ holes = [], regions = [] }: MeshInput): boolean {
  return holes.length > 0 || regions.some(({ point }) => point !== undefined);
}

/** The surface of the layers, or else the domain's own if that has heights. */
function onlySurface(ofLayers: Mesh | undefined, ofDomain: Mesh): Mesh | undefined {
  if (ofDomain.attributes.length === 0) return ofLayers;
  if (!ofLayers) return ofDomain;
  const remedy = 'To join them, give the domain as a map layer too';
  throw new MeshError('invalid-input', `Both the input and \`lines\` have heights. ${remedy}.`);
}

/** Every position of an input must have a height, or none may. */
function settleHeights(
  job: Job,
  parts: Parts,
  { missingHeight, convexHull }: MapOptions,
): Pick<Parts, 'domain' | 'lines'> & { surface?: Mesh } {
  const change = (how: (part: Part) => Part): Pick<Parts, 'domain' | 'lines'> => ({
    domain: parts.domain.map(how),
    lines: parts.lines.map(how),
  });
  const positions = positionsOf([...parts.domain, ...parts.lines]);
  if (job.raster || positions.every((position) => position.length === 2)) return change(flattened);
  const filled = change((part) =>
    missingHeight === undefined ? part : { ...part, ...mapPositions(part, ([x, y, z = missingHeight]) => [x, y, z]) },
  );
  const isComplete = missingHeight !== undefined || positions.every((position) => position.length > 2);
  const isBounded = !convexHull && parts.domain.some(({ polygons }) => polygons.length > 0);
  const isOneInput = job.domain.kind === 'layer' && (parts.lines.length === 0 || isBounded);
  if (isComplete && isOneInput) return filled;
  return { ...change(flattened), surface: surfaceOf([...filled.domain, ...filled.lines]) };
}
