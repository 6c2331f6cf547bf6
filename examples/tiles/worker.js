import { mesh } from 'meshwright';
import { move, transferableSymbol, valueSymbol } from 'piscina';

/** Meshes one tile. Its border is never split, so it has exactly the vertices that the next tile has. */
export default function meshTile({ rings, maxArea }) {
  const tile = mesh({ rings }, { minAngle: 28, maxArea, keepSegments: 'boundary' });
  // A mesh is plain data, and its arrays can change threads without a copy.
  const buffers = new Set(Object.values(tile).flatMap((field) => field.buffer ?? []));
  return move({ [transferableSymbol]: [...buffers], [valueSymbol]: tile });
}
