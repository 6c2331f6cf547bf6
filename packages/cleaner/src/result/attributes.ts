import type { PlanarGraph } from '@meshwright/mesh-data';
import { fractionAlong } from '../geometry.js';
import type { Snapped } from '../snap/snap.js';

/** An added point gets the values that its segment has there. A leader that brings none takes a follower's. */
export function attributesOf(snapped: Snapped, added: number[]): Pick<PlanarGraph, 'attributes' | 'bare'> {
  const { graph, xy, hosts, leaders } = snapped;
  const inputCount = graph.points.length / 2;
  const width = graph.attributes.length / inputCount;
  const attributes = new Float64Array(width * (inputCount + added.length));
  attributes.set(graph.attributes);
  const bare = graph.bare && new Uint8Array(inputCount + added.length);
  bare?.set(graph.bare ?? []);
  added.forEach((point, i) => {
    const host = hosts[point - inputCount];
    const [a, b] = [graph.segments[2 * host], graph.segments[2 * host + 1]];
    const fraction = fractionAlong(xy, point, a, b);
    for (let k = 0; k < width; k++) {
      const base = attributes[width * a + k];
      attributes[width * (inputCount + i) + k] = base + fraction * (attributes[width * b + k] - base);
    }
    if (bare) bare[inputCount + i] = bare[a] | bare[b];
  });
  if (!bare) return { attributes };
  for (let point = 0; point < inputCount; point++) {
    const leader = leaders[point];
    if (bare[point] || !graph.bare?.[leader] || !bare[leader]) continue;
    attributes.copyWithin(width * leader, width * point, width * (point + 1));
    bare[leader] = 0;
  }
  return { attributes, bare };
}
