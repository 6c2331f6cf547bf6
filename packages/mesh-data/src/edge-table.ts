// A side is one triangle's view of an edge. Side 3t + c lies opposite corner c of triangle t, as in `neighbors`,
// and runs counterclockwise around it.

export const NONE = -1;

export function triangleOf(side: number): number {
  return (side / 3) | 0;
}

export function startOf(triangles: ArrayLike<number>, side: number): number {
  return triangles[side % 3 === 2 ? side - 2 : side + 1];
}

export function endOf(triangles: ArrayLike<number>, side: number): number {
  return triangles[side % 3 === 0 ? side + 2 : side - 1];
}

interface Corners {
  points: ArrayLike<number>;
  triangles: ArrayLike<number>;
  segments?: ArrayLike<number>;
}

/** The edges of a mesh: those between two triangles, then those on the boundary. */
export interface EdgeTable {
  innerCount: number;
  firstSides: Int32Array;
  /** NONE on the boundary. */
  secondSides: Int32Array;
  edgeOfSide: Int32Array;
  /** NONE where no triangle has the segment as a side. */
  edgeOfSegment: Int32Array;
}

/** Works from the corners alone, so that it can be held against `neighbors`. */
export function edgeTable(mesh: Corners): EdgeTable {
  const sideCount = mesh.triangles.length;
  const { firsts, edgeCount } = findFirstPairs(mesh);
  const firstSides = new Int32Array(edgeCount);
  const secondSides = new Int32Array(edgeCount).fill(NONE);
  const isShared = new Uint8Array(sideCount);
  for (let side = 0; side < sideCount; side++) {
    if (firsts[side] !== side) isShared[firsts[side]] = 1;
  }
  let innerCount = 0;
  for (let side = 0; side < sideCount; side++) innerCount += isShared[side];

  // Each entry refers to an earlier one or to itself, so edge numbers can replace them in place.
  const edgeOfSide = firsts.subarray(0, sideCount);
  for (let side = 0, nextInner = 0, nextOuter = innerCount; side < sideCount; side++) {
    if (firsts[side] === side) {
      edgeOfSide[side] = isShared[side] ? nextInner++ : nextOuter++;
      firstSides[edgeOfSide[side]] = side;
    } else {
      const edge = (edgeOfSide[side] = edgeOfSide[firsts[side]]);
      if (secondSides[edge] === NONE) secondSides[edge] = side;
    }
  }
  const edgeOfSegment = firsts.subarray(sideCount).map((first) => (first < sideCount ? edgeOfSide[first] : NONE));
  return { innerCount, firstSides, secondSides, edgeOfSide, edgeOfSegment };
}

/**
 * For each pair of points (the sides, then the segments), the first pair that joins the same two.
 * Pairs are chained by their lower point and matched by their higher, which is linear whatever the points' degrees.
 */
function findFirstPairs({ points, triangles, segments = new Uint32Array() }: Corners): {
  firsts: Int32Array;
  edgeCount: number;
} {
  const sideCount = triangles.length;
  const pairCount = sideCount + segments.length / 2;
  const heads = new Int32Array(points.length / 2).fill(NONE);
  const highs = new Int32Array(pairCount);
  const links = new Int32Array(pairCount);
  for (let pair = pairCount - 1; pair >= 0; pair--) {
    const start = pair < sideCount ? startOf(triangles, pair) : segments[2 * (pair - sideCount)];
    const end = pair < sideCount ? endOf(triangles, pair) : segments[2 * (pair - sideCount) + 1];
    const low = Math.min(start, end);
    highs[pair] = Math.max(start, end);
    links[pair] = heads[low];
    heads[low] = pair;
  }

  const firsts = highs; // A pair's higher point is read once, just before this overwrites it.
  const lastLow = new Int32Array(heads.length).fill(NONE);
  const firstTo = new Int32Array(heads.length);
  let edgeCount = 0;
  for (let low = 0; low < heads.length; low++) {
    for (let pair = heads[low]; pair !== NONE; pair = links[pair]) {
      const high = highs[pair];
      if (lastLow[high] !== low) {
        lastLow[high] = low;
        firstTo[high] = pair;
        if (pair < sideCount) edgeCount++;
      }
      firsts[pair] = firstTo[high];
    }
  }
  return { firsts, edgeCount };
}
