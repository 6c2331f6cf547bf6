import { MeshError, type Mesh } from '@meshwright/mesh-data';
import { FaultList, type MeshFault } from './fault.js';

/** A mesh that is passed in may also lie in shared memory. */
type OnAnyBuffer<T> = T extends Float64Array
  ? Float64Array
  : T extends Uint32Array
    ? Uint32Array
    : T extends Int32Array
      ? Int32Array
      : T;

/** Points and triangles, and those of the other fields that the caller has. */
export type MeshWith<Field extends keyof Mesh = never> = { points: Float64Array; triangles: Uint32Array } & {
  [Name in Field]?: OnAnyBuffer<Mesh[Name]>;
};

type ArrayField = Exclude<
  keyof Mesh,
  'report' | 'labelNames' | 'markerNames' | 'curves' | 'segmentCurves' | 'representatives'
>;
type OptionalField = Exclude<ArrayField, 'points' | 'triangles'>;

export const OPTIONAL_FIELDS: readonly OptionalField[] = [
  'neighbors',
  'segments',
  'segmentSources',
  'labels',
  'attributes',
  'pointMarkers',
  'segmentMarkers',
];

/** Throws unless the points, the triangles and these other fields can be read without leaving an array. */
export function assertReadable(mesh: MeshWith<OptionalField>, fields: readonly OptionalField[] = []): void {
  const fault = arrayFaults(mesh, fields).at(0);
  if (fault) throw new MeshError('invalid-mesh', fault.message);
}

/** The faults in lengths or, if there are none, in coordinates and index ranges. */
export function arrayFaults(mesh: MeshWith<OptionalField>, fields: readonly OptionalField[]): MeshFault[] {
  assertIsMesh(mesh);
  const present: ArrayField[] = ['points', 'triangles', ...fields.filter((field) => mesh[field] !== undefined)];
  for (const field of present) assertFlatArray(mesh[field], field);
  const given: MeshWith<OptionalField> = {
    ...Object.fromEntries(present.map((field) => [field, mesh[field]])),
    points: mesh.points,
    triangles: mesh.triangles,
  };
  const list = new FaultList();
  checkLengths(given, list);
  if (list.faults.length === 0) checkValues(given, list);
  return list.faults;
}

export function attributesPerPoint({
  points,
  attributes,
}: {
  points: ArrayLike<number>;
  attributes?: ArrayLike<number>;
}): number {
  return attributes?.length ? attributes.length / (points.length / 2) : 0;
}

function assertIsMesh(value: unknown): void {
  const given: Record<string, unknown> = Object(value);
  if (given.points !== undefined && given.triangles !== undefined && typeof given.points !== 'function') return;
  throw new MeshError(
    'invalid-mesh',
    `Expected a mesh: an object with \`points\` and \`triangles\`. ${adviceOn(given)}`,
  );
}

function adviceOn({ elements, kind }: Record<string, unknown>): string {
  if (elements) return 'This one has six-node `elements`: pass the mesh that it was made from.';
  if (kind === 'mesh') return "This is a reader's result: pass its `mesh`.";
  if (kind === 'input') return "This is a reader's result: pass its `input` to mesh() first.";
  return 'mesh() makes one from geometry, and toMesh() from a triangulation.';
}

function assertFlatArray(value: unknown, field: ArrayField): void {
  const isFlat = Array.isArray(value)
    ? value.findIndex((item) => typeof item !== 'number') === -1
    : ArrayBuffer.isView(value) && 'length' in value && typeof Reflect.get(value, 0) !== 'bigint';
  if (!isFlat) throw new MeshError('invalid-mesh', `The mesh's \`${field}\` must be a flat array of numbers.`);
}

function checkLengths(mesh: MeshWith<OptionalField>, list: FaultList): void {
  const fail = (field: ArrayField, need: string): void =>
    list.add('array-length', `The mesh's \`${field}\` has ${mesh[field]?.length} values, but needs ${need}.`);
  const count = (field: ArrayField, size: number, item: string): number => {
    const length = mesh[field]?.length ?? 0;
    if (length % size !== 0) fail(field, `${size} per ${item}`);
    return length / size;
  };
  const pointCount = count('points', 2, 'point');
  const triangleCount = count('triangles', 3, 'triangle');
  const segmentCount = count('segments', 2, 'segment');
  if (list.faults.length > 0) return;

  const expect = (field: OptionalField, length: number, rule: string): void => {
    if (mesh[field] && mesh[field].length !== length) fail(field, `${length}: ${rule}`);
  };
  expect('neighbors', 3 * triangleCount, 'three per triangle');
  expect('labels', triangleCount, 'one per triangle');
  expect('pointMarkers', pointCount, 'one per point');
  expect('segmentSources', segmentCount, 'one per segment');
  expect('segmentMarkers', segmentCount, 'one per segment');
  if (!Number.isInteger(attributesPerPoint(mesh))) fail('attributes', `as many for each of ${pointCount} points`);
}

function checkValues({ points, triangles, segments, neighbors }: MeshWith<OptionalField>, list: FaultList): void {
  for (let index = 0; index < points.length; index++) {
    if (Number.isFinite(points[index])) continue;
    const point = index >> 1;
    list.add('coordinate', `Point ${point} has the coordinate ${points[index]}; it must be finite.`, { point });
  }
  const pointCount = points.length / 2;
  forEachOutside(triangles, 0, pointCount, (index, point) => {
    const triangle = Math.floor(index / 3);
    list.add('index-range', `Triangle ${triangle} uses point ${point}, but there are ${pointCount}.`, { triangle });
  });
  forEachOutside(segments ?? [], 0, pointCount, (index, point) => {
    const segment = index >> 1;
    list.add('index-range', `Segment ${segment} uses point ${point}, but there are ${pointCount}.`, { segment });
  });
  forEachOutside(neighbors ?? [], -1, triangles.length / 3, (index, neighbor) => {
    const triangle = Math.floor(index / 3);
    list.add('index-range', `Triangle ${triangle} has the neighbor ${neighbor}, which does not exist.`, { triangle });
  });
}

function forEachOutside(
  values: ArrayLike<number>,
  start: number,
  end: number,
  visit: (index: number, value: number) => void,
): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!(value >= start && value < end && Number.isInteger(value))) visit(index, value);
  }
}
