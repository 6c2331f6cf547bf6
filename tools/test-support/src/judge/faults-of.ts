import { mesh, validate, type Mesh, type MeshInput, type MeshOptions } from 'meshwright';
import { excuseFaults } from './corners.js';
import { countFaults } from './count.js';
import { Domain, domainFaults } from './domain.js';
import { convexHullOf } from './fill.js';
import { MeshView } from './mesh-view.js';
import { pointMarkerFaults, segmentMarkerFaults } from './markers.js';
import { attributeFaults, pointFaults } from './points.js';
import { Problem } from './problem.js';
import { boundFaults, reportFaults } from './report.js';
import { coverageFaults, keptSegmentFaults, sourceFaults } from './segments.js';
import { missedZoneFaults } from './sizes.js';
import { surfaceFaults } from './surface.js';

/**
 * What is wrong with `result` as the answer to `mesh(input, options)`, each as "kind: details", one of each kind.
 * `start` is the mesh that refinement began with, if that was not the input's own.
 * It takes time in proportion to the input's segments times the result's triangles.
 */
export function faultsOf(input: MeshInput, options: MeshOptions, result: Mesh, start?: Mesh): string[] {
  const invalid = validate(result).map(({ kind, message }) => `${kind}: ${message}`);
  if (invalid.length > 0) return firstOfEachKind(invalid);

  const problem = new Problem(input, options);
  const view = new MeshView(result);
  const domain = new Domain(problem);
  let before: MeshView | undefined;
  const unrefined = (): MeshView => (before ??= new MeshView(start ?? unrefinedMesh(problem)));
  return firstOfEachKind([
    ...pointFaults(problem, view),
    ...attributeFaults(problem, view),
    ...pointMarkerFaults(problem, view),
    ...segmentMarkerFaults(problem, view),
    ...sourceFaults(problem, view),
    ...coverageFaults(problem, view),
    ...domainFaults(problem, view, domain),
    ...wholeHullFaults(problem, view),
    ...reportFaults(problem, view),
    ...boundFaults(problem, view, domain),
    ...restraintFaults(problem, view, unrefined),
    ...excuseFaults(problem, view),
    ...missedZoneFaults(problem, view),
    ...surfaceFaults(problem, view, unrefined),
    ...countFaults(problem, view, unrefined),
  ]);
}

export function kindOf(fault: string): string {
  return fault.slice(0, fault.indexOf(':'));
}

/** Where nothing is removed, not even a sliver too thin to show in the area may be missing. */
function* wholeHullFaults({ input, options, points, segments }: Problem, view: MeshView): Iterable<string> {
  if (input.holes?.length || (segments.length > 0 && !options.convexHull) || convexHullOf(points).length < 3) return;
  const corners = new Set(view.mesh.triangles);
  const isUsed = ([x, y]: number[]): boolean => points.some((p, i) => p[0] === x && p[1] === y && corners.has(i));
  const unused = points.findIndex((point, index) => !corners.has(index) && !isUsed(point));
  if (unused >= 0) yield `dropped-point: point ${unused} is no corner, though the hull is kept`;
}

/** Refinement respected the budget and the kept segments. */
function* restraintFaults(problem: Problem, view: MeshView, unrefined: () => MeshView): Iterable<string> {
  const { keepSegments, maxSteinerPoints = Infinity } = problem.options;
  if (!keepSegments && view.mesh.report.steinerPoints <= maxSteinerPoints) return;
  const added = view.points.length - unrefined().points.length;
  if (added > maxSteinerPoints) yield `over-budget: refinement added ${added} points`;
  if (keepSegments) yield* keptSegmentFaults(problem, view, unrefined());
}

function unrefinedMesh({ input, options: { convexHull, fillRule } }: Problem): Mesh {
  const regions = input.regions?.map((region) => ({ ...region, maxArea: undefined }));
  return mesh({ ...input, regions, sizes: undefined }, { convexHull, fillRule });
}

function firstOfEachKind(faults: string[]): string[] {
  const seen = new Set<string>();
  return faults.filter((fault) => !seen.has(kindOf(fault)) && seen.add(kindOf(fault)));
}
