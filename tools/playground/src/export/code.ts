// Whatever comes from the user goes into the code as a JSON literal.

import type { Settings } from '../meshing/settings.js';
import { extensionOf } from '../sources/files.js';
import { byRole, isFinishedMesh, isMap, mapOptionsOf, readOptionsOf, usedLayers } from '../sources/layers.js';
import type { FileLayer, FileSource, Geometry, Source } from '../sources/source.js';

const PRINT = 'console.log(`${result.triangles.length / 3} triangles; bounds met: ${result.report.met}`);';

/** The names that the code may use, by the module that has them. */
const MODULES = {
  'node:fs': ['readFileSync'],
  meshwright: ['labelByFeature', 'mesh', 'readAnyFormat', 'refineMesh'],
  'meshwright/cad': ['readDxf', 'readSvg'],
  'meshwright/gis': ['meshLayers', 'readLayer'],
};

interface Code {
  uses: string[];
  lines: string[];
}

/** A module that makes the same refined mesh. */
export function codeFor(source: Source, settings: Settings): string {
  const { uses, lines } =
    source.kind === 'geometry' ? geometryCode(source.geometry, settings) : filesCode(source, settings);
  const imports = Object.entries(MODULES).flatMap(([module, names]) => {
    const used = [...names.filter((name) => uses.includes(name)), ...(module === 'meshwright' ? [settings.queue] : [])];
    return used.length > 0 ? `import { ${used.join(', ')} } from '${module}';` : [];
  });
  return [...imports, '', ...lines, ''].join('\n');
}

function geometryCode(geometry: Geometry, settings: Settings): Code {
  const input = ['function input() {', '  return {', ...indented(propertyLines(geometry)), '  };', '}'];
  const lines = ['const result = mesh(input(), {', ...optionLines(settings), '});', PRINT, '', ...input];
  return { uses: ['mesh'], lines };
}

function filesCode(source: FileSource, settings: Settings): Code {
  const layers = usedLayers(source);
  const nameOf = (layer: FileLayer): string => (isMap(source) ? `layer${layers.indexOf(layer) + 1}` : 'parsed');
  const reading = layers.flatMap((layer) => readingLines(nameOf(layer), layer, source, settings));
  const { uses, lines } = isMap(source) ? mapCode(source, nameOf, settings) : parsedCode(source, settings);
  return {
    uses: ['readFileSync', ...layers.map(({ reader }) => reader), ...uses],
    lines: [...reading, ...lines, PRINT],
  };
}

function readingLines(name: string, layer: FileLayer, source: FileSource, { tolerance }: Settings): string[] {
  const { files, reader } = layer;
  const content = (file: File): string => `readFileSync(${JSON.stringify(file.name)})`;
  const companions = files
    .slice(1)
    .map((file) => `    ${extensionOf(file)}: { fileName: ${JSON.stringify(file.name)}, content: ${content(file)} },`);
  return [
    `const ${name} = ${reader === 'readLayer' ? 'await ' : ''}${reader}(${content(files[0])}, {`,
    ...propertyLines(readOptionsOf(layer, source, tolerance)),
    ...(companions.length > 0 ? ['  companion: (extension) => ({', ...companions, '  })[extension],'] : []),
    '});',
  ];
}

function parsedCode(source: FileSource, settings: Settings): Code {
  const options = optionLines(settings);
  if (isFinishedMesh(source)) {
    return { uses: ['refineMesh'], lines: ['const result = refineMesh(parsed.mesh, {', ...options, '});'] };
  }
  const meshing = 'const result = labelByFeature(mesh(parsed.input, options), parsed);';
  return {
    uses: ['labelByFeature', 'mesh'],
    lines: ['const options = {', '  ...parsed.options,', ...options, '};', meshing],
  };
}

function mapCode(source: FileSource, nameOf: (layer: FileLayer) => string, settings: Settings): Code {
  const { domain, zones, lines, sizeNear, heights } = byRole(source, nameOf);
  const list = (items: string[]): string | undefined => (items.length > 0 ? `[${items.join(', ')}]` : undefined);
  const sizes = sizeNear.map(({ layer, size }) => `{ layer: ${layer}, size: ${size} }`);
  const roles = { domain, zones: list(zones), lines: list(lines), sizeNear: list(sizes), heights };
  const layers = ['const layers = {', ...propertyLines(roles, String), '};'];
  const options = [...propertyLines(mapOptionsOf(source)), ...optionLines(settings)];
  return {
    uses: ['meshLayers'],
    lines: [...layers, 'const { mesh: result } = await meshLayers(layers, {', ...options, '});'],
  };
}

function optionLines({ queue, ...plain }: Settings): string[] {
  return [...propertyLines(plain), `  queue: ${queue},`];
}

function propertyLines(values: object, write: (value: unknown) => string = JSON.stringify): string[] {
  return Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : `  ${key}: ${write(value)},`));
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
