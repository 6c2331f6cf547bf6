import { isCoordinate, refuse, refuseCoordinate } from '@meshwright/mesh-data/internal';
import type { Edge, Triangulation } from '@meshwright/triangle-edge';
import { checkEdge, NONE, positionOf, storeOf } from '@meshwright/triangle-edge/internal';
import { locatorOf } from './locator.js';

/** An edge of a triangle that holds the point, or undefined if none does. The search starts at `near`, if it is given. */
export function locate(triangulation: Triangulation, x: number, y: number, near?: Edge): Edge | undefined {
  const store = storeOf(triangulation);
  checkCoordinates(x, y);
  if (near !== undefined) checkEdge(store, near);
  // This may be called back from a stage that has the spare vertex in use.
  const placed = positionOf(store, store.spare.vertex);
  const found = locatorOf(store).find(store.spare.placeAt(x, y), near);
  store.spare.placeAt(...placed);
  return found !== NONE && store.isReal(found) ? found : undefined;
}

export function checkCoordinates(x: number, y: number): void {
  if (typeof x === 'object') refuse('invalid-coordinate', 'x', x, 'a number: give x and y apart');
  if (!isCoordinate(x)) refuseCoordinate('x', x);
  if (!isCoordinate(y)) refuseCoordinate('y', y);
}
