// Flat entities are drawn in a plane of their own, which its normal gives. A mirrored one has the normal (0, 0, -1).

import type { Matrix } from '@meshwright/curves';
import { IDENTITY } from '../matrix.js';
import { Code } from './codes.js';
import { type DxfRecord, NEXT_AXIS } from './records.js';

export type Vector = [x: number, y: number, z: number];

/** The reference's bound for a normal that is so near the z axis that the plane's x axis is taken from y instead. */
const NEAR_Z = 1 / 64;
/** A plane whose normal rises less than this is seen edge on. */
const LEAST_RISE = 1e-9;

export function vectorOf(record: DxfRecord, code: number, z: number = 0): Vector {
  return [record.number(code, 0), record.number(code + NEXT_AXIS, 0), record.number(code + 2 * NEXT_AXIS, z)];
}

export function normalOf(record: DxfRecord): Vector {
  const normal = vectorOf(record, Code.normal, 1);
  return Math.hypot(...normal) > 0 ? unit(normal) : [0, 0, 1];
}

export function isEdgeOn(record: DxfRecord): boolean {
  return Math.abs(normalOf(record)[2]) < LEAST_RISE;
}

/** From the entity's plane to the drawing as seen from above, by the reference's arbitrary axis algorithm. */
export function planeOf(record: DxfRecord): Matrix {
  const normal = normalOf(record);
  if (normal[2] === 1) return IDENTITY;
  const isNearZ = Math.abs(normal[0]) < NEAR_Z && Math.abs(normal[1]) < NEAR_Z;
  const x = unit(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], normal));
  const y = cross(normal, x);
  const height = record.type === 'LWPOLYLINE' ? record.number(Code.elevation, 0) : vectorOf(record, Code.point)[2];
  return [x[0], x[1], y[0], y[1], height * normal[0], height * normal[1]];
}

export function cross([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}
