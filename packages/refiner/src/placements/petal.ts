import { DEGREE } from '@meshwright/triangle-edge/internal';

/** Aims this far above the bound, in degrees, so that rounding does not undo the result. */
export const MARGIN = 1e-3;

/**
 * The points that make a good triangle with the edge from (0, 0) to (1, 0). They lie above two lines, for the angles at
 * the edge's ends, and in a disk, the petal, from where the edge subtends at least the bound.
 *
 *      \  . - .  /
 *       \:     :/
 *         \   /
 *          \ /
 *       0 ----- 1
 */
export class Petal {
  readonly sine: number;
  readonly cosine: number;
  /** The arc between the lines reaches this far each way from its top, in radians. */
  readonly halfArc: number;

  constructor(minAngle: number) {
    const angle = (minAngle + MARGIN) * DEGREE;
    this.sine = Math.sin(angle);
    this.cosine = Math.cos(angle);
    this.halfArc = Math.PI - 3 * angle;
  }

  /** `along` runs counterclockwise over the arc from -1 to 1, and `out` from the disk's center at 0 to the arc at 1. */
  pointAt(along: number, out: number): [number, number] {
    const radius = 0.5 / this.sine;
    const turn = along * this.halfArc;
    return [0.5 - out * radius * Math.sin(turn), radius * (this.cosine + out * Math.cos(turn))];
  }

  /** The corners of a counterclockwise polygon that holds all the points. */
  outline(): number[] {
    const out = 1 / Math.cos(this.halfArc / 3);
    const tangentCorners = [-2 / 3, 0, 2 / 3].flatMap((along) => this.pointAt(along, out));
    return [0.5, this.sine / this.cosine / 2, ...this.pointAt(-1, 1), ...tangentCorners, ...this.pointAt(1, 1)];
  }
}
