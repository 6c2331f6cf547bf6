import type { MeshReport, MeshStatistics, ParsedFile, UnmetCounts } from 'meshwright';

const REASONS: Record<keyof UnmetCounts, string> = {
  sharpCorner: 'at input corners that are sharper than the minimum angle',
  precision: 'at features too small for floating-point coordinates',
  keptSegment: 'beside segments that may not be split',
  budget: 'left when the limit on added points was reached',
  notConverging: 'where refinement does not converge; try a smaller minimum angle',
};
const BAR_WIDTH = 40;
const NAMES_AN_ITEM = /\b(point|segment|hole|region).*\d/i;

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

function formatSize(value: number): string {
  return String(Number(value.toPrecision(5)));
}

export function describeAngles({ minAngle, maxAngle }: MeshStatistics): string {
  return `Angles from ${formatSize(minAngle)}° to ${formatSize(maxAngle)}°`;
}

/** The extremes of size, and the histogram of angles. */
export function describeQuality(measured: MeshStatistics): string[] {
  const tallest = Math.max(1, ...measured.angleHistogram);
  const degrees = 180 / measured.angleHistogram.length;
  return [
    `Edge lengths from ${formatSize(measured.minEdgeLength)} to ${formatSize(measured.maxEdgeLength)}`,
    `Areas from ${formatSize(measured.minArea)} to ${formatSize(measured.maxArea)}, ${formatSize(measured.area)} in all`,
    'Angle histogram:',
    ...measured.angleHistogram.map((count, bin) => {
      const range = `${bin * degrees}°-${(bin + 1) * degrees}°`.padStart(11);
      const bar = '#'.repeat(Math.ceil((BAR_WIDTH * count) / tallest));
      return `${range} ${String(count).padStart(9)} ${bar}`.trimEnd();
    }),
  ];
}

/** Why bounds were missed, and the warnings from reading and from meshing. Empty if all is well. */
export function describeProblems(report: MeshReport, file: Pick<ParsedFile, 'warnings' | 'firstNumber'>): string[] {
  const { met, unmet, unmetTriangles, warnings } = report;
  const reasons = (Object.keys(REASONS) as (keyof UnmetCounts)[])
    .filter((reason) => unmet[reason] > 0)
    .map((reason) => `  ${unmet[reason].toLocaleString('en-US')} ${REASONS[reason]}`);
  const noteOn = (message: string): string =>
    file.firstNumber === 1 && NAMES_AN_ITEM.test(message) ? ' (Numbered from 0; the file starts at 1.)' : '';
  return [
    ...(met ? [] : [`Bounds not met by ${formatCount(unmetTriangles.length, 'triangle')}:`, ...reasons]),
    ...file.warnings.map(({ message }) => `Warning: ${message}`),
    ...warnings.map(({ message }) => `Warning: ${message}${noteOn(message)}`),
  ];
}
