import type { Mesh, MeshInput } from '@meshwright/mesh-data';
import type { Line } from './features.js';
import { boundaryRings } from './join-inputs.js';

/**
 * The regions, with the area around each point as a polygon. A point reaches only as far as the next segment, so lines
 * that are added would cut its area short. Areas beside curves have no exact polygon, and keep their points.
 */
export function regionsAsPolygons(input: MeshInput, meshOf: (input: MeshInput) => Mesh): MeshInput['regions'] {
  const { regions = [], paths, shapes, curves } = input;
  const seeds = regions.flatMap((region, i) => (region.point ? [{ point: region.point, label: i + 1 }] : []));
  if (seeds.length === 0 || (paths ?? shapes ?? curves) !== undefined) return input.regions;
  const areas = meshOf({ ...input, regions: seeds, polygonLabels: input.polygons?.map(() => 0) });
  return regions.map((region, i) => {
    const rings = boundaryRings(areas, (triangle) => areas.labels[triangle] === i + 1);
    if (rings.length === 0) return region;
    // An area is connected, so one ring is the outer one, and only that runs counterclockwise.
    return { polygon: rings.sort((a, b) => twiceArea(b) - twiceArea(a)), label: region.label, maxArea: region.maxArea };
  });
}

function twiceArea(ring: Line): number {
  const [x0, y0] = ring[0];
  return ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return sum + (x - x0) * (nextY - y0) - (nextX - x0) * (y - y0);
  }, 0);
}
