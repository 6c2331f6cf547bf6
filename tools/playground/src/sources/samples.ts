import countries from 'virtual:countries';
import type { ColorBy } from '../view/palette.js';
import { cable, gear, star, sunflower } from './shapes.js';
import type { Geometry, GeometrySource } from './source.js';

export interface Sample {
  source: GeometrySource;
  maxArea?: number;
  colorBy: ColorBy;
}

const MAP = 'Natural Earth, in Web Mercator metres.';

function sample(name: string, about: string, geometry: Geometry, maxArea?: number): Sample {
  const colorBy = geometry.polygons || geometry.regions ? 'label' : 'angle';
  return { source: { kind: 'geometry', id: name, name, about, geometry }, maxArea, colorBy };
}

export const SAMPLES: readonly Sample[] = [
  sample('Iceland', `A coastline from ${MAP}`, { rings: countries.iceland }),
  sample('Greece', `Mainland and islands from ${MAP}`, { rings: countries.greece }),
  sample('Around the Alps', `Shared borders from ${MAP}`, { polygons: countries.alps }),
  sample('Gear with holes', 'Each ring inside the outline is a hole.', gear(), 8),
  sample('Power cable', 'Regions, each with its own label and area limit.', cable()),
  sample('Sharp corners', 'No mesh can widen a corner that the input makes.', star(), 8),
  sample('Point cloud', 'Points alone are meshed to their convex hull.', sunflower()),
];
