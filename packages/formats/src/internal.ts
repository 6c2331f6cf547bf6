// For the commands: Triangle's files table by table, and the limit on JSON. Not a public API.
export { readAreaTable, writeAreaTable } from './triangle/area.js';
export { readEdgeTable, writeEdgeTable, type EdgeData } from './triangle/edge.js';
export { readEleTable, writeEleTable, type EleData, type EleTable } from './triangle/ele.js';
export { readNeighTable, writeNeighTable } from './triangle/neigh.js';
export { readNodeTable, writeNodeTable, type NodeData, type NodeTable } from './triangle/node.js';
export { readOffTable } from './triangle/off.js';
export { readPolyTable, writePolyTable, type PolyData, type PolyTable } from './triangle/poly.js';
export { meshFromTables } from './triangle/read.js';
export { MAX_STRING_LENGTH } from './text/chunks.js';
