// A word as a three.js geometry. Its edges follow the font's own curves, and its inner vertices let it wave like a flag.

import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dropUnusedPoints, mesh, parsePath, transformPath, writeSvg } from 'meshwright';
import opentype from 'opentype.js';
import { BufferAttribute, BufferGeometry } from 'three';
import { save } from './support/save.js';

const EM = 100;
const DECIMALS = 4;
const UPRIGHT = [1, 0, 0, -1, 0, 0];

// Lora, by the Lora Project Authors, under the SIL Open Font License.
const file = await readFile(
  createRequire(import.meta.url).resolve('@fontsource/lora/files/lora-latin-700-normal.woff'),
);
const font = opentype.parse(new Uint8Array(file).buffer);

/** One shape per glyph. A font's contours overlap, and fill by the nonzero rule. */
export function shapesOf(text) {
  let x = 0;
  return [...text].map((letter) => {
    const glyph = font.charToGlyph(letter);
    const outline = glyph.getPath(x, 0, EM);
    x += (glyph.advanceWidth * EM) / font.unitsPerEm;
    const contours = parsePath(outline.toPathData({ decimalPlaces: DECIMALS, flipY: false }));
    return { paths: contours.map((path) => transformPath({ ...path, closed: true }, UPRIGHT)), fillRule: 'nonzero' };
  });
}

function toBufferGeometry({ points, triangles }, heightAt) {
  const positions = Float32Array.from({ length: 1.5 * points.length }, (_, i) => {
    const [point, axis] = [Math.floor(i / 3), i % 3];
    return axis < 2 ? points[2 * point + axis] : heightAt(points[2 * point]);
  });
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  geometry.setIndex(new BufferAttribute(triangles, 1)).computeVertexNormals();
  return geometry;
}

export const word = dropUnusedPoints(mesh({ shapes: shapesOf('Rag&8') }, { size: EM / 30 }));
export const flag = toBufferGeometry(word, (x) => 10 * Math.sin(x / 30));

console.log(`${flag.getAttribute('position').count} vertices, ${flag.getIndex().count / 3} faces`);
await save('glyphs.svg', writeSvg(word));
// For three.js's BufferGeometryLoader.
await save('glyphs.json', JSON.stringify(flag.toJSON()));
