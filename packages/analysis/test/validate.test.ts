import { validate } from '@meshwright/analysis';
import { describe, expect, it } from 'vitest';
import { grid, handBuilt, kite, range, square } from './meshes.js';

const kinds = (...parameters: Parameters<typeof validate>) => validate(...parameters).map(({ kind }) => kind);

describe('validate', () => {
  it('accepts cocircular points, holes, unused points, absent fields and the empty mesh', () => {
    expect(validate(grid(range(6), range(6), (column, row) => column % 4 === 0 || row % 4 === 0))).toEqual([]);
    expect(validate({ points: square().points, triangles: square().triangles })).toEqual([]);
    expect(validate(handBuilt([], []))).toEqual([]);
  });

  it('says where an edge is not Delaunay', () => {
    expect(validate(kite())).toMatchObject([{ kind: 'not-delaunay', triangle: 0, edge: [2, 0], point: 3 }]);
  });

  it('excuses a segment in either direction, unless the mesh should conform', () => {
    expect(kinds(kite([0, 2]))).toEqual([]);
    expect(kinds(kite([2, 0]))).toEqual([]);
    expect(kinds(kite([0, 2]), { conforming: true })).toEqual(['not-delaunay']);
  });

  it.each([2 ** -400, 1, 2 ** 100])('notices a point one float inside a circle at scale %d', (scale) => {
    const mesh = square();
    mesh.points[7] = 1 - 2 ** -53;
    expect(kinds({ ...mesh, points: mesh.points.map((value) => value * scale) })).toEqual(['not-delaunay']);
  });

  it('finds clockwise and flat triangles', () => {
    expect(validate(handBuilt([0, 0, 0, 1, 1, 0], [0, 1, 2]))).toMatchObject([{ kind: 'orientation', triangle: 0 }]);
    expect(validate(handBuilt([0, 0, 1, 1, 2, 2], [0, 1, 2]))[0].message).toContain('no area');
    expect(kinds(handBuilt([0, 0, 1, 1], [0, 1, 1]))).toContain('orientation');
  });

  it('finds two or three triangles that overlap at an edge', () => {
    const points = [0, 0, 2, 0, 1, 2, 1, 3, 1, -2];
    const two = validate(handBuilt(points, [0, 1, 2, 0, 1, 3]));
    expect(two).toContainEqual(expect.objectContaining({ kind: 'repeated-edge', triangle: 1, edge: [0, 1] }));
    expect(kinds(handBuilt(points, [0, 1, 2, 1, 0, 4, 0, 1, 3]))).toContain('repeated-edge');
  });

  it('notices every change to a neighbor', () => {
    const mesh = grid(range(3), range(3));
    for (const side of range(mesh.neighbors.length)) {
      for (const neighbor of [-1, ...range(8)].filter((value) => value !== mesh.neighbors[side])) {
        expect(validate({ ...mesh, neighbors: mesh.neighbors.with(side, neighbor) })).toMatchObject([
          { kind: neighbor === -1 ? 'missing-neighbor' : 'wrong-neighbor', triangle: Math.floor(side / 3) },
        ]);
      }
    }
  });

  it('finds segments that are no edge or are repeated', () => {
    expect(validate(square([0, 1, 1, 3, 1, 0, 2, 2]))).toMatchObject([
      { kind: 'missing-segment', segment: 1, edge: [1, 3] },
      { kind: 'repeated-segment', segment: 2 },
      { kind: 'missing-segment', segment: 3 },
    ]);
  });

  it.each(
    'points triangles neighbors segments segmentSources labels attributes pointMarkers segmentMarkers'.split(' '),
  )('finds a wrong length of %s', (field) => {
    const faults = validate({ ...square([0, 1]), [field]: new Int32Array(7) });
    expect(faults).toMatchObject([{ kind: 'array-length', message: expect.stringContaining(field) }]);
  });

  it('finds indices out of range and coordinates that are not finite', () => {
    const mesh = square();
    expect(validate({ ...mesh, triangles: mesh.triangles.with(4, 4) })).toMatchObject([{ triangle: 1 }]);
    expect(kinds({ ...mesh, neighbors: mesh.neighbors.with(0, -2) })).toEqual(['index-range']);
    expect(validate(square([0, 4]))).toMatchObject([{ kind: 'index-range', segment: 0 }]);
    expect(validate({ ...mesh, points: mesh.points.with(5, NaN) })).toMatchObject([{ kind: 'coordinate', point: 2 }]);
  });

  it('does not pass a mesh whose coordinates would overflow the circle test', () => {
    expect(kinds({ ...kite(), points: kite().points.map((value) => value * 1e200) })).toContain('coordinate');
  });

  it('lists at most 100 faults of a kind, and still the other kinds', () => {
    const mesh = grid(range(20), range(20));
    const found = kinds({ ...mesh, neighbors: mesh.neighbors.fill(-1), segments: Uint32Array.of(0, 2) });
    expect(found).toEqual([...Array(100).fill('missing-neighbor'), 'missing-segment']);
  });

  it('refuses a misspelled option, which would otherwise loosen the check', () => {
    expect(() => validate(square(), { conform: true } as never)).toThrow(/no option `conform`/);
    expect(() => validate(square(), true as never)).toThrow(/must be an object/);
  });
});
