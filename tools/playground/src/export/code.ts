import type { ParsedFile } from 'meshwright';
import type { Settings } from '../meshing/settings.js';
import { companionIn } from '../sources/files.js';
import type { FileSource, Geometry, Source } from '../sources/source.js';

const PRINT = 'console.log(`${result.triangles.length / 3} triangles; bounds met: ${result.report.met}`);';

/** A module that makes the same refined mesh. Whatever comes from the user goes in as a JSON literal. */
export function codeFor(source: Source, sourceKind: ParsedFile['kind'], settings: Settings): string {
  const lines =
    source.kind === 'geometry' ? geometryCode(source.geometry, settings) : fileCode(source, sourceKind, settings);
  return `${lines.join('\n')}\n`;
}

function geometryCode(geometry: Geometry, settings: Settings): string[] {
  return [
    `import { mesh, ${settings.queue} } from 'meshwright';`,
    '',
    'const result = mesh(input(), {',
    ...optionLines(settings),
    '});',
    PRINT,
    '',
    'function input() {',
    '  return {',
    ...Object.entries(geometry).map(([field, value]) => `    ${field}: ${JSON.stringify(value)},`),
    '  };',
    '}',
  ];
}

function fileCode({ files, readOptions }: FileSource, kind: ParsedFile['kind'], settings: Settings): string[] {
  const read = ({ name }: File): string => `readFileSync(${JSON.stringify(name)})`;
  const companions = ['node', 'poly'].flatMap((extension) => {
    const file = companionIn(files, extension);
    return file ? `  ${extension}: { fileName: ${JSON.stringify(file.name)}, content: ${read(file)} },` : [];
  });
  const hasCompanions = companions.length > 0;
  const meshing =
    kind === 'mesh'
      ? ['const result = refineMesh(parsed.mesh, {', ...optionLines({ ...settings, convexHull: undefined }), '});']
      : [
          'const options = {',
          '  ...parsed.options,',
          ...optionLines(settings),
          '};',
          'const result = labelByFeature(mesh(parsed.input, options), parsed);',
        ];
  const functions = kind === 'mesh' ? 'readAnyFormat, refineMesh' : 'labelByFeature, mesh, readAnyFormat';
  return [
    "import { readFileSync } from 'node:fs';",
    `import { ${functions}, ${settings.queue} } from 'meshwright';`,
    '',
    ...(hasCompanions ? ['const companions = {', ...companions, '};'] : []),
    `const parsed = readAnyFormat(${read(files[0])}, {`,
    ...propertyLines({ fileName: files[0].name, ...readOptions }),
    ...(hasCompanions ? ['  companion: (extension) => companions[extension],'] : []),
    '});',
    ...meshing,
    PRINT,
  ];
}

function optionLines({ queue, ...plain }: Settings): string[] {
  return [...propertyLines(plain), `  queue: ${queue},`];
}

function propertyLines(values: object): string[] {
  return Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : `  ${key}: ${JSON.stringify(value)},`,
  );
}
