// A model of the Iberian peninsula from four map layers: an outline, zones, rivers and a raster of heights.

import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { write2dm, writeSvg } from 'meshwright';
import { meshLayers, readLayer } from 'meshwright/gis';
import { save } from '../support/save.js';
import { paths } from './layers.js';

const open = async (path) => readLayer(await readFile(path), { fileName: basename(path) });
const rivers = await open(paths.rivers);

export const { mesh, crs, notes } = await meshLayers(
  {
    domain: await open(paths.peninsula),
    zones: [await open(paths.countries)],
    lines: [rivers],
    sizeNear: [{ layer: rivers, size: 8000 }],
    heights: await open(paths.heights),
  },
  { crs: 'EPSG:4326', project: 'auto', labelBy: 'name', size: 30_000, tolerance: 2000, simplify: 2000, maxError: 0.25 },
);

console.log([...notes, ...mesh.report.warnings.map(({ message }) => message)].join('\n'));
await save('iberia.2dm', write2dm(mesh));
await save('iberia.prj', crs.wkt);
await save('iberia.svg', writeSvg(mesh, { colorBy: 'label' }));
