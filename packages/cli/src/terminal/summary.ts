import { showPlace } from '@meshwright/mesh-data/internal';
import type { Mesh, MeshStatistics, MeshWarning, ParsedFile, UnmetCounts } from 'meshwright';

const REASONS: Record<keyof UnmetCounts, string> = {
  sharpCorner: 'at input corners that are sharper than the minimum angle',
  precision: 'at features too small for floating-point coordinates',
  keptSegment: 'beside segments that may not be split',
  budget: 'left when the limit on added points was reached',
  notConverging: 'where refinement does not converge; try a smaller minimum angle',
};
const BAR_WIDTH = 40;
const MOST_PLACES = 4;
const PLACE = /\([^()]+, [^()]+\)/g;
const NAMES_AN_ITEM = /\b(point|segment|hole|region).*\d/i;

/** With commas between the thousands. `toLocaleString` would take as long to start as a small job takes in all. */
export function formatWhole(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function formatCount(count: number, noun: string): string {
  return `${formatWhole(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatSize(value: number): string {
  return String(Number(value.toPrecision(5)));
}

export function describeAngles({ minAngle, maxAngle }: MeshStatistics): string {
  return `Angles from ${formatSize(minAngle)}° to ${formatSize(maxAngle)}°`;
}

/** The extremes of size, the regularity, and the histogram of angles. */
export function describeQuality(measured: MeshStatistics): string[] {
  const tallest = Math.max(1, ...measured.angleHistogram);
  const degrees = 180 / measured.angleHistogram.length;
  return [
    `Edge lengths from ${formatSize(measured.minEdgeLength)} to ${formatSize(measured.maxEdgeLength)}`,
    `Areas from ${formatSize(measured.minArea)} to ${formatSize(measured.maxArea)}, ${formatSize(measured.area)} in all`,
    `Area-length ratio from ${formatSize(measured.minAreaLengthRatio)}, ${formatSize(measured.meanAreaLengthRatio)} on average`,
    'Angle histogram:',
    ...measured.angleHistogram.map((count, bin) => {
      const range = `${bin * degrees}°-${(bin + 1) * degrees}°`.padStart(11);
      const bar = '#'.repeat(Math.ceil((BAR_WIDTH * count) / tallest));
      return `${range} ${String(count).padStart(9)} ${bar}`.trimEnd();
    }),
  ];
}

/** Why and where bounds were missed, and the warnings from reading and from meshing. Empty if all is well. */
export function describeProblems(mesh: Mesh, file: Pick<ParsedFile, 'warnings' | 'firstNumber'>): string[] {
  const { met, unmet, unmetTriangles, warnings } = mesh.report;
  const reasons = (Object.keys(REASONS) as (keyof UnmetCounts)[])
    .filter((reason) => unmet[reason] > 0)
    .map((reason) => `  ${formatWhole(unmet[reason])} ${REASONS[reason]}`);
  return [
    ...(met ? [] : [`Bounds not met by ${formatCount(unmetTriangles.length, 'triangle')}:`, ...reasons]),
    ...(unmetTriangles.length > 0 ? [`  near ${listPlaces(unmetPlaces(mesh))}`] : []),
    ...file.warnings.map((warning) => describeWarning(warning)),
    ...warnings.map((warning) => describeWarning(warning, file.firstNumber)),
  ];
}

/** `firstNumber` is that of the input file, for a warning from the mesher. */
export function describeWarning({ message, where }: MeshWarning, firstNumber?: number): string {
  const places = where?.length && !message.includes(showPlace(where[0])) ? ` At ${listPlaces(where)}.` : '';
  const note =
    firstNumber === 1 && NAMES_AN_ITEM.test(message.replace(PLACE, ''))
      ? ' (Numbered from 0; the file starts at 1.)'
      : '';
  return `Warning: ${message}${note}${places}`;
}

function listPlaces(places: [number, number][]): string {
  return places.slice(0, MOST_PLACES).map(showPlace).join(', ') + (places.length > MOST_PLACES ? ' and elsewhere' : '');
}

/** The middles of a few such triangles that do not touch, and of one more if there is one. */
function unmetPlaces({ points, triangles, report }: Mesh): [number, number][] {
  const places: [number, number][] = [];
  const seen = new Set<number>();
  for (const triangle of report.unmetTriangles) {
    const corners = [...triangles.subarray(3 * triangle, 3 * triangle + 3)];
    const mean = (axis: number): number => corners.reduce((sum, point) => sum + points[2 * point + axis], 0) / 3;
    if (!corners.some((point) => seen.has(point))) places.push([mean(0), mean(1)]);
    if (places.length > MOST_PLACES) break;
    for (const point of corners) seen.add(point);
  }
  return places;
}
