import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = `
import { sixNodeMesh, statistics } from '@meshwright/analysis';
import { labelByFeature, readPoly, writeObj, writePoly } from '@meshwright/formats';
import type { Mesh } from '@meshwright/mesh-data';
declare const m: Mesh;
declare const shared: { points: Float64Array; triangles: Uint32Array; labels: Float64Array };
const buffers: ArrayBuffer[] = [m.points.buffer, m.triangles.buffer, m.neighbors.buffer, sixNodeMesh(m).elements.buffer];
statistics(shared);
writePoly(m, { regions: readPoly('').input.regions?.filter(({ point }) => point[0] > 0) });
writeObj(labelByFeature(shared, { polygonFeatures: [] }));
// @ts-expect-error
writeObj(sixNodeMesh(m));
`;

test('results are typed over ArrayBuffer, and arguments over any buffer', { timeout: 60_000 }, () => {
  const path = fileURLToPath(new URL('usage.ts', import.meta.url)).replaceAll('\\', '/');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? SOURCE : ts.sys.readFile(name));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([path], options, host));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
