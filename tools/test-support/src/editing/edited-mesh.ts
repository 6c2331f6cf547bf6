import * as library from 'meshwright';
import type { Edge, Triangulation } from 'meshwright';
import { type Line, pointAlong } from '../judge/geometry.js';
import { square } from '../shapes/domains.js';
import { type Point, ringSegments, positionsOf } from '../shapes/positions.js';
import { rotate, type Transform } from '../shapes/transforms.js';
import type { Edit, EditCase, Place } from './edit-cases.js';

/** A triangulation under edit, beside a plain list of the points and segments that it should have. */
export class EditedMesh {
  triangulation: Triangulation;
  readonly points = new Map<number, Point>();
  segments: number[][] = [];
  private readonly turn: Transform;

  constructor({ start, points, degrees }: EditCase) {
    this.turn = rotate(degrees);
    const rings =
      start === 'points'
        ? []
        : [
            square(8),
            square(2, 4, 4),
            [
              [1, 1],
              [3, 1],
              [2, 3],
            ],
          ];
    const all = [...rings.flat(), ...points].map(([x, y]) => this.turn(x, y));
    this.triangulation = library.delaunay(all.map(withHeight));
    if (start !== 'points') this.carve(rings, start);
    // A finished mesh does not know that an unused point is a repeat of another.
    const isRepeat = (id: number): boolean => all.findIndex((other) => String(other) === String(all[id])) < id;
    for (const id of this.triangulation.points()) if (id < all.length && !isRepeat(id)) this.points.set(id, all[id]);
  }

  get lines(): Line[] {
    return this.segments.map((ends) => ends.map((id) => this.points.get(id)) as Line);
  }

  /** The lists change only if the edit is not refused. */
  apply(edit: Edit): void {
    const { triangulation, points } = this;
    const ids = [...points.keys()];
    const idOf = (pick: number): number => ids[pick % ids.length];
    if ('insert' in edit) {
      const [x, y] = this.positionOf(edit.insert);
      points.set(library.insertPoint(triangulation, x, y), [x, y]);
    } else if ('refine' in edit) {
      library.refine(triangulation, { minAngle: edit.refine, maxSteinerPoints: 30 });
    } else if ('label' in edit) {
      library.setLabel(triangulation, this.trianglesAt(edit.at, edit.label > 0), edit.label);
    } else if ('cut' in edit) {
      library.removeTriangles(triangulation, this.trianglesAt(edit.cut, edit.isWholeFace));
    } else if (ids.length === 0) return;
    else if ('move' in edit) {
      const [x, y] = this.positionOf(edit.to);
      library.movePoint(triangulation, idOf(edit.move), x, y);
      points.set(idOf(edit.move), [x, y]);
    } else if ('remove' in edit) {
      library.removePoint(triangulation, idOf(edit.remove));
      points.delete(idOf(edit.remove));
      this.segments = this.segments.filter((ends) => !ends.includes(idOf(edit.remove)));
    } else if ('connect' in edit) {
      const pairs = edit.connect.map((pair) => pair.map(idOf)).filter(([a, b]) => a !== b);
      library.insertSegments(triangulation, pairs);
      this.segments.push(...pairs);
    } else if (this.segments.length > 0) {
      const index = edit.disconnect % this.segments.length;
      library.removeSegments(triangulation, this.segments[index]);
      this.segments.splice(index, 1);
    }
  }

  private carve(rings: Point[][], start: EditCase['start']): void {
    const segments = rings.flatMap((ring, i) => positionsOf(ringSegments(ring.length, 4 * i)));
    library.insertSegments(this.triangulation, segments);
    library.carve(this.triangulation, { holes: [this.turn(5, 5)], regions: [{ point: this.turn(2, 1.7), label: 5 }] });
    if (start !== 'carved') library.refine(this.triangulation, { minAngle: 25, maxArea: 4, maxSteinerPoints: 40 });
    // A finished mesh knows only the pieces of its segments.
    if (start === 'fromMesh') this.triangulation = library.fromMesh(library.toMesh(this.triangulation));
    else this.segments = segments;
  }

  private positionOf(place: Place): Point {
    if (Array.isArray(place)) return this.turn(place[0], place[1]);
    const { lines } = this;
    return lines.length > 0
      ? pointAlong(lines[place.segment % lines.length], place.share)
      : this.turn(8 * place.share, 0);
  }

  private trianglesAt(position: Point, isWholeFace: boolean): Edge[] {
    const [x, y] = this.positionOf(position);
    const edge = library.locate(this.triangulation, x, y);
    return edge === undefined ? [] : isWholeFace ? this.triangulation.face(edge) : [edge];
  }
}

/** Any linear attribute would do. */
function withHeight([x, y]: Point): Point {
  return [x, y, x + 2 * y];
}
