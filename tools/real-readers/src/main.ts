import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinChunks, writeAnyFormat } from 'meshwright';
import { CHECKS } from './checks.js';
import { samples } from './samples.js';

const folder = mkdtempSync(join(tmpdir(), 'meshwright-readers-'));
let passed = 0;
let failed = 0;
for (const [name, mesh] of Object.entries(samples())) {
  for (const { reader, format, verify } of CHECKS) {
    const title = `${reader} reads .${format}: ${name} (${mesh.labels.length} triangles)`;
    const file = join(folder, `mesh.${format}`);
    try {
      writeFileSync(file, joinChunks(writeAnyFormat(mesh, format)));
      verify(file, mesh);
      passed++;
      console.log(`ok    ${title}`);
    } catch (error) {
      failed++;
      console.log(`FAIL  ${title}\n${String(error).slice(0, 2000)}`);
    }
  }
}
rmSync(folder, { recursive: true });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
