import { statistics, validate } from 'meshwright';
import { describe, expect, it } from 'vitest';
import { DOTS, folder, KITE, PLATE } from './folder.js';

const INPUTS = { 'plate.poly': PLATE, 'kite.poly': KITE, 'dots.node': DOTS };
const DOTS_POLY = '0 2 1 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n';

function setUp(files: Record<string, string> = {}) {
  const inputs = { ...INPUTS, ...files };
  const tools = folder('meshwright-triangle', inputs);
  /** The rows of a file, without the header and the row numbers. */
  const rows = (name: string) =>
    tools
      .table(name)
      .slice(1)
      .map((row) => row.slice(1));
  const meshAt = (stem: string) => {
    const first = tools.table(`${stem}.node`)[1][0];
    return {
      points: Float64Array.from(rows(`${stem}.node`).flatMap((row) => row.slice(0, 2))),
      triangles: Uint32Array.from(rows(`${stem}.ele`).flatMap((row) => row.slice(0, 3).map((point) => point - first))),
    };
  };
  const measure = async (args: string, stem = 'plate.1') => {
    await tools.run(args);
    return statistics(meshAt(stem));
  };
  return { ...tools, rows, meshAt, measure, written: () => tools.list().filter((name) => !(name in inputs)) };
}

describe('files', () => {
  it.each([
    ['plate.poly', 'plate.1.ele plate.1.node plate.1.poly'],
    ['-piFlX plate', 'plate.1.ele plate.1.node plate.1.poly'],
    ['dots', 'dots.1.ele dots.1.node'],
    ['dots.node -c', 'dots.1.ele dots.1.node dots.1.poly'],
    ['v.9', 'v.10.ele v.10.node'],
    ['UP.POLY', 'UP.1.ele UP.1.node UP.1.poly'],
    ['-pPNE -engv plate', 'plate.1.edge plate.1.neigh plate.1.off plate.1.v.edge plate.1.v.node'],
    ['-pI plate', 'plate.ele plate.node'],
    ['-pI dots', 'dots.ele'],
  ])('%s writes %s', async (args, names) => {
    const { run, written, read } = setUp({ 'v.9.node': DOTS, 'UP.POLY': PLATE, 'dots.poly': DOTS_POLY });
    await run(args);
    expect(written().join(' ')).toBe(names);
    expect([read('plate.poly'), read('dots.node')]).toEqual([PLATE, DOTS]);
  });

  it('keeps vertex numbers, passes on markers, and copies holes and regions', async () => {
    const { run, rows, table } = setUp();
    expect((await run('-penA plate')).stdout).toMatch(/Mesh triangles: 10\n.*Mesh edges: 20\n/);
    expect(rows('plate.1.node').map((row) => row[3])).toEqual([5, 1, 1, 44, 1, 5, 9, 9, 1, 1]);
    const poly = table('plate.1.poly').map((row) => row.join(' '));
    expect([...poly.slice(0, 2), ...poly.slice(-4)]).toEqual([
      '0 2 1 1',
      '11 1',
      ...PLATE.trim().split('\n').slice(-4),
    ]);
    expect(
      rows('plate.1.edge')
        .map((row) => row[2])
        .sort()
        .join(''),
    ).toBe('00000000001111111159');
    const triangles = rows('plate.1.ele').map((row) => row.slice(0, 3));
    rows('plate.1.neigh').forEach((neighbors, triangle) => {
      const expected = triangles[triangle].map((corner, _, corners) => {
        const across = triangles.findIndex((other) => corners.every((p) => other.includes(p) === (p !== corner)));
        return across < 0 ? -1 : across + 1;
      });
      expect(neighbors).toEqual(expected);
    });
  });

  it("keeps the input's base, with or without z, and leaves out markers with B", async () => {
    const { run, table } = setUp();
    await run('-peB kite');
    await run('-z dots');
    expect([table('kite.1.ele')[1][0], table('dots.1.ele')[1][0]]).toEqual([0, 1]);
    const headers = [table('kite.1.node')[0], table('kite.1.edge')[0], table('kite.1.poly')[1]];
    expect(headers).toEqual([[4, 2, 0, 0], [5, 0], [5, 0]]); // prettier-ignore
  });

  it('j drops the vertices outside', async () => {
    const { measure } = setUp({ 'dots.poly': DOTS_POLY });
    expect(await measure('-p dots', 'dots.1')).toMatchObject({ pointCount: 5, area: 8 });
    expect(await measure('-pj dots', 'dots.1')).toMatchObject({ pointCount: 3, area: 8 });
  });

  it('o2 puts a node opposite each corner', async () => {
    const { run, rows } = setUp();
    await run('-po2 plate');
    const nodes = rows('plate.1.node');
    expect(nodes).toHaveLength(30);
    for (const [a, b, c, ...middles] of rows('plate.1.ele').map((row) =>
      row.map((node) => nodes[node - 1].slice(0, 3)),
    )) {
      const mean = (p: number[], q: number[]) => p.map((value, column) => (value + q[column]) / 2);
      expect(middles).toEqual([mean(b, c), mean(c, a), mean(a, b)]);
    }
  });

  it('v writes circumcenters with attributes, and Voronoi edge i across edge i', async () => {
    const { run, rows } = setUp();
    await run('-ve dots');
    const [nodes, centers, edges] = ['node', 'v.node', 'edge'].map((extension) => rows(`dots.1.${extension}`));
    for (const [x, y, attribute] of centers) expect(attribute).toBeCloseTo(x + 2 * y);
    expect(rows('dots.1.v.edge').map((row) => row[1] === -1)).toEqual(edges.map((row) => row[2] === 1));
    rows('dots.1.v.edge').forEach(([center], edge) => {
      const [x, y] = centers[center - 1];
      const [first, second] = edges[edge]
        .slice(0, 2)
        .map((end) => Math.hypot(nodes[end - 1][0] - x, nodes[end - 1][1] - y));
      expect(first).toBeCloseTo(second);
    });
  });
});

