import type { RasterLayer, RasterWindow } from '@meshwright/formats-gis';
import {
  type Box,
  boxOf,
  centreOf,
  type Convert,
  FULL_TURN,
  latticeOf,
  longitudeNear,
} from '@meshwright/formats-gis/internal';
import { MeshError } from '@meshwright/mesh-data';
import { warn } from '@meshwright/mesh-data/internal';
import type { Raster } from '@meshwright/terrain';
import { placeInRaster } from './features.js';
import { boxInLayer, type Link } from './links.js';
import type { MapFrame } from './map-frame.js';
import { unitName } from './project.js';

/** Cells read beyond the domain: its border needs the next value, and bulges a little between the samples of its box. */
const MARGIN_CELLS = 2;
const MARGIN_SHARE = 0.002;
/** Units that differ by less than this share count as one, as the foot and the US survey foot do. */
const SAME_UNIT = 0.001;

/** Reads the part of a raster that lies under the domain. It is never resampled: its own values bound the error. */
export async function rasterUnder(layer: RasterLayer, frame: MapFrame): Promise<Raster> {
  const link = await frame.linkOf(layer);
  warnOfHeightUnit(layer, link, frame);
  const { columnStep, rowStep } = layer;
  const isUpright = columnStep[1] === 0 && rowStep[0] === 0;
  const isGeographic = link.system?.isGeographic ?? false;
  const circles =
    isGeographic &&
    isUpright &&
    Math.abs(Math.abs(layer.width * columnStep[0]) - FULL_TURN) < Math.abs(columnStep[0]) / 2;

  // The domain's longitudes are renumbered to be the raster's, which may run from 0 to 360.
  const box = boxInLayer(frame.box, link);
  const [middle] = centreOf(box);
  const turn = isGeographic
    ? longitudeNear(middle, placeInRaster(layer, layer.width / 2, layer.height / 2)[0]) - middle
    : 0;
  const toCell = cellFinder(layer);
  const window = windowAround(boxOf(latticeOf(box).map(([x, y]) => toCell(x + turn, y))), layer, circles);
  const grid = { values: await readAround(layer, window), width: window.width, height: window.height };
  if (!link.transform && isUpright) {
    const [x, y] = placeInRaster(layer, window.column, window.row);
    return { ...grid, origin: [x - turn, y], steps: [columnStep[0], rowStep[1]] };
  }

  const same: Convert = (x, y) => [x, y];
  const { forward, inverse } = link.transform ?? { forward: same, inverse: same };
  const toRaster: Convert = (x, y) => {
    const [u, v] = inverse(x, y);
    const [column, row] = toCell(isGeographic ? longitudeNear(u, middle) + turn : u, v);
    return [column - window.column, row - window.row];
  };
  const fromRaster: Convert = (column, row) => {
    const [u, v] = placeInRaster(layer, column + window.column, row + window.row);
    const [x, y] = forward(isGeographic && link.transform ? longitudeNear(u, 0) : u, v);
    return [frame.system?.isGeographic ? longitudeNear(x, centreOf(frame.box)[0]) : x, y];
  };
  return { ...grid, projection: { toRaster, fromRaster } };
}

function cellFinder({ origin, columnStep: [a, c], rowStep: [b, d] }: RasterLayer): Convert {
  const area = a * d - b * c;
  return (x, y) => [
    (d * (x - origin[0]) - b * (y - origin[1])) / area,
    (a * (y - origin[1]) - c * (x - origin[0])) / area,
  ];
}

/** In a raster that circles the globe, the columns may run past either end. */
function windowAround(cells: Box, { name, width, height }: RasterLayer, circles: boolean): RasterWindow {
  const [[column, right], [row, bottom]] = [width, height].map((count, axis) => {
    const [low, high] = [cells[axis], cells[axis + 2]];
    const margin = MARGIN_CELLS + MARGIN_SHARE * (high - low);
    const [first, last] = [Math.floor(low - margin), Math.ceil(high + margin)];
    if (circles && axis === 0) return [first, last];
    if (high >= -1 && low <= count) return [Math.max(0, first), Math.min(count - 1, last)];
    throw new MeshError('invalid-input', `${name} does not reach the domain. Check the coordinate systems of both.`);
  });
  return { column, row, width: right - column + 1, height: bottom - row + 1 };
}

async function readAround(layer: RasterLayer, window: RasterWindow): Promise<ArrayLike<number>> {
  if (window.column >= 0 && window.column + window.width <= layer.width) return layer.read(window);
  const parts: { start: number; width: number; values: Float32Array | Float64Array }[] = [];
  for (let start = 0, width; start < window.width; start += width) {
    const column = (((window.column + start) % layer.width) + layer.width) % layer.width;
    width = Math.min(window.width - start, layer.width - column);
    parts.push({ start, width, values: await layer.read({ ...window, column, width }) });
  }
  const joined = new Float64Array(window.width * window.height);
  for (const { start, width, values } of parts) {
    for (let row = 0; row < window.height; row++) {
      joined.set(values.subarray(row * width, (row + 1) * width), row * window.width + start);
    }
  }
  return joined;
}

/** Heights are never converted, so a mesh in feet on a raster in metres has slopes that are wrong. */
function warnOfHeightUnit({ name, heightUnit }: RasterLayer, { system }: Link, frame: MapFrame): void {
  // Rasters in degrees nearly always hold metres.
  const [ofHeights, ofMesh] = [heightUnit ?? system?.unit ?? 1, frame.system?.unit];
  if (!system || !ofMesh || Math.abs(ofHeights / ofMesh - 1) < SAME_UNIT) return;
  const cause = `The heights of ${name} ${heightUnit ? 'are' : 'may be'} in ${unitName(ofHeights)}, but x and y are in ${unitName(ofMesh)}`;
  const remedy = `gdal_translate -ot Float32 -scale 0 1 0 ${Number((ofHeights / ofMesh).toPrecision(8))}`;
  warn(frame.log.warnings, 'height-unit', `${cause}. They were left as they are; to convert them: ${remedy}`);
}
