import { createLocator, type Mesh, type Raster, statistics, type TerrainOptions, validate } from 'meshwright';
import type { Placing } from '../cases/terrains.js';

/** Far from the origin, rounding moves a position by a billionth of a cell, on slopes of up to 50 a cell. */
const HEIGHT_SLACK = 1e-6;
/** A vertex this near to the border between two cells may be counted to either. */
const CELL_SLACK = 1e-6;

/** What is wrong with a mesh of a raster. It takes time in proportion to the values times the vertices. */
export function* terrainFaults(
  raster: Raster,
  placing: Placing,
  options: TerrainOptions,
  result: Mesh,
): Iterable<string> {
  const invalid = validate(result);
  for (const { kind, message } of invalid) yield `${kind}: ${message}`;
  if (invalid.length > 0 || result.triangles.length === 0) return;
  yield* heightFaults(raster, placing, result);
  yield* errorFaults(raster, placing, options, result);
  const { met, unmet, steinerPoints } = result.report;
  const { minAngle = options.size ? 30 : 0, maxSteinerPoints, keepSegments } = options;
  if (met && statistics(result).minAngle < minAngle - 1e-6) yield 'skinny: the report says that all bounds are met';
  if (unmet.budget > 0 && !(steinerPoints >= (maxSteinerPoints ?? Infinity))) yield 'unspent-budget: it gave up early';
  if (unmet.keptSegment > 0 && !keepSegments) yield 'wrong-reason: no segment is kept';
}

function* errorFaults(
  { values, width }: Raster,
  { fromRaster }: Placing,
  options: TerrainOptions,
  result: Mesh,
): Iterable<string> {
  const { maxError = Infinity, maxSteinerPoints, keepSegments } = options;
  const locator = createLocator(result);
  const mayMiss = maxSteinerPoints !== undefined || keepSegments !== undefined;
  for (let index = 0; index < values.length; index++) {
    const [x, y] = fromRaster(index % width, Math.floor(index / width));
    const error = Math.abs((locator.interpolate(x, y)?.[0] ?? NaN) - values[index]);
    if (!(error > maxError + HEIGHT_SLACK)) continue;
    if (mayMiss && result.report.unmetTriangles.includes(locator.locate(x, y))) continue;
    yield `too-far: value ${index} is ${error} from the mesh`;
    return;
  }
}

/** Each vertex has the bilinear height of the values around it, or else a nearest value and a warning that counts it. */
function* heightFaults({ values, width, height }: Raster, { toRaster }: Placing, result: Mesh): Iterable<string> {
  const known = Array.from(values, (value, index) => ({
    value,
    i: index % width,
    j: Math.floor(index / width),
  })).filter(({ value }) => !Number.isNaN(value));
  let [surelyBlank, perhapsBlank] = [0, 0];
  for (const point of new Set(result.triangles)) {
    const [i, j] = toRaster(result.points[2 * point], result.points[2 * point + 1]);
    const found = result.attributes[point];
    const reach = Math.min(...known.map((cell) => Math.max(Math.abs(cell.i - i), Math.abs(cell.j - j))));
    if (reach > 0.5 - CELL_SLACK) {
      perhapsBlank++;
      if (reach <= 0.5 + CELL_SLACK) continue;
      surelyBlank++;
      // Cells are not quite square, so a value a little farther off in cells may be the nearest.
      const distances = known.map((cell) => Math.hypot(cell.i - i, cell.j - j));
      const isNear = (k: number): boolean => distances[k] <= 1.05 * Math.min(...distances);
      if (!known.some(({ value }, k) => value === found && isNear(k))) {
        yield `invented-height: point ${point} has ${found}`;
      }
      continue;
    }
    const [u, v] = [Math.max(0, Math.min(width - 1, i)), Math.max(0, Math.min(height - 1, j))];
    const weights = known.map((cell) => Math.max(0, 1 - Math.abs(cell.i - u)) * Math.max(0, 1 - Math.abs(cell.j - v)));
    const expected = known.reduce((sum, { value }, k) => sum + weights[k] * value, 0) / weights.reduce((a, b) => a + b);
    if (!(Math.abs(found - expected) <= HEIGHT_SLACK)) {
      yield `wrong-height: point ${point} has ${found}, not ${expected}`;
    }
  }
  const counted = parseInt(result.report.warnings.find(({ code }) => code === 'no-data')?.message ?? '0');
  if (counted < surelyBlank || counted > perhapsBlank) {
    yield `miscounted: ${counted} vertices without data, not ${surelyBlank}`;
  }
}
