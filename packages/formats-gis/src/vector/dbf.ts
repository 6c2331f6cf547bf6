import { fileError } from '@meshwright/formats/internal';
import type { MeshWarning } from '@meshwright/mesh-data';
import { parseDbf } from 'shpjs';
import { type MapFile, viewOf } from '../files/byte-source.js';
import { findEncoding } from '../files/encoding.js';
import type { Feature } from '../layer.js';

const At = { RowCount: 4, HeaderSize: 8, RowSize: 10, LanguageDriver: 29 };
/** Of the fixed header, and of each field's description after it. */
const BLOCK_SIZE = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

/** The code pages that the header's language driver stands for. */
// prettier-ignore
const DRIVER_CODE_PAGES: Record<number, string> = {
  0x03: '1252', 0x13: '932', 0x26: '866', 0x4d: '936', 0x4e: '949', 0x4f: '950', 0x50: '874', 0x57: '1252', 0x58: '1252',
  0x59: '1252', 0x65: '866', 0x78: '950', 0x79: '949', 0x7a: '936', 0x7b: '932', 0x7c: '874', 0xc8: '1250', 0xc9: '1251',
  0xca: '1254', 0xcb: '1253', 0xcc: '1257',
};

/** The properties of each shape, or undefined for one that was deleted. */
export async function readTable(
  file: MapFile,
  warnings: MeshWarning[],
): Promise<(Feature['properties'] | undefined)[] | undefined> {
  const dbf = await file.companion('dbf');
  if (!dbf) return undefined;
  const damaged = (): Error => fileError(file.name, undefined, 'its .dbf is cut short or damaged. Fetch it again.');
  if (dbf.length < BLOCK_SIZE) throw damaged();
  const view = viewOf(dbf);
  const rowCount = view.getUint32(At.RowCount, true);
  const [headerSize, rowSize] = [At.HeaderSize, At.RowSize].map((at) => view.getUint16(at, true));
  if (rowSize === 0 || dbf.length < headerSize + rowCount * rowSize) throw damaged();
  const body = dbf.subarray(headerSize, headerSize + rowCount * rowSize);

  let fieldsEnd = BLOCK_SIZE;
  while (fieldsEnd + BLOCK_SIZE <= headerSize && dbf[fieldsEnd] !== END_OF_FIELDS) fieldsEnd += BLOCK_SIZE;
  // The library expects the rows right after the fields, but some programs leave a gap.
  const table = new Uint8Array(fieldsEnd + 1 + body.length);
  table.set(dbf.subarray(0, fieldsEnd));
  table[fieldsEnd] = END_OF_FIELDS;
  table.set(body, fieldsEnd + 1);

  const encoding = await findEncoding(file, body, warnings, DRIVER_CODE_PAGES[dbf[At.LanguageDriver]]);
  let rows;
  try {
    rows = fieldsEnd > BLOCK_SIZE ? parseDbf(viewOf(table), encoding) : Array.from({ length: rowCount }, () => ({}));
  } catch {
    throw damaged();
  }
  return rows.map((row, i) => (body[i * rowSize] === DELETED ? undefined : withPlainValues(row)));
}

/** As GeoJSON would have them: null for a blank, and dates as text. */
function withPlainValues(row: Feature['properties']): Feature['properties'] {
  for (const [key, value] of Object.entries(row)) {
    if (value instanceof Date) row[key] = dateText(value);
    else if (value === '' || Number.isNaN(value)) row[key] = null;
  }
  return row;
}

function dateText(date: Date): string | null {
  if (Number.isNaN(date.getTime())) return null;
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => `${part}`.padStart(2, '0')).join('-');
}