describe('meshing', () => {
  it('q bounds the angle, and a the area', async () => {
    const { measure, written } = setUp();
    expect((await measure('-p plate')).minAngle).toBeLessThan(20);
    expect((await measure('-pq plate')).minAngle).toBeGreaterThanOrEqual(20);
    const fine = await measure('-pq32.5a2e-2 plate');
    expect(fine.minAngle).toBeGreaterThanOrEqual(32.5);
    expect(fine.maxArea).toBeLessThanOrEqual(0.02);
    expect(written()).not.toContain('plate.1.edge');
    expect((await measure('-pa.5e plate')).maxArea).toBeLessThanOrEqual(0.5);
    expect(written()).toContain('plate.1.edge');
  });

  it("a bare a applies the regions' limits, and A writes their attributes", async () => {
    const { run, rows, meshAt } = setUp();
    await run('-pAaa1 plate');
    const { points, triangles } = meshAt('plate.1');
    rows('plate.1.ele').forEach((row, triangle) => {
      const corners = triangles.slice(3 * triangle, 3 * triangle + 3);
      const isInRegion = corners.every((point) => points[2 * point] >= 3);
      expect(row[3]).toBe(isInRegion ? 2.5 : 0);
      expect(statistics({ points, triangles: corners }).area).toBeLessThanOrEqual(isInRegion ? 0.05 : 1);
    });
    await run('-pA kite');
    expect(rows('kite.1.ele').map((row) => row.length)).toEqual([3, 3]);
  });

  it('O fills the holes, and c the concavities', async () => {
    const { measure } = setUp({ 'dots.poly': DOTS_POLY });
    expect((await measure('-pO plate')).area).toBe(16);
    expect((await measure('-pc dots', 'dots.1')).area).toBe(16);
  });

  it.each(['D', 's'])('%s makes the segments Delaunay', async (letter) => {
    const { run, meshAt } = setUp();
    await run('-p kite');
    expect(validate(meshAt('kite.1'))).toMatchObject([{ kind: 'not-delaunay' }]);
    await run(`-pC${letter} kite`);
    expect(validate(meshAt('kite.1'))).toEqual([]);
  });

  it('Y keeps the boundary, YY every segment, and S the budget', async () => {
    const { measure, table } = setUp();
    expect((await measure('-pa.1Y plate')).boundaryEdgeCount).toBe(10);
    expect(table('plate.1.poly')[1][0]).toBeGreaterThan(11);
    expect((await measure('-pa.1YY plate')).pointCount).toBeGreaterThan(10);
    expect(table('plate.1.poly')[1][0]).toBe(11);
    expect((await measure('-pa.1S4 plate')).pointCount).toBe(14);
    expect((await measure('-pa.1S plate')).pointCount).toBe(10);
  });
});

