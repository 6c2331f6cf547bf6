import { isDeepStrictEqual } from 'node:util';
import { delaunay, insertSegments, locate, type Mesh, MeshError, toMesh, validate, watchChanges } from 'meshwright';
import type { Edge, Triangulation } from 'meshwright';
import { areaOf, centroidOf, contains, distance, type Line, sum, type Triangle } from '../judge/geometry.js';
import { MeshView } from '../judge/mesh-view.js';
import { Problem } from '../judge/problem.js';
import { coverageFaults } from '../judge/segments.js';
import type { Edit, EditCase } from './edit-cases.js';
import { EditedMesh } from './edited-mesh.js';

const ROUNDING = 1e-9;

/** Applies the edits one by one, and tells what is wrong after the first that goes wrong. */
export function faultsOfEdits(editCase: EditCase): string[] {
  const edited = new EditedMesh(editCase);
  const mirror = new Mirror(edited.triangulation);
  let before = toMesh(edited.triangulation);
  for (const [step, edit] of editCase.edits.entries()) {
    let faults: string[];
    try {
      const refusal = refusalOf(edited, edit);
      const after = toMesh(edited.triangulation);
      faults = refusal
        ? [...refusalFaults(editCase, refusal, before, after)]
        : validate(after).map(({ kind, message }) => `${kind}: ${message}`);
      if (faults.length === 0) faults = [...stateFaults(editCase, edited, edit, before, after), ...mirror.faults()];
      before = after;
    } catch (error) {
      faults = [`crash: ${error instanceof Error ? error.stack : error}`];
    }
    if (faults.length > 0) return faults.map((fault) => `${fault} (edit ${step})`);
  }
  return [];
}

function refusalOf(edited: EditedMesh, edit: Edit): MeshError | undefined {
  try {
    edited.apply(edit);
    return undefined;
  } catch (error) {
    if (error instanceof MeshError && ['invalid-edit', 'outside-domain'].includes(error.code)) return error;
    throw error;
  }
}

function* refusalFaults({ start }: EditCase, { message }: MeshError, before: Mesh, after: Mesh): Iterable<string> {
  if (start === 'points' && !message.includes('already')) yield `refused: ${message}`;
  if (!isDeepStrictEqual({ ...before, report: 0 }, { ...after, report: 0 })) yield `changed-by-refusal: ${message}`;
}

function* stateFaults(editCase: EditCase, edited: EditedMesh, edit: Edit, before: Mesh, after: Mesh): Iterable<string> {
  const { triangulation, points, lines } = edited;
  const view = new MeshView(after);
  for (const [id, position] of points) {
    if (distance(triangulation.position(id), position) > 0) yield `moved-point: point ${id}`;
    const around = [...triangulation.triangles()].filter((edge) => cornersOf(triangulation, edge).includes(id));
    if (triangulation.edgesAround(id).length !== around.length) yield `edges-around: point ${id}`;
    if (around.length === 0 && view.locate(position) >= 0) yield `dropped-point: point ${id}`;
  }
  const problem = new Problem({ points: lines.flat(), segments: lines.flatMap((_, i) => [2 * i, 2 * i + 1]) }, {});
  yield* coverageFaults(problem, view);
  for (const probe of [
    ...view.triangles.slice(0, 4).map(centroidOf),
    ...new MeshView(before).triangles.slice(-4).map(centroidOf),
    [5, 5],
    [9, 1],
  ]) {
    const edge = locate(triangulation, probe[0], probe[1]);
    const corners: number[][] =
      edge === undefined ? [] : cornersOf(triangulation, edge).map((id) => triangulation.position(id));
    if (edge === undefined ? view.locate(probe) >= 0 : !contains(corners as Triangle, probe)) {
      yield `not-located: ${probe}`;
    }
  }
  if (editCase.start === 'points') yield* rebuildFaults(edited, view, editCase);
  else yield* domainFaults(edit, new MeshView(before), view);
}

