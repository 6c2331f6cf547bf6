export {
  formatOfFileName,
  readableFormats,
  readAnyFormat,
  writableFormats,
  writeAnyFormat,
  type AnyFormatReadOptions,
  type AnyFormatWriteOptions,
  type FileFormat,
  type ReadableFormat,
  type WritableFormat,
} from './any-format.js';
export { readCsv, type CsvReadOptions } from './csv/read-csv.js';
export { labelByFeature } from './json/label-by-feature.js';
export { readGeoJson, type GeoJsonReadOptions } from './json/read-geojson.js';
export { readJson } from './json/read-json.js';
export { writeGeoJson, type GeoJsonWriteOptions } from './json/write-geojson.js';
export { writeJson } from './json/write-json.js';
export type { FileContent, FileReadOptions, ParsedFile, ParsedInput, ParsedMesh } from './parsed-file.js';
export { writeSvg, type SvgOptions } from './svg/write-svg.js';
export { joinChunks } from './text/chunks.js';
export { writeOff } from './triangle/off.js';
export { readEle, readNode, readPoly, type ParsedPoly, type TriangleReadOptions } from './triangle/read.js';
export { writeEle, writeNode, writePoly, writeTriangleFiles, type TriangleWriteOptions } from './triangle/write.js';
export { writeGlb } from './graphics/glb.js';
export { writeObj, type ObjOptions } from './graphics/obj.js';
export type { OriginOptions } from './graphics/origin.js';
export type { WarningOptions } from './options.js';
export type { OrderOptions, UnusedPointOptions } from './solvers/elements.js';
export { writeInp, type InpOptions } from './solvers/inp.js';
export { writeMsh, type MshOptions } from './solvers/msh.js';
export { write2dm } from './solvers/sms-2dm.js';
export { writeVtu, type VtuOptions } from './solvers/vtu.js';
