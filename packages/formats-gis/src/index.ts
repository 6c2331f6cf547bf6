export type { ByteSource, LayerContent } from './files/byte-source.js';
export { isMapFile } from './files/file-kinds.js';
export type { Feature, Layer, RasterLayer, RasterWindow } from './layer.js';
export { readLayer, type LayerReadOptions } from './read-layer.js';
