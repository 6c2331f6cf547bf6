import type { Feature, RasterLayer } from '@meshwright/formats-gis';

export type Line = number[][];

export function positionsOf(features: readonly Feature[]): number[][] {
  const positions: number[][] = [];
  for (const { points, lines, polygons } of features) {
    for (const line of [points, ...lines, ...polygons.flat()]) for (const position of line) positions.push(position);
  }
  return positions;
}

export function mapPositions(feature: Feature, change: (position: number[]) => number[]): Feature {
  return {
    points: feature.points.map(change),
    lines: feature.lines.map((line) => line.map(change)),
    polygons: feature.polygons.map((rings) => rings.map((ring) => ring.map(change))),
    properties: feature.properties,
  };
}

export function isEmpty({ points, lines, polygons }: Feature): boolean {
  return points.length + lines.length + polygons.length === 0;
}

export function placeInRaster(
  { origin, columnStep, rowStep }: RasterLayer,
  column: number,
  row: number,
): [number, number] {
  return [origin[0] + column * columnStep[0] + row * rowStep[0], origin[1] + column * columnStep[1] + row * rowStep[1]];
}

/** The polygon through a raster's outermost values, with each side in so many pieces. */
export function outlineOf(raster: RasterLayer, pieces: number): Feature {
  const [right, bottom] = [raster.width - 1, raster.height - 1];
  const corners = [
    [0, 0],
    [right, 0],
    [right, bottom],
    [0, bottom],
  ];
  const ring = corners.flatMap(([column, row], side) => {
    const [nextColumn, nextRow] = corners[(side + 1) % corners.length];
    const count = Math.min(pieces, Math.abs(nextColumn - column + nextRow - row));
    const between = (from: number, to: number, piece: number): number =>
      Math.round(from + ((to - from) * piece) / count);
    return Array.from({ length: count }, (_, i) =>
      placeInRaster(raster, between(column, nextColumn, i), between(row, nextRow, i)),
    );
  });
  return { points: [], lines: [], polygons: [[ring]], properties: {} };
}
