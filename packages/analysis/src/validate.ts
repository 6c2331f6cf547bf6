import { MeshError, type Mesh } from '@meshwright/mesh-data';
import { edgeTable, endOf, NONE, startOf, triangleOf, type EdgeTable } from '@meshwright/mesh-data/internal';
import { inCircle, orientation } from '@meshwright/predicates';
import { arrayFaults, OPTIONAL_FIELDS, type MeshWith } from './check-arrays.js';
import { FaultList, type MeshFault } from './fault.js';

export interface ValidateOptions {
  /** Demand the Delaunay property across segments too. */
  conforming?: boolean;
}

/**
 * What is wrong with a mesh: nothing, if it is a constrained Delaunay triangulation. Every test is exact.
 * Fields that are absent are not checked. At most 100 faults of each kind are listed.
 */
export function validate(mesh: MeshWith<keyof Mesh>, options: ValidateOptions = {}): MeshFault[] {
  checkOptions(options);
  const unreadable = arrayFaults(mesh, OPTIONAL_FIELDS);
  if (unreadable.length > 0) return unreadable;

  const list = new FaultList();
  checkScale(mesh, list);
  if (list.faults.length > 0) return list.faults;

  const table = edgeTable(mesh);
  const isInverted = checkOrientation(mesh, list);
  checkSides(mesh, table, list);
  const isSegment = checkSegments(mesh, table, list);
  table.secondSides.forEach((second, edge) => {
    const first = table.firstSides[edge];
    if (second === NONE || (isSegment[edge] && !options.conforming)) return;
    // The circle test means nothing for a triangle that is already reported as flat or clockwise.
    if (!isInverted[triangleOf(first)] && !isInverted[triangleOf(second)]) checkDelaunay(mesh, first, second, list);
  });
  return list.faults;
}

function checkOptions(options: ValidateOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new MeshError('invalid-option', 'The options of `validate` must be an object, such as { conforming: true }.');
  }
  const unknown = Object.keys(options).find((name) => name !== 'conforming');
  if (unknown !== undefined) {
    throw new MeshError('unknown-option', `\`validate\` has no option \`${unknown}\`, only \`conforming\`.`);
  }
  if (options.conforming !== undefined && typeof options.conforming !== 'boolean') {
    throw new MeshError('invalid-option', '`conforming` must be true or false.');
  }
}

/** Farther out the circle test can overflow, and would then pass anything. */
function checkScale({ points }: MeshWith, list: FaultList): void {
  for (let index = 0; index < points.length; index++) {
    if (Math.abs(points[index]) <= 1e50) continue;
    const point = index >> 1;
    list.add('coordinate', `Point ${point} lies beyond ±1e50, too far out to be checked exactly.`, { point });
  }
}

function checkOrientation({ points, triangles }: MeshWith, list: FaultList): Uint8Array {
  const isInverted = new Uint8Array(triangles.length / 3);
  for (let triangle = 0; triangle < isInverted.length; triangle++) {
    const a = 2 * triangles[3 * triangle];
    const b = 2 * triangles[3 * triangle + 1];
    const c = 2 * triangles[3 * triangle + 2];
    const turn = orientation(points[a], points[a + 1], points[b], points[b + 1], points[c], points[c + 1]);
    if (turn > 0) continue;
    isInverted[triangle] = 1;
    list.add('orientation', `Triangle ${triangle} ${turn < 0 ? 'is clockwise' : 'has no area'}.`, { triangle });
  }
  return isInverted;
}

/** An edge has at most one side in each direction, and `neighbors` links exactly those two. */
function checkSides({ triangles, neighbors }: MeshWith<'neighbors'>, table: EdgeTable, list: FaultList): void {
  for (let side = 0; side < triangles.length; side++) {
    const first = table.firstSides[table.edgeOfSide[side]];
    const second = table.secondSides[table.edgeOfSide[side]];
    const twin = side === first ? second : first;
    const across = twin === NONE ? NONE : triangleOf(twin);
    const start = startOf(triangles, side);
    const isRepeated = side !== first && (side !== second || start === startOf(triangles, first));
    if (!isRepeated && (!neighbors || neighbors[side] === across)) continue;

    const triangle = triangleOf(side);
    const edge: [number, number] = [start, endOf(triangles, side)];
    const name = `edge ${edge.join('-')}`;
    const place = { triangle, edge };
    const listed = neighbors?.[side];
    if (isRepeated) {
      list.add(
        'repeated-edge',
        `Triangle ${triangle} overlaps an earlier triangle on the same side of ${name}.`,
        place,
      );
    } else if (listed === NONE) {
      list.add('missing-neighbor', `Triangle ${triangle} lacks its link to ${across} across ${name}.`, place);
    } else {
      const truth = across === NONE ? 'no triangle' : `triangle ${across}`;
      list.add('wrong-neighbor', `Triangle ${triangle} links to ${listed} across ${name}, where ${truth} lies.`, place);
    }
  }
}

function checkSegments({ segments }: MeshWith<'segments'>, table: EdgeTable, list: FaultList): Uint8Array {
  const isSegment = new Uint8Array(table.firstSides.length);
  if (!segments) return isSegment;
  table.edgeOfSegment.forEach((index, segment) => {
    if (index !== NONE && !isSegment[index]) {
      isSegment[index] = 1;
      return;
    }
    const edge: [number, number] = [segments[2 * segment], segments[2 * segment + 1]];
    const name = `Segment ${segment} (${edge.join('-')})`;
    if (index === NONE) list.add('missing-segment', `${name} is not an edge of any triangle.`, { segment, edge });
    else list.add('repeated-segment', `${name} repeats an earlier segment.`, { segment, edge });
  });
  return isSegment;
}

function checkDelaunay({ points, triangles }: MeshWith, side: number, twin: number, list: FaultList): void {
  const start = startOf(triangles, side);
  const end = endOf(triangles, side);
  const point = triangles[twin];
  const apex = triangles[side];
  // prettier-ignore
  const isInside = inCircle(
    points[2 * start], points[2 * start + 1], points[2 * end], points[2 * end + 1],
    points[2 * apex], points[2 * apex + 1], points[2 * point], points[2 * point + 1],
  ) > 0;
  if (!isInside) return;
  const triangle = triangleOf(side);
  const message = `Edge ${start}-${end} is not Delaunay: point ${point} is inside the circle of triangle ${triangle}.`;
  list.add('not-delaunay', message, { triangle, edge: [start, end], point });
}
