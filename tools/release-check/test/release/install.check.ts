import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { listPackages, readManifest, ROOT } from '../../src/packages.js';
import { bundle } from './bundle.js';
import { createConsumer } from './consumer.js';

const tarballs = inject('tarballs');
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const MESH_A_SQUARE = 'mesh({ rings: [[0, 0, 1, 0, 1, 1, 0, 1]] }, { minAngle: 30, maxArea: 0.01 })';
const MAP_SAMPLES = join(ROOT, 'tools/release-check/test/samples');
const SQUARE_NODES = '4 2 0 0\n1 0 0\n2 1 0\n3 1 1\n4 0 1\n';

const TYPED_PROGRAM = `
import { type Mesh, mesh, MeshError, type MeshErrorCode, queueByKey, statistics } from 'meshwright';
import { readDxf } from 'meshwright/cad';
import { type MapMesh, meshLayers } from 'meshwright/gis';

export const map: Promise<MapMesh> = meshLayers({ domain: readDxf('') });
const result: Mesh = mesh({ points: [[0, 0], [1, 0], [0, 1]] }, { queue: queueByKey(({ area }) => -area) });
export const angle: number = statistics(result).minAngle;
export const codeOf = (error: unknown): MeshErrorCode | undefined => error instanceof MeshError ? error.code : undefined;
// @ts-expect-error The types must not be "any".
mesh({}, { placement: 'anywhere' });
// @ts-expect-error Nor must those of the packages behind the facade.
export const wrong: string = result.triangles;
`;

const ROUTES = [
  { route: 'the tarballs', specs: Object.values(tarballs), names: Object.keys(tarballs), origin: /^file:/ },
  {
    route: 'git',
    specs: [`meshwright@git+${pathToFileURL(resolve(ROOT))}`],
    names: ['meshwright'],
    origin: /^git\+file:/,
  },
];

describe.each(ROUTES)('npm install from $route', ({ specs, names, origin }) => {
  let consumer;
  beforeAll(async () => void (consumer = await createConsumer(specs)));

  test('takes nothing of ours from a registry', () => {
    expect(consumer.origins()).toEqual(Object.fromEntries(names.map((name) => [name, expect.stringMatching(origin)])));
  });

  test('meshes in Node', async () => {
    const { count, faults } = await consumer.evaluate(`
      import { mesh, validate } from 'meshwright';
      const result = ${MESH_A_SQUARE};
      console.log(JSON.stringify({ count: result.triangles.length / 3, faults: validate(result) }));
    `);
    expect(count).toBeGreaterThanOrEqual(100);
    expect(faults).toEqual([]);
  });

  test('exports its package.json', async () => {
    const code =
      "import { createRequire as c } from 'node:module'; console.log(JSON.stringify(c(process.cwd() + '/')('meshwright/package.json')))";
    expect(await consumer.evaluate(code)).toHaveProperty('version');
  });

  test('gives both commands', async () => {
    consumer.write('square.node', SQUARE_NODES);
    await consumer.run('node_modules/.bin/meshwright', 'square.node', '--max-area', '0.01', '-o', 'square.json');
    expect(JSON.parse(consumer.read('square.json')).triangles.flat().length / 3).toBeGreaterThanOrEqual(100);
    await consumer.run('node_modules/.bin/meshwright-triangle', '-qa0.01', 'square');
    expect(parseInt(consumer.read('square.1.ele'))).toBeGreaterThanOrEqual(100);
    expect(await consumer.run('node_modules/.bin/meshwright', '--version')).toMatch(/\d+\.\d+\.\d+/);
  });

  test('meshes on threads', async () => {
    consumer.write('square.node', SQUARE_NODES);
    await consumer.run(
      'node_modules/.bin/meshwright',
      'square.node',
      '--max-area',
      '1e-4',
      '--threads',
      '2',
      '-o',
      'fine.json',
    );
    expect(JSON.parse(consumer.read('fine.json')).labels.length).toBeGreaterThanOrEqual(10_000);
  });

  test('meshes a drawing and a map', async () => {
    const command = 'node_modules/.bin/meshwright';
    consumer.write('disc.dxf', '0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\nrim\n10\n0\n20\n0\n40\n5\n0\nENDSEC\n0\nEOF\n');
    consumer.write('disc.svg', '<svg xmlns="http://www.w3.org/2000/svg"><circle id="rim" r="5"/></svg>');
    for (const name of ['disc.dxf', 'disc.svg']) {
      await consumer.run(command, name, '--size', '2', '--order', '2', '-o', 'disc.inp');
      expect(consumer.read('disc.inp')).toMatch(/CPS6[^]*SET=rim/);
    }
    // Between them these need every library that the map readers load.
    const [field, heights] = ['field.zip', 'heights.tif'].map((name) => join(MAP_SAMPLES, name));
    await consumer.run(
      command,
      field,
      '--heights',
      heights,
      '--project',
      'EPSG:32633',
      '--size',
      '200',
      '-o',
      'field.2dm',
    );
    expect(consumer.read('field.2dm')).toMatch(/^ND 1 5\d{5}\.\d+ 53\d{5}\.\d+ 7$/m);
    expect(consumer.read('field.prj')).toContain('UTM_Zone_33N');
  });

  test.each(['NodeNext', 'Preserve'])('has types for a strict project with module %s', async (module) => {
    const compilerOptions = {
      module,
      target: 'ES2022',
      lib: ['ES2022'],
      types: [],
      strict: true,
      skipLibCheck: false,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      verbatimModuleSyntax: true,
      noEmit: true,
    };
    consumer.write('main.ts', TYPED_PROGRAM);
    consumer.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] }));
    expect(await consumer.run(process.execPath, TSC)).toBe('');
  });

  test('bundles whole for the browser, and runs without Node’s globals', async () => {
    const { text } = await bundle(consumer, '*');
    expect(runInNewContext(`${text}; bundle.${MESH_A_SQUARE}.triangles.length / 3`)).toBeGreaterThanOrEqual(100);
  });

  test.each([
    { name: 'delaunay', stages: [] },
    { name: 'delaunay, insertSegments, carve, refine, toMesh', stages: ['curves', 'carver', 'queue', 'refiner'] },
    { name: 'mesh', stages: ['carver', 'queue', 'refiner', 'smoother', 'cleaner', 'curves', 'meshwright'] },
  ])('shakes out what $name does not need', async ({ name, stages }) => {
    const { gzippedBytes, bytesByPackage } = await bundle(consumer, `{ ${name} }`);
    const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
    const parts = Object.entries(bytesByPackage).map(([part, bytes]) => `${part} ${kB(bytes)}`);
    console.log(`${name}: ${kB(gzippedBytes)} gzipped. Before gzip: ${parts.join(', ')}.`);
    const needed = ['robust-predicates', 'predicates', 'mesh-data', 'triangle-edge', 'cdt', ...stages];
    expect(Object.keys(bytesByPackage).sort()).toEqual(needed.sort());
  });
});

