import { concatenated, fileError, fileWarning } from '@meshwright/formats/internal';
import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import { parseShp } from 'shpjs';
import { companionText, type MapFile, readAll, viewOf } from '../files/byte-source.js';
import { shellWord } from '../files/file-kinds.js';
import { emptyFeature, type Feature, type Layer } from '../layer.js';
import { readTable } from './dbf.js';
import { nestRings } from './nest-rings.js';

const HEADER_SIZE = 100;
const LENGTH_AT = 24;
const TYPE_AT = 32;
/** Of a record in the .shp, and of an entry in the .shx. */
const RECORD_HEADER_SIZE = 8;
const RECORD_LENGTH_AT = 4;
/** Lengths and offsets are counted in 16-bit words. */
const WORD = 2;
/** A shape type's last digit. Its tens tell whether there are Z or M values. */
const Shape = { Null: 0, Point: 1, Line: 3, Polygon: 5, MultiPoint: 8 };
const MULTIPATCH = 31;
/** The format's stand-in for a missing value is anything below this. */
const NO_VALUE = -1e38;

export async function readShapefile(file: MapFile): Promise<Layer> {
  const { name } = file;
  const warnings: MeshWarning[] = [];
  const shapes = readShapes(await readAll(file.source, name), await file.companion('shx'), name);
  const rows = await readTable(file, warnings);
  if (!rows) {
    const cause = 'there is no .dbf beside it, so its features have no properties.';
    warnings.push(fileWarning('missing-companion', name, undefined, cause));
  } else if (rows.length !== shapes.length) {
    const cause = `it has ${shapes.length} shapes but its .dbf has ${rows.length} rows, so they do not belong together.`;
    throw fileError(name, undefined, `${cause} ${rewrite(name)}`);
  }
  const features = shapes.flatMap((shape, i) => {
    const properties = rows ? rows[i] : {};
    return properties ? [{ ...shape, properties }] : [];
  });
  return { kind: 'layer', format: 'shapefile', name, features, crs: await companionText(file, 'prj'), warnings };
}

function readShapes(shp: Uint8Array, shx: Uint8Array | undefined, name: string): Feature[] {
  if (shp.length < HEADER_SIZE) throw cutShort(name, 'within its header');
  const type = viewOf(shp).getInt32(TYPE_AT, true);
  if (type === MULTIPATCH) {
    const remedy = `ogr2ogr -nlt MULTIPOLYGONZ converted.shp ${shellWord(name)}`;
    throw new MeshError('unsupported-format', `${name}: multipatches are not read. Convert them with GDAL: ${remedy}`);
  }
  const records = findRecords(shp, shx, name);
  if (type === Shape.Null) return records.map(() => emptyFeature({}));
  const kind = type % 10;
  // shpjs gives a hole to any ring whose box holds it, and drops some rings. Polygons are laid out as lines are.
  const packed = pack(shp, records, kind === Shape.Polygon ? type - kind + Shape.Line : type);
  let geometries;
  try {
    geometries = parseShp(packed);
  } catch (error) {
    throw fileError(name, undefined, `a shape is damaged (${(error as Error).message}). ${rewrite(name)}`);
  }
  return geometries.map((geometry, index) => {
    const feature = emptyFeature({});
    if (!geometry) return feature;
    const parts = geometry.type.startsWith('Multi') ? geometry.coordinates : [geometry.coordinates];
    const lines = (kind === Shape.Point || kind === Shape.MultiPoint ? [parts] : parts) as number[][][];
    for (const line of lines) for (const position of line) checkPosition(position, index, name);
    if (kind === Shape.Polygon) feature.polygons = nestRings(lines.filter((ring) => ring.length > 0));
    else if (kind === Shape.Line) feature.lines = lines.filter((line) => line.length > 0);
    else feature.points = lines[0];
    return feature;
  });
}

/** The index is followed where there is one, since a file that was edited in place has stale records. */
function findRecords(shp: Uint8Array, shx: Uint8Array | undefined, name: string): Uint8Array[] {
  const view = viewOf(shp);
  const size = WORD * view.getUint32(LENGTH_AT);
  if (shp.length < size) throw cutShort(name, `after ${shp.length} of its ${size} bytes`);
  const records: Uint8Array[] = [];
  const take = (offset: number): number => {
    const start = offset + RECORD_HEADER_SIZE;
    const end = start > shp.length ? start : start + WORD * view.getUint32(offset + RECORD_LENGTH_AT);
    if (end > shp.length) throw cutShort(name, `within shape ${records.length}`);
    records.push(shp.subarray(offset, end));
    return end;
  };
  const index = shx && shx.length >= HEADER_SIZE ? viewOf(shx) : undefined;
  if (index && WORD * index.getUint32(LENGTH_AT) === index.byteLength) {
    let total = 0;
    for (let entry = HEADER_SIZE; entry + RECORD_HEADER_SIZE <= index.byteLength; entry += RECORD_HEADER_SIZE) {
      const offset = WORD * index.getUint32(entry);
      total += take(offset) - offset;
      if (total > shp.length) throw fileError(name, undefined, `its .shx is that of another file. ${rewrite(name)}`);
    }
  } else {
    for (let offset = HEADER_SIZE; offset < size;) offset = take(offset);
  }
  return records;
}

function pack(shp: Uint8Array, records: Uint8Array[], type: number): Uint8Array {
  const packed = concatenated([shp.subarray(0, HEADER_SIZE), ...records]);
  viewOf(packed).setInt32(TYPE_AT, type, true);
  return packed;
}

function checkPosition(position: number[], shape: number, name: string): void {
  if (!(position[2] > NO_VALUE && position[2] < Infinity)) position.length = 2;
  if (Math.abs(position[0]) < -NO_VALUE && Math.abs(position[1]) < -NO_VALUE) return;
  throw fileError(name, undefined, `shape ${shape} has the position (${position[0]}, ${position[1]}).`);
}

function cutShort(name: string, where: string): MeshError {
  return fileError(name, undefined, `the file is cut short ${where}. Fetch it again. ${rewrite(name)}`);
}

function rewrite(name: string): string {
  return `GDAL may save what is left: ogr2ogr -skipfailures --config SHAPE_RESTORE_SHX YES saved.shp ${shellWord(name)}`;
}
