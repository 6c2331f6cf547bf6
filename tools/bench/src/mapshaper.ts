import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Point } from '@meshwright/test-support';
import type { CleanOptions } from 'meshwright';

type Polygon = Point[][];
type Geometry = { type: 'Polygon'; coordinates: Polygon } | { type: 'MultiPolygon'; coordinates: Polygon[] } | null;

const INPUT = 'input.geojson';
const OUTPUT = 'output.geojson';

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
    ['-clean', `snap-interval=${tolerance}`, `gap-width=${tolerance}`, 'close-outer-gaps'],
    simplify ? ['-simplify', 'dp', 'planar', `interval=${simplify}`] : [],
    ['-quiet', '-o', OUTPUT, 'format=geojson', 'geojson-type=GeometryCollection'],
  ];
  const output = runOn(JSON.stringify({ type: 'GeometryCollection', geometries }), steps.flat());
  return (JSON.parse(output).geometries as Geometry[]).flatMap((geometry) =>
    geometry?.type === 'Polygon' ? [geometry.coordinates] : (geometry?.coordinates ?? []),
  );
}

function runOn(geojson: string, steps: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'mapshaper-'));
  try {
    writeFileSync(join(folder, INPUT), geojson);
    execFileSync('mapshaper', [INPUT, ...steps], { cwd: folder });
    return readFileSync(join(folder, OUTPUT), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
