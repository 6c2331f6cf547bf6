// For the commands and the other format packages, which are released together. Not a public API.
export { readAreaTable } from './triangle/area.js';
export { writeEdgeTable } from './triangle/edge.js';
export { readEleTable, writeEleTable, type EleTable } from './triangle/ele.js';
export { writeNeighTable } from './triangle/neigh.js';
export { readNodeTable, writeNodeTable, type NodeTable } from './triangle/node.js';
export { readPolyTable, writePolyTable, type PolyTable } from './triangle/poly.js';
export { meshFromTables } from './triangle/read.js';
export { MAX_STRING_LENGTH } from './text/chunks.js';
export { parseGeoJson } from './json/geojson-text.js';
export type { JsonNode } from './json/json-node.js';
export { bytePieces, decode } from './text/decode.js';
export { fileError, fileWarning, quote, UNNAMED_FILE } from './text/messages.js';
export { parseNumber } from './text/numbers.js';
export { readCsvRows } from './csv/read-csv.js';
export { originOf } from './graphics/origin.js';
export { checkedFileName } from './options.js';
export { mshGroups } from './solvers/msh.js';
export { rolesOf } from './csv/column-names.js';
