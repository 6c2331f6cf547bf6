import { MeshError, type Mesh, type MeshLike } from '@meshwright/mesh-data';
import { checkLength, checkList, emptyReport, readNames, refuse } from '@meshwright/mesh-data/internal';
import { assertReadable, OPTIONAL_FIELDS } from '@meshwright/analysis/internal';
import { assembleMesh, type StoredMesh } from './topology/assemble-mesh.js';

const STORAGE = {
  points: Float64Array,
  triangles: Uint32Array,
  neighbors: Int32Array,
  segments: Uint32Array,
  segmentSources: Int32Array,
  labels: Float64Array,
  attributes: Float64Array,
  pointMarkers: Int32Array,
  segmentMarkers: Int32Array,
  representatives: Int32Array,
  segmentCurves: Int32Array,
};

/** A writer's argument, checked. One that lacks some arrays is completed like a mesh from a file. */
export function meshToWrite(mesh: Mesh | MeshLike): Mesh {
  const given = mesh as Mesh;
  if ('elements' in Object(given)) {
    const remedy = 'pass the mesh that it was made from, with the option { order: 2 }';
    throw new MeshError('invalid-mesh', `This mesh has six-node \`elements\`: ${remedy}.`);
  }
  assertReadable(given, OPTIONAL_FIELDS);
  checkValues(given);
  checkCurves(given);
  const { report = emptyReport() } = given;
  const isTriangle = (index: number): boolean => given.triangles[3 * index] !== undefined && Number.isInteger(index);
  if (!Array.isArray(report?.unmetTriangles) || !report.unmetTriangles.every(isTriangle)) {
    refuse('invalid-mesh', "The mesh's `report`", report, 'the report on these triangles, or left out');
  }
  const arrays = Object.entries(STORAGE).flatMap(([field, Storage]) => {
    const values: ArrayLike<number> | undefined = given[field as keyof typeof STORAGE];
    return values ? [[field, values instanceof Storage ? values : new Storage(values)]] : [];
  });
  const stored: StoredMesh = { ...Object.fromEntries(arrays), ...readNames(given), curves: given.curves, report };
  if (OPTIONAL_FIELDS.every((field) => field in stored)) return stored as Mesh;
  return assembleMesh(stored, {
    triangleName: (triangle) => `triangle ${triangle}`,
    triangleError: (triangle, cause) => new MeshError('invalid-mesh', `Triangle ${triangle} ${cause}`),
    segmentError: (segment, cause) => new MeshError('invalid-mesh', `Segment ${segment} ${cause}`),
  });
}

/** For a writer that has no options, so that any given to it are not ignored. */
export function refuseOptions(writer: string, [options]: unknown[]): void {
  if (options === undefined || (typeof options === 'object' && Object.keys(options ?? {}).length === 0)) return;
  throw new MeshError('unknown-option', `${writer} has no options; pass only the mesh.`);
}

function checkValues(mesh: Mesh): void {
  const check = (field: keyof typeof STORAGE, isValid: (value: number) => boolean, expected: string): void => {
    const values = mesh[field];
    if (values === undefined) return;
    checkList(values, field);
    const wrong = values.findIndex((value) => !isValid(value));
    if (wrong >= 0) refuse('invalid-mesh', `${field}[${wrong}]`, values[wrong], expected);
  };
  for (const field of ['labels', 'attributes'] as const) check(field, Number.isFinite, 'a finite number');
  for (const field of ['pointMarkers', 'segmentMarkers', 'segmentSources'] as const) {
    check(field, (value) => (value | 0) === value, 'a 32-bit integer');
  }
  const isBelow = (count: number) => (value: number) => Number.isInteger(value) && value >= -1 && value < count;
  check('representatives', isBelow(mesh.points.length / 2), 'the index of a point, or -1');
  check('segmentCurves', isBelow(mesh.curves?.length ?? 0), 'an index in `curves`, or -1');
}

function checkCurves({ curves = [], segmentCurves, segments }: Mesh): void {
  if (segmentCurves) checkLength(segmentCurves, 'segmentCurves', (segments?.length ?? 0) / 2, 'one per segment');
  if (!Array.isArray(curves)) refuse('invalid-mesh', "The mesh's `curves`", curves, 'an array');
  curves.forEach((curve, index) => checkList(curve?.points, `curves[${index}].points`));
}
