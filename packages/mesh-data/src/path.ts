import type { FillRule } from './graph.js';

/** A rational Bézier curve, of degree 1 to 25. Lines, arcs, ellipses and B-splines are all made of these, exactly. */
export interface Curve {
  /** x and y of each control point. Two make a straight line. */
  points: readonly number[];
  /** One positive number per control point. The default is all ones. */
  weights?: readonly number[];
}

/** An outline or a break line. Each curve starts where the one before it ends. */
export interface Path {
  curves: readonly Curve[];
  /** A closed path fills as a ring does, and a straight line closes it if need be. An open one is a break line. */
  closed?: boolean;
  /** For all its segments. */
  marker?: number;
  /** One per curve, in place of `marker`. */
  markers?: readonly number[];
}

/** A filled figure with a label of its own. Where shapes overlap, the later one labels. */
export interface Shape {
  paths: readonly Path[];
  /** The default is the option `fillRule`. */
  fillRule?: FillRule;
  /** The default is its index. */
  label?: number;
}
