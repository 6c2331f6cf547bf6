import { execFileSync, spawnSync } from 'node:child_process';
import type { Point } from '@meshwright/test-support';
import type { CleanOptions } from 'meshwright';

type Polygon = Point[][];
type Geometry = { type: 'Polygon'; coordinates: Polygon } | { type: 'MultiPolygon'; coordinates: Polygon[] } | null;

/** Undefined if the command is not on the path. */
export function mapshaperVersion(): string | undefined {
  const { status, stdout, stderr } = spawnSync('mapshaper', ['-v'], { encoding: 'utf8' });
  return status === 0 ? (stdout + stderr).trim() : undefined;
}

/** Coordinates that could be degrees are taken for such, so give larger ones. */
export function cleanWithMapshaper(polygons: Polygon[], { tolerance, simplify }: CleanOptions): Polygon[] {
  const geometries = polygons.map((rings) => ({
    type: 'Polygon',
    coordinates: rings.map((ring) => [...ring, ring[0]]),
  }));
  const steps = [
    ['-i', '-', 'format=geojson', '-clean', `snap-interval=${tolerance}`, `gap-width=${tolerance}`, 'close-outer-gaps'],
    simplify ? ['-simplify', 'dp', 'planar', `interval=${simplify}`] : [],
    ['-quiet', '-o', '-', 'format=geojson', 'geojson-type=GeometryCollection'],
  ];
  const input = JSON.stringify({ type: 'GeometryCollection', geometries });
  const output = execFileSync('mapshaper', steps.flat(), { input, encoding: 'utf8', maxBuffer: Infinity });
  return (JSON.parse(output).geometries as Geometry[]).flatMap((geometry) =>
    geometry?.type === 'Polygon' ? [geometry.coordinates] : (geometry?.coordinates ?? []),
  );
}