describe('refining', () => {
  const halves = { 'dots.ele': '2 3 2\n1 1 2 3 7 0.5\n2 1 3 4 7 -1\n', 'dots.area': '2\n1 0.1\n2 -1\n' };

  it('keeps all triangle attributes, and obeys the .area file', async () => {
    const { run, rows, meshAt } = setUp(halves);
    await run('-a dots.ele');
    const { points, triangles } = meshAt('dots.1');
    rows('dots.1.ele').forEach((row, triangle) => {
      const corners = triangles.slice(3 * triangle, 3 * triangle + 3);
      const isBelow = corners.some((point) => points[2 * point] > points[2 * point + 1]);
      expect(row.slice(3)).toEqual([7, isBelow ? 0.5 : -1]);
      if (isBelow) expect(statistics({ points, triangles: corners }).area).toBeLessThanOrEqual(0.1);
    });
  });

  it('with c, writes the boundary as segments', async () => {
    const { measure, table } = setUp({ 'dots.ele': '1 3\n1 1 2 3' });
    const { boundaryEdgeCount } = await measure('-rca1 dots', 'dots.1');
    expect(table('dots.1.poly')[1]).toEqual([boundaryEdgeCount, 1]);
  });

  it('with p, keeps segments, markers and linear attributes', async () => {
    const { run, rows, measure, table } = setUp();
    await run('-p plate');
    expect((await measure('-rpq30a.2 plate.1', 'plate.2')).area).toBeCloseTo(15);
    for (const [x, y, attribute, marker] of rows('plate.2.node')) {
      expect(attribute).toBeCloseTo(x + 2 * y);
      expect(marker === 5).toBe(x === 0);
    }
    expect(table('plate.2.poly').at(-1)).toEqual([1, 1.5, 1.5]);
  });
});

describe('as Triangle does', () => {
  it('writes the regions back only under A or a bare a, and never under r', async () => {
    const { run, table } = setUp();
    const endsWithRegion = async (args: string, name: string) => (await run(args), table(name).at(-1).length === 5);
    expect(await endsWithRegion('-pa1 plate', 'plate.1.poly')).toBe(false);
    expect(await endsWithRegion('-pa plate', 'plate.1.poly')).toBe(true);
    expect(await endsWithRegion('-rpA plate.1', 'plate.2.poly')).toBe(false);
  });

  it('passes over a faulty section that the switches do not need, with a warning', async () => {
    const { run, refuses } = setUp({ 'left.poly': `${KITE}1 2 2\n` });
    await refuses('-pA left', /line 13: expected the region count/);
    expect((await run('-p left')).stderr).toMatch(/left.poly, line 13: .* was ignored/);
  });

  it('drops the midpoints of six-node triangles when it refines, and keeps other unused vertices', async () => {
    const node = '7\n1 0 0\n2 2 2\n3 0 2\n4 2 0\n5 4 0\n6 0 4\n7 9 9';
    const { run, rows } = setUp({ 'six.node': node, 'six.ele': '1 6\n1 1 5 6 2 3 4' });
    await run('-r six');
    expect(rows('six.1.node').map(([x, y]) => `${x} ${y}`)).toEqual(['0 0', '4 0', '0 4', '9 9']);
    await run('-ro2 six');
    expect(rows('six.1.node')).toHaveLength(7);
  });

  it('gives a point on a segment to the smaller side, and says so even under Q', async () => {
    const { run, rows } = setUp({ 'on.poly': PLATE.replace('1 3.5 2 2.5', '1 3 2 2.5') });
    expect((await run('-pAQ on')).stderr).toMatch(/^Warning: .*\(3, 2\)/);
    expect(rows('on.1.ele').filter((row) => row[3] === 2.5)).toHaveLength(2);
  });

  it('prints the lines that scripts read', async () => {
    const { stdout } = await setUp().run('-pV plate');
    const counts = {
      'Input vertices': 10,
      'Input segments': 11,
      'Input holes': 1,
      'Mesh exterior boundary edges': 10,
      'Mesh interior boundary edges': 1,
    };
    for (const [label, count] of Object.entries(counts)) expect(stdout).toContain(`  ${label}: ${count}\n`);
    expect(stdout).toMatch(/Smallest angle: 1\d\.\d+ /);
  });
});

describe('messages', () => {
  it('has Q, V, C and h', async () => {
    const { run } = setUp();
    expect(await run('-pQq kite')).toMatchObject({ stdout: '', stderr: '' });
    expect((await run('-pVC plate')).stdout).toMatch(/histogram[^]*The mesh is valid/);
    expect((await run('-h')).stdout).toMatch(/^Usage/);
  });

  it('warns when I leaves new vertices unwritten', async () => {
    expect((await setUp().run('-Ia1 dots')).stderr).toMatch(/vertices have changed/);
  });

  it.each([
    ['', /Expected one input file/],
    ['-pu plate', /isBad/],
    ['-pk plate', /Unknown switch "k"/],
    ['-pa1e5 plate', /exponent needs its sign/],
    ['-pa0 plate', /greater than zero/],
    ['-pq1.2.3 plate', /needs an angle/],
    ['-rI dots', /would replace the input/],
    ['plate', /Cannot read plate.node/],
    ['-r dots', /Cannot read dots.ele/],
  ])('refuses "%s"', async (args, message) => {
    await setUp().refuses(args, message);
  });
});
