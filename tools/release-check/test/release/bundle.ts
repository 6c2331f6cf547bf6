import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bundles one export of the facade for the browser, as the global `bundle`. Any import of Node's modules fails. */
export async function bundle({ folder }, exported) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${exported} from 'meshwright';`, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'iife',
    globalName: 'bundle',
    metafile: true,
    write: false,
  });
  const bytesByPackage = {};
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const name = path.match(/.*node_modules\/(?:@meshwright\/|meshwright\/dist\/(?=[^/]+\/dist\/))?([^/]+)/)?.[1];
    if (name && bytesInOutput > 0) bytesByPackage[name] = (bytesByPackage[name] ?? 0) + bytesInOutput;
  }
  const [{ text }] = outputFiles;
  return { text, gzippedBytes: gzipSync(text, { level: 9 }).length, bytesByPackage };
}
