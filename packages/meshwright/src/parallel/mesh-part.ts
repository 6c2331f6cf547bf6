import { type Mesh, MeshError, type MeshErrorCode } from '@meshwright/mesh-data';
import type { Part } from '@meshwright/parallel';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { mesh } from '../mesh.js';

/** A `MeshError` would lose its class on the way, so it travels as data. */
export type Answer = { mesh: Mesh } | { code: MeshErrorCode; message: string };

export function meshPart({ input, options }: Part): unknown {
  try {
    const made = mesh(input, options);
    const buffers = Object.values(made).flatMap((field) => (ArrayBuffer.isView(field) ? [field.buffer] : []));
    // The arrays change threads without a copy.
    return move({ [transferableSymbol]: buffers, [valueSymbol]: { mesh: made } satisfies Answer });
  } catch (error) {
    if (error instanceof MeshError) return { code: error.code, message: error.message } satisfies Answer;
    throw error;
  }
}
