export { cutIntoParts } from './cut-into-parts.js';
export type { Cutting, Part } from './cutting.js';
export { joinParts } from './join-parts.js';
export type { CutOptions, PartOptions } from './options.js';
export { writePart } from './write-part.js';
