import { centroidOf, firstEdge, NONE, type Store } from '@meshwright/triangle-edge/internal';

interface Clusters {
  /** By the first triangle of each. */
  work: Float64Array;
  /** The x and the y of the center of that work. */
  centers: [Float64Array, Float64Array];
}

/** Gives each triangle a part, by halving the work across its longer direction again and again. */
export function bisect(store: Store, clusterOf: Int32Array, work: Float64Array, parts: number): Int32Array {
  const clusters = measureClusters(store, clusterOf, work);
  const owners = new Int32Array(clusterOf.length).fill(NONE);
  const share = (members: Int32Array, firstPart: number, count: number): void => {
    if (count === 1 || members.length < 2) return members.forEach((cluster) => (owners[cluster] = firstPart));
    const half = count >> 1;
    const [lower, upper] = divide(members, clusters, half / count);
    share(lower, firstPart, half);
    share(upper, firstPart + half, count - half);
  };
  const all = clusterOf.filter((cluster, triangle) => cluster === triangle && work[triangle] > 0);
  share(all, 0, parts);
  return clusterOf.map((cluster) => owners[cluster]);
}

function measureClusters(store: Store, clusterOf: Int32Array, ofTriangles: Float64Array): Clusters {
  const [work, xs, ys] = [0, 1, 2].map(() => new Float64Array(clusterOf.length));
  clusterOf.forEach((cluster, triangle) => {
    const own = ofTriangles[triangle];
    if (own === 0) return;
    const [x, y] = centroidOf(store, firstEdge(triangle));
    work[cluster] += own;
    xs[cluster] += ((x - xs[cluster]) * own) / work[cluster];
    ys[cluster] += ((y - ys[cluster]) * own) / work[cluster];
  });
  return { work, centers: [xs, ys] };
}

/** Two lists, neither empty, of which the first has about this share of the work. */
function divide(members: Int32Array, { work, centers }: Clusters, share: number): [Int32Array, Int32Array] {
  const sumOf = (term: (cluster: number) => number): number =>
    members.reduce((sum, cluster) => sum + work[cluster] * term(cluster), 0);
  const total = sumOf(() => 1);
  const [xSpread, ySpread] = centers.map((values) => {
    const mean = sumOf((cluster) => values[cluster]) / total;
    return sumOf((cluster) => (values[cluster] - mean) ** 2);
  });
  const along = centers[xSpread >= ySpread ? 0 : 1];
  members.sort((one, other) => along[one] - along[other] || one - other);
  let count = 1;
  for (let sum = work[members[0]]; count < members.length - 1; sum += work[members[count++]]) {
    if (sum + work[members[count]] / 2 > share * total) break;
  }
  return [members.subarray(0, count), members.subarray(count)];
}
