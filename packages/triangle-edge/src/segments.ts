import type { Curve } from '@meshwright/mesh-data';
import { grown, NO_INTEGERS } from '@meshwright/mesh-data/internal';
import type { Segment, Vertex } from './handles.js';
import type { Undo } from './undo.js';

/** In place of a segment: the mesher added this constrained edge, and the output lists it. */
export const ADDED = -1;

/** What a segment is there for. */
export const enum Role {
  Given = 0,
  /** It parts a region's labels from the rest, but encloses nothing. */
  RegionBorder = 1,
  Removed = 2,
}

const FROM = 0;
const TO = 1;
const MARKER = 2;
const NUMBER = 3;
const SOURCE = 4;
const ROLE = 5;
const ROW = 6;

/** The input segments, as they were given. Subsegments point at their rows. */
export class Segments {
  /** Counts removed rows too. */
  count = 0;
  /** How many the caller has inserted so far. */
  numbered = 0;
  hasMarkers = false;
  /** By row. Empty unless some segment is a chord of a curve. */
  curves: (Curve | undefined)[] = [];
  rows: Int32Array = NO_INTEGERS;
  undo: Undo | undefined = undefined;

  reserve(more: number): void {
    const length = ROW * (this.count + more);
    if (length > this.rows.length) this.rows = grown(this.rows, Math.max(length, 2 * this.rows.length));
  }

  /** The caller's next segment. */
  add(from: Vertex, to: Vertex, marker: number, source: number = this.numbered): Segment {
    const segment = this.addRow(from, to);
    this.rows[ROW * segment + MARKER] = marker;
    this.rows[ROW * segment + NUMBER] = this.numbered++;
    this.rows[ROW * segment + SOURCE] = source;
    if (marker !== 0) this.hasMarkers = true;
    return segment;
  }

  /** The same segment in all but its ends. */
  addLike(model: Segment, from: Vertex, to: Vertex): Segment {
    const segment = this.addRow(from, to);
    this.rows.copyWithin(ROW * segment + MARKER, ROW * model + MARKER, ROW * (model + 1));
    if (this.curves.length > 0) this.curves[segment] = this.curves[model];
    return segment;
  }

  from(segment: Segment): Vertex {
    return this.rows[ROW * segment + FROM];
  }

  to(segment: Segment): Vertex {
    return this.rows[ROW * segment + TO];
  }

  marker(segment: Segment): number {
    return segment === ADDED ? 0 : this.rows[ROW * segment + MARKER];
  }

  /** Its place among all that were ever inserted, which is what a `SegmentRange` counts. */
  number(segment: Segment): number {
    return segment === ADDED ? ADDED : this.rows[ROW * segment + NUMBER];
  }

  /** What `segmentSources` calls it. */
  source(segment: Segment): number {
    return segment === ADDED ? ADDED : this.rows[ROW * segment + SOURCE];
  }

  role(segment: Segment): Role {
    return segment === ADDED ? Role.Given : this.rows[ROW * segment + ROLE];
  }

  curve(segment: Segment): Curve | undefined {
    return segment !== ADDED && segment < this.curves.length ? this.curves[segment] : undefined;
  }

  setMarker(segment: Segment, marker: number): void {
    this.rows[ROW * segment + MARKER] = marker;
    if (marker !== 0) this.hasMarkers = true;
  }

  setRole(segment: Segment, role: Role): void {
    this.undo?.save(this, 'rows', ROW * segment + ROLE, 1);
    this.rows[ROW * segment + ROLE] = role;
  }

  /** Drops the removed rows, and returns the new row of each old one. */
  compact(): Int32Array {
    const newRows = new Int32Array(this.count);
    let kept = 0;
    for (let segment = 0; segment < this.count; segment++) {
      if (this.role(segment) === Role.Removed) continue;
      this.rows.copyWithin(ROW * kept, ROW * segment, ROW * (segment + 1));
      if (this.curves.length > 0) this.curves[kept] = this.curves[segment];
      newRows[segment] = kept++;
    }
    this.count = kept;
    if (this.curves.length > kept) this.curves.length = kept;
    return newRows;
  }

  private addRow(from: Vertex, to: Vertex): Segment {
    this.reserve(1);
    const segment = this.count++;
    this.rows[ROW * segment + FROM] = from;
    this.rows[ROW * segment + TO] = to;
    this.rows[ROW * segment + ROLE] = Role.Given;
    if (segment < this.curves.length) this.curves[segment] = undefined;
    return segment;
  }
}
