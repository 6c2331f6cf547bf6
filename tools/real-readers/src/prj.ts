import { strictEqual } from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readWithQgis, run } from './programs.js';

const COMMAND = createRequire(import.meta.url).resolve('@meshwright/cli/bin/meshwright.js');

export function prjInQgis(folder: string): void {
  writeFileSync(
    join(folder, 'field.geojson'),
    '{"type":"Polygon","coordinates":[[[15,48],[15.1,48],[15,48.1],[15,48]]]}',
  );
  run(process.execPath, [COMMAND, 'field.geojson', '--project', 'EPSG:32633', '--quiet', '-o', 'mesh.2dm'], folder);
  strictEqual(readWithQgis(join(folder, 'mesh.2dm')).crs, 'EPSG:32633');
}