/** Two constrained Delaunay triangulations of the same points and segments differ only where points are cocircular. */
function* rebuildFaults(
  { points, segments }: EditedMesh,
  view: MeshView,
  { edits, degrees }: EditCase,
): Iterable<string> {
  const ids = [...points.keys()];
  const fresh = delaunay([...points.values()]);
  insertSegments(
    fresh,
    segments.flat().map((id) => ids.indexOf(id)),
  );
  const rebuilt = new MeshView(toMesh(fresh));
  if (Math.abs(totalArea(view) - totalArea(rebuilt)) > ROUNDING) yield 'hull: its area differs from a rebuild';
  // Where points are within rounding of segments, the order of events decides which of them lie on which.
  const hasRounding = degrees !== 0 || JSON.stringify(edits).includes('share');
  if (hasRounding) return;
  const listed = (shapes: (Line | number[][])[]): string[] =>
    [...new Set(shapes.map((shape) => shape.map(String).sort().join(' ')))].sort();
  const verticesOf = ({ triangles }: MeshView): string[] => listed(triangles.flat().map((corner) => [corner]));
  if (!isDeepStrictEqual(verticesOf(view), verticesOf(rebuilt))) yield 'points: they differ from a rebuild';
  if (!isDeepStrictEqual(listed(view.segments), listed(rebuilt.segments))) yield 'segments: they differ from a rebuild';
}

/** Only cutting changes the domain, and only labelling or moving a border changes the label at a place. */
function* domainFaults(edit: Edit, before: MeshView, after: MeshView): Iterable<string> {
  const { labels, neighbors } = after.mesh;
  for (const [side, neighbor] of neighbors.entries()) {
    const isBorder = neighbor < 0 || labels[neighbor] !== labels[Math.floor(side / 3)];
    if (isBorder && after.segmentAt[side] < 0) yield 'open-border: the boundary or a label has an edge on no segment';
  }
  if (!('cut' in edit) && Math.abs(totalArea(after) - totalArea(before)) > ROUNDING) {
    yield 'area: the domain has changed';
  }
  if ('label' in edit) return;
  const changed = after.triangles.filter((triangle, index) => {
    const old = areaOf(triangle) > ROUNDING ? before.locate(centroidOf(triangle)) : -1;
    return old >= 0 && before.mesh.labels[old] !== labels[index];
  });
  if (changed.length > 0 && !('move' in edit)) yield 'label: it has changed at a place';
  if (new Set(labels).size > new Set(before.mesh.labels).size) yield 'label: there is a new one';
}

/** What a renderer would hold that knows only what it is told has changed. */
class Mirror {
  private readonly triangles = new Map<number, string>();
  private readonly watcher: ReturnType<typeof watchChanges>;

  constructor(private readonly triangulation: Triangulation) {
    this.watcher = watchChanges(triangulation);
    for (const edge of triangulation.triangles()) this.triangles.set(...this.describe(edge));
  }

  *faults(): Iterable<string> {
    const { removed, added } = this.watcher.take();
    for (const id of removed) {
      if (!this.triangles.delete(id)) yield 'changes: a triangle was removed that was not there';
    }
    for (const edge of added) this.triangles.set(...this.describe(edge));
    const actual = new Map([...this.triangulation.triangles()].map((edge) => this.describe(edge)));
    if (!isDeepStrictEqual(actual, this.triangles)) yield 'changes: some are not listed';
  }

  private describe(edge: Edge): [number, string] {
    const { triangulation } = this;
    const edges = [edge, triangulation.next(edge), triangulation.previous(edge)];
    const corners = edges.map((side) => [
      triangulation.position(triangulation.origin(side)),
      triangulation.segmentSource(side),
    ]);
    return [triangulation.triangleId(edge), String([corners, triangulation.label(edge)])];
  }
}

function cornersOf(triangulation: Triangulation, edge: Edge): number[] {
  return [triangulation.origin(edge), triangulation.destination(edge), triangulation.apex(edge)];
}

function totalArea({ triangles }: MeshView): number {
  return sum(triangles.map(areaOf));
}
