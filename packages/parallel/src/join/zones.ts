import { NONE } from '@meshwright/mesh-data/internal';
import type { Zone } from '@meshwright/triangle-edge/internal';
import type { Patchwork } from './patchwork.js';

/** Numbers the labels and area limits of the patchwork's triangles. A mesh has only the labels. */
export class Zones {
  readonly list: Zone[] = [];
  private readonly indices = new Map<number, Map<number, number>>();
  /** The limit that goes with each label, or NaN if there are several. */
  private readonly limitOfLabel = new Map<number, number>();
  private readonly limitOfTriangle = new Map<number, number>();

  constructor(private readonly patchwork: Patchwork) {
    for (const { label, maxArea } of patchwork.layout.areas) {
      this.limitOfLabel.set(label, (this.limitOfLabel.get(label) ?? maxArea) === maxArea ? maxArea : NaN);
    }
  }

  of(triangle: number): number {
    const label = this.patchwork.label(triangle);
    const maxArea = this.limitOfLabel.get(label) || this.findLimit(triangle);
    const byLimit = this.indices.get(label) ?? new Map<number, number>();
    if (!byLimit.has(maxArea)) this.indices.set(label, byLimit.set(maxArea, this.list.push({ label, maxArea }) - 1));
    return byLimit.get(maxArea) as number;
  }

  /** Searches the triangle's face for a strand, which knows the area to each side, or a triangle already asked for. */
  private findLimit(start: number): number {
    const { patchwork, limitOfTriangle } = this;
    const reached = new Set([start]);
    let limit: number | undefined;
    for (const triangle of reached) {
      limit = limitOfTriangle.get(triangle);
      for (let side = 3 * triangle; side < 3 * triangle + 3 && limit === undefined; side++) {
        const from = patchwork.start(side);
        const piece = patchwork.pieceAt(side);
        if (piece) limit = patchwork.layout.strands[piece.strand][piece.from === from ? 'left' : 'right']?.maxArea;
        else if (patchwork.across(side) !== NONE) reached.add(patchwork.across(side));
      }
      if (limit !== undefined) break;
    }
    for (const triangle of reached) limitOfTriangle.set(triangle, limit ?? Infinity);
    return limit ?? Infinity;
  }
}
