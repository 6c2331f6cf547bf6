import type { Curve, MeshInput, Outline, Path, PlanarGraph, SegmentRange, Shape } from '@meshwright/mesh-data';
import { checkKeys, refuse, warnOfItems } from '@meshwright/mesh-data/internal';
import { degreeOf, distanceBetween, endOf, lineBetween, sizeOf, startOf } from '../bezier.js';
import { checkArray, follows, readPath } from '../check-path.js';
import { Joint, Rank } from './piece.js';

/** A segment of the input, or one whole curve of a path. */
export interface Stroke {
  from: Joint;
  to: Joint;
  curve: Curve;
  marker: number;
}

/** The input before its curves are divided. Strokes are numbered as `segmentSources` will be. */
export interface Sketch {
  /** One per point of the input. */
  joints: Joint[];
  strokes: Stroke[];
  /** The strokes of open paths. */
  breakLines: SegmentRange[];
  /** Their ranges are of strokes. */
  outlines: Outline[];
}

interface NamedPath extends Path {
  name: string;
}

/** The graph's points and segments, followed by those of the paths and then of the shapes. */
export function sketchOf(graph: PlanarGraph, input: MeshInput): Sketch {
  const { paths = [], shapes = [] } = input;
  const sketch = sketchOfGraph(graph);
  const empty: NamedPath[] = [];
  const addAll = (list: readonly Path[], name: string): SegmentRange[] => {
    checkArray(list, name);
    const rings: SegmentRange[] = [];
    for (const [i, given] of list.entries()) {
      const path = { ...readPath(given, `${name}[${i}]`), name: `${name}[${i}]` };
      if (enclosesNothing(path)) empty.push(path);
      (path.closed ? rings : sketch.breakLines).push(addPath(sketch, path));
    }
    return rings;
  };

  const rings = addAll(paths, 'paths');
  if (input.rings?.length) {
    sketch.outlines[0] = { ...sketch.outlines[0], rings: [...sketch.outlines[0].rings, ...rings] };
  } else if (rings.length > 0) sketch.outlines.unshift({ rings, label: 0 });
  checkArray(shapes, 'shapes');
  for (const [i, shape] of shapes.entries()) {
    checkShape(shape, `shapes[${i}]`);
    const outline = { rings: addAll(shape.paths, `shapes[${i}].paths`), label: shape.label ?? i };
    if (outline.rings.length > 0) sketch.outlines.push(shape.fillRule ? { ...outline, fill: shape.fillRule } : outline);
  }
  const placeOf = ({ curves }: Path): [number, number] | undefined =>
    curves[0] && [curves[0].points[0], curves[0].points[1]];
  warnOfItems(graph.warnings, 'collapsed-ring', 'Closed paths enclose nothing', empty, ({ name }) => name, placeOf);
  return sketch;
}

function sketchOfGraph({ points, segments, segmentMarkers, domain }: PlanarGraph): Sketch {
  const joints = Array.from(
    { length: points.length / 2 },
    (_, i) => new Joint({ x: points[2 * i], y: points[2 * i + 1] }, Rank.Fixed),
  );
  const strokes = Array.from({ length: segments.length / 2 }, (_, i): Stroke => {
    const [from, to] = [joints[segments[2 * i]], joints[segments[2 * i + 1]]];
    return { from, to, curve: lineBetween(from, to), marker: segmentMarkers?.[i] ?? 0 };
  });
  return { joints, strokes, breakLines: [], outlines: [...domain.outlines] };
}

/** Without curves, its points and strokes are those of the ring. */
function addPath({ joints, strokes }: Sketch, { curves: given, closed, marker = 0, markers }: Path): SegmentRange {
  const start = strokes.length;
  if (given.length === 0) return [start, start];
  const curves = closed ? closedUp(given) : given;
  const ends = curves.map((curve, i) => jointAt(closed ? curves.at(i - 1) : curves[i - 1], curve));
  if (!closed) ends.push(jointAt(curves.at(-1), undefined));
  for (const joint of ends) joints.push(joint);
  curves.forEach((curve, i) =>
    strokes.push({ from: ends[i], to: ends[(i + 1) % ends.length], curve, marker: markers?.[i] ?? marker }),
  );
  return [start, strokes.length];
}

function closedUp(curves: readonly Curve[]): readonly Curve[] {
  const [first, last] = [curves[0], curves[curves.length - 1]];
  const isStraight = degreeOf(first) === 1 && degreeOf(last) === 1;
  const isClosed = isStraight ? distanceBetween(endOf(last), startOf(first)) === 0 : follows(last, first);
  return isClosed ? curves : [...curves, lineBetween(endOf(last), startOf(first))];
}

/** Where the two differ by rounding, a line's end is taken, as it was more likely written than computed. */
function jointAt(before: Curve | undefined, after: Curve | undefined): Joint {
  const position = after && !(before && degreeOf(before) < degreeOf(after)) ? startOf(after) : endOf(before as Curve);
  const isCurved = [before, after].some((curve) => curve && degreeOf(curve) > 1);
  return new Joint(position, isCurved ? Rank.CurveEnd : Rank.Fixed);
}

function enclosesNothing({ curves, closed }: Path): boolean {
  const drawn = curves.filter((curve) => sizeOf(curve) > 0);
  return closed === true && (drawn.length === 0 || (drawn.length === 1 && degreeOf(drawn[0]) === 1));
}

function checkShape(shape: Shape, name: string): void {
  checkKeys(shape, name, ['paths', 'fillRule', 'label'], 'field');
  const { fillRule = 'evenodd', label = 0 } = shape;
  if (!Number.isFinite(label)) refuse('invalid-input', `${name}.label`, label, 'a finite number');
  if (fillRule !== 'evenodd' && fillRule !== 'nonzero') {
    refuse('invalid-input', `${name}.fillRule`, fillRule, '"evenodd" or "nonzero"');
  }
}
