import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinChunks, mesh, writeAnyFormat } from 'meshwright';
import { CHECKS } from './checks.js';
import { validateGlb } from './gltf.js';
import { prjInQgis } from './prj.js';
import { hasQgis } from './programs.js';
import { samples } from './samples.js';
import { SOLVERS } from './solvers.js';

const counts = { passed: 0, failed: 0, skipped: 0 };

async function attempt(title: string, check: (folder: string) => unknown): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'meshwright-readers-'));
  try {
    const result = await check(folder);
    counts.passed++;
    console.log(`ok    ${title}${result ? `. ${result}` : ''}`);
  } catch (error) {
    counts.failed++;
    console.log(`FAIL  ${title}\n${String(error).slice(0, 2000)}`);
  }
  rmSync(folder, { recursive: true });
}

for (const [name, sample] of Object.entries(samples())) {
  for (const { reader, format, options, verify } of CHECKS) {
    const title = `${reader} reads .${format}${options ? ` with ${JSON.stringify(options)}` : ''}: ${name}`;
    if (reader === 'QGIS' && !hasQgis()) {
      counts.skipped++;
      console.log(`skip  ${title}, as python3-qgis is not installed`);
      continue;
    }
    await attempt(title, (folder) => {
      const file = join(folder, `mesh.${format}`);
      writeFileSync(file, joinChunks(writeAnyFormat(sample, format, options)));
      verify(file, sample);
    });
  }
}
for (const [name, sample] of Object.entries({ ...samples(), empty: mesh({ points: [] }) })) {
  await attempt(`Khronos's validator accepts .glb: ${name}`, () => validateGlb(sample));
}
if (hasQgis()) await attempt("QGIS knows the system in the command's .prj", prjInQgis);
for (const [title, solve] of Object.entries(SOLVERS)) await attempt(title, solve);
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed === 0 ? 0 : 1;
