// A mesh as a three.js BufferGeometry. Unlike a ShapeGeometry it has inner vertices, so it can be bent smoothly.

import { dropUnusedPoints, mesh } from 'meshwright';
import { BufferAttribute, BufferGeometry } from 'three';
import { circle } from './support/circle.js';
import { save } from './support/save.js';

function toBufferGeometry({ points, triangles }, heightAt) {
  const positions = new Float32Array(1.5 * points.length);
  for (let i = 0; i < points.length / 2; i++) {
    const [x, y] = points.subarray(2 * i, 2 * i + 2);
    positions.set([x, y, heightAt(x, y)], 3 * i);
  }
  const geometry = new BufferGeometry();
  geometry.setAttribute('position', new BufferAttribute(positions, 3));
  // Counterclockwise triangles are three.js's front faces, so the indices serve as they are.
  geometry.setIndex(new BufferAttribute(triangles, 1));
  geometry.computeVertexNormals();
  return geometry;
}

const washer = mesh({ rings: [circle(0, 0, 1, 96), circle(0, 0, 0.3, 32)] }, { minAngle: 30, maxEdgeLength: 0.08 });
export const saddle = toBufferGeometry(dropUnusedPoints(washer), (x, y) => (x * x - y * y) / 2);

console.log(`${saddle.getAttribute('position').count} vertices, ${saddle.getIndex().count / 3} faces`);
// For three.js's BufferGeometryLoader.
await save('saddle.json', JSON.stringify(saddle.toJSON()));
