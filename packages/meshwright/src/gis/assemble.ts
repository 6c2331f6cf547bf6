import type { ParsedInput } from '@meshwright/formats';
import { type Mesh, MeshError, type MeshInput } from '@meshwright/mesh-data';
import { mesh, type MeshOptions } from '../mesh.js';
import { mapPositions, positionsOf } from './features.js';
import { boundaryRings, hasOutlines, withBreakLines } from './join-inputs.js';
import type { Job, MapOptions } from './options.js';
import { flattened, inputOf, type Part, type Parts } from './parts.js';
import { regionsAsPolygons } from './point-regions.js';
import { surfaceOf } from './spread-heights.js';

type Domain = Pick<ParsedInput, 'input' | 'options'>;

export interface Assembly {
  input: MeshInput;
  /** What the domain implies. */
  options: MeshOptions;
  /** Where only some positions have heights: the surface from which every vertex is to get its own. */
  surface?: Mesh;
  /** Whether other layers lie over the domain, and may reach beyond it. */
  isClipped?: boolean;
  /** Whether cleaning will leave many positions of a layer's polygons unused. */
  isThinned?: boolean;
}

/** Joins the parts into one input. */
export function assemble(job: Job, parts: Parts, options: MapOptions): Assembly {
  const { domain, lines, surface } = settleHeights(job, parts, options);
  const isOverlaid = lines.length + parts.regions.length > 0;
  const own = job.domain.kind === 'input' ? job.domain : domainOf(domain);
  let assembly: Assembly = { input: own.input, options: own.options, surface };
  if (job.domain.kind === 'layer' && hasOutlines(own.input)) assembly.input = inputOf([...domain, ...lines]);
  else if (lines.length > 0 || (isOverlaid && !hasOutlines(own.input)))
    assembly = overlaid(own, lines, surface, options);
  const { input } = assembly;
  // To meshTerrain, points alone would be spot heights in the raster's own domain.
  if (job.raster && !hasOutlines(input) && !input.segments?.length) assembly.options = { convexHull: true };
  const isThinned =
    job.domain.kind === 'layer' && hasOutlines(own.input) && Boolean(options.tolerance || options.simplify);
  const regions = [...(input.regions ?? []), ...parts.regions];
  const sizes = [...(input.sizes ?? []), ...parts.sizes];
  return {
    ...assembly,
    isClipped: isOverlaid,
    isThinned,
    input: { ...input, regions, ...(sizes.length > 0 && { sizes }) },
  };
}

function domainOf(parts: Part[]): Domain {
  const input = inputOf(parts);
  return { input, options: !hasOutlines(input) && input.segments?.length ? { convexHull: true } : {} };
}

/** A hull, or what segments enclose, would grow with the lines that are added. So it becomes an outline first. */
function overlaid(own: Domain, lines: Part[], surface: Mesh | undefined, options: MapOptions): Assembly {
  const plain = bareMesh(own, options);
  const regions =
    lines.length > 0
      ? regionsAsPolygons(own.input, (input) => bareMesh({ ...own, input }, options))
      : own.input.regions;
  const input = withBreakLines({ ...own.input, regions }, inputOf(lines.map(flattened)));
  const ownSurface = plain.attributes.length > 0 ? plain : undefined;
  if (surface && ownSurface) {
    throw new MeshError(
      'invalid-input',
      'Both the input and `lines` have heights. To join them, give the domain as a map layer too.',
    );
  }
  const heights = { surface: surface ?? ownSurface };
  if (hasOutlines(input)) return { input, options: {}, ...heights };
  // The rings leave the holes out already. Their points stay only if there is something to say about them.
  const holes = plain.report.warnings.some(({ code }) => code.startsWith('hole-')) ? input.holes : undefined;
  return { input: { ...input, holes, rings: boundaryRings(plain) }, options: { convexHull: false }, ...heights };
}

/** The domain alone, under just those options that decide what it covers. */
export function bareMesh({ input, options: implied }: Domain, options: MapOptions): Mesh {
  const { fillRule, ambiguousSeeds, tolerance } = options;
  const convexHull = options.convexHull || implied?.convexHull;
  // Segments enclose nothing until their gaps are closed.
  const mayLeak = !convexHull && !hasOutlines(input) && Boolean(input.segments?.length);
  return mesh(input, { fillRule, ambiguousSeeds, ...(mayLeak && { tolerance }), ...implied, convexHull });
}

/** Every position of an input must have a height, or none may. */
function settleHeights(
  job: Job,
  parts: Parts,
  { missingHeight }: MapOptions,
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
  const isOneInput =
    job.domain.kind === 'layer' &&
    (parts.lines.length === 0 || parts.domain.some(({ polygons }) => polygons.length > 0));
  if (isComplete && isOneInput) return filled;
  return { ...change(flattened), surface: surfaceOf([...filled.domain, ...filled.lines]) };
}
