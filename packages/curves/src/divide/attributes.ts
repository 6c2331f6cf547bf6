import type { PlanarGraph } from '@meshwright/mesh-data';
import { distanceBetween, type Point } from '../bezier.js';

/**
 * Paths bring no attributes, so their points are bare, and will get those of the surface that the others span. A point
 * that cuts a straight segment takes that segment's own, which keeps it a break line of the surface.
 */
export function attributesOf(given: PlanarGraph, divided: PlanarGraph): Pick<PlanarGraph, 'attributes' | 'bare'> {
  if (given.attributes.length === 0) return { attributes: new Float64Array(0) };
  const { points, segments, segmentSources } = divided;
  const width = (2 * given.attributes.length) / given.points.length;
  const attributes = new Float64Array((width * points.length) / 2);
  const bare = new Uint8Array(points.length / 2).fill(1, given.points.length / 2);
  attributes.set(given.attributes);
  bare.set(given.bare ?? []);

  const at = (point: number): Point => ({ x: points[2 * point], y: points[2 * point + 1] });
  segmentSources?.forEach((source, segment) => {
    const [point, a, b] = [segments[2 * segment], given.segments[2 * source], given.segments[2 * source + 1]];
    if (2 * source >= given.segments.length || !bare[point] || given.bare?.[a]) return;
    const share = distanceBetween(at(a), at(point)) / distanceBetween(at(a), at(b));
    for (let i = 0; i < width; i++) {
      attributes[width * point + i] =
        attributes[width * a + i] + share * (attributes[width * b + i] - attributes[width * a + i]);
    }
    bare[point] = 0;
  });
  return { attributes, bare };
}