describe.each([
  ['Yarn 1', 'yarn@1.22.22'],
  ['pnpm', readManifest(ROOT).packageManager],
])('%s', (name, manager) => {
  test('installs the library and the commands from git', async () => {
    const consumer = await createConsumer([manager]);
    const spec = `meshwright@git+${pathToFileURL(resolve(ROOT))}`;
    const program = join(consumer.folder, 'node_modules/.bin', manager.split('@')[0]);
    const project = await createConsumer([], dirname(program));
    if (name === 'pnpm') {
      // It builds nothing from git without leave, and prints the lines that give it.
      const refusal = await project.run(program, 'add', spec).catch(({ message }) => message);
      project.write('pnpm-workspace.yaml', /^onlyBuiltDependencies:\n.*/m.exec(refusal)[0]);
    }
    await project.run(program, 'add', spec);
    const count = await project.evaluate(
      `import { mesh } from 'meshwright'; console.log(${MESH_A_SQUARE}.labels.length)`,
    );
    expect(count).toBeGreaterThanOrEqual(100);
    expect(await project.run('node_modules/.bin/meshwright', '--version')).toMatch(/\d+\.\d+\.\d+/);
  });
});

describe('a package installed with only what it depends on', () => {
  const manifests = new Map(listPackages().map(({ manifest }) => [manifest.name, manifest]));
  function installAlone(name) {
    const names = new Set([name]);
    for (const found of names) {
      for (const needed of Object.keys(manifests.get(found).dependencies ?? {})) {
        if (manifests.has(needed)) names.add(needed);
      }
    }
    return createConsumer([...names].map((needed) => tarballs[needed]));
  }

  test('@meshwright/cdt gives triangles', async () => {
    const consumer = await installAlone('@meshwright/cdt');
    expect(Object.keys(consumer.origins())).toEqual([
      '@meshwright/cdt',
      '@meshwright/curves',
      '@meshwright/mesh-data',
      '@meshwright/predicates',
      '@meshwright/triangle-edge',
    ]);
    const { triangles, segments } = await consumer.evaluate(`
      import { delaunay, insertSegments } from '@meshwright/cdt';
      import { toMesh } from '@meshwright/triangle-edge';
      const triangulation = delaunay([0, 0, 5, -1, 10, 0, 5, 1]);
      insertSegments(triangulation, [0, 2]);
      const { triangles, segments } = toMesh(triangulation);
      console.log(JSON.stringify({ triangles: [...triangles], segments: [...segments] }));
    `);
    expect(triangles.sort()).toEqual([0, 0, 1, 2, 2, 3]);
    expect(segments).toEqual([0, 2]);
  });

  test.each([...manifests.keys()].filter((name) => manifests.get(name).exports))('%s loads', async (name) => {
    const consumer = await installAlone(name);
    expect(await consumer.evaluate(`console.log(Object.keys(await import('${name}')).length)`)).toBeGreaterThan(0);
  });
});
