import { deepStrictEqual } from 'node:assert/strict';
import { createRequire } from 'node:module';
import { writeGlb, type Mesh } from 'meshwright';

interface Report {
  issues: { messages: unknown[] };
  info: { totalTriangleCount: number; materialCount: number };
}

const validator = createRequire(import.meta.url)('gltf-validator') as {
  validateBytes(bytes: Uint8Array): Promise<Report>;
};

/** Not even a hint is allowed. */
export async function validateGlb(mesh: Mesh): Promise<void> {
  const { issues, info } = await validator.validateBytes(new Uint8Array(Buffer.concat([...writeGlb(mesh)])));
  deepStrictEqual(issues.messages, []);
  deepStrictEqual([info.totalTriangleCount, info.materialCount], [mesh.labels.length, new Set(mesh.labels).size]);
}
