import countries from 'virtual:countries';
import type { Lengths } from '../meshing/settings.js';
import type { ColorBy } from '../view/palette.js';
import { bracketDxf } from './bracket.js';
import { islandGrid } from './island.js';
import { cable, gear, star, sunflower } from './shapes.js';
import type { FileLayer, FileSource, Geometry, GeometrySource, Source } from './source.js';

type Content = Pick<GeometrySource, 'kind' | 'geometry'> | Pick<FileSource, 'kind' | 'layers' | 'options'>;

export interface Sample {
  name: string;
  about: string;
  /** Called when the sample is chosen. */
  content(): Content;
  lengths?: Lengths;
  colorBy: ColorBy;
}

const MAP = 'Natural Earth, in Web Mercator metres.';

export const SAMPLES: readonly Sample[] = [
  {
    name: 'Iceland',
    about: `A coastline from ${MAP}`,
    content: () => drawn({ rings: countries.iceland }),
    colorBy: 'angle',
  },
  {
    name: 'Drawing with arcs',
    about: 'A DXF file. Points that are added on an arc lie on the arc itself.',
    content: () => files([layer('bracket.dxf', bracketDxf(), 'readDxf', 'domain')]),
    lengths: { size: 4 },
    colorBy: 'quality',
  },
  {
    name: 'Map with zones and rivers',
    about: 'Three layers from Natural Earth, in degrees, meshed in metres.',
    content: () => {
      const { outline, zones, rivers } = countries.centralEurope;
      const layers = [
        layer('outline.geojson', outline, 'readLayer', 'domain'),
        layer('countries.geojson', zones, 'readLayer', 'zones'),
        { ...layer('rivers.geojson', rivers, 'readLayer', 'lines'), size: 8000 },
      ];
      return files(layers, { labelBy: 'name', project: 'auto' });
    },
    lengths: { size: 30_000, tolerance: 2000, simplify: 3000 },
    colorBy: 'label',
  },
  {
    name: 'Terrain',
    about: 'A grid of heights of an invented island, in metres. Triangles go where the ground bends.',
    content: () => files([layer('island.asc', islandGrid(), 'readLayer', 'domain')]),
    lengths: { maxError: 8 },
    colorBy: 'height',
  },
  {
    name: 'Greece',
    about: `Mainland and islands from ${MAP}`,
    content: () => drawn({ rings: countries.greece }),
    colorBy: 'angle',
  },
  {
    name: 'Around the Alps',
    about: `Shared borders from ${MAP}`,
    content: () => drawn({ polygons: countries.alps }),
    colorBy: 'label',
  },
  {
    name: 'Gear with holes',
    about: 'Each ring inside the outline is a hole.',
    content: () => drawn(gear()),
    lengths: { maxArea: 8 },
    colorBy: 'angle',
  },
  {
    name: 'Power cable',
    about: 'Regions, each with its own label and area limit.',
    content: () => drawn(cable()),
    colorBy: 'label',
  },
  {
    name: 'Sharp corners',
    about: 'No mesh can widen a corner that the input makes.',
    content: () => drawn(star()),
    lengths: { maxArea: 8 },
    colorBy: 'angle',
  },
  {
    name: 'Point cloud',
    about: 'Points alone are meshed to their convex hull.',
    content: () => drawn(sunflower()),
    colorBy: 'angle',
  },
];

export function sourceOf({ name, about, content }: Sample): Source {
  return { ...content(), id: name, name, about, isSample: true };
}

/** The sample that a source started as. */
export function sampleOf({ isSample, name }: Source): Sample | undefined {
  return isSample ? SAMPLES.find((sample) => sample.name === name) : undefined;
}

function drawn(geometry: Geometry): Content {
  return { kind: 'geometry', geometry };
}

function files(layers: FileLayer[], options: FileSource['options'] = {}): Content {
  return { kind: 'files', layers, options };
}

function layer(name: string, text: string, reader: FileLayer['reader'], role: FileLayer['role']): FileLayer {
  return { id: name, files: [new File([text], name)], reader, role };
}
