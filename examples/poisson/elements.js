// Linear finite elements for −Δu = f, with u given on the boundary.

/** Each triangle's points, area and centroid, and the gradients of its three hat functions. */
export function elementsOf({ points, triangles }) {
  return Array.from({ length: triangles.length / 3 }, (_, index) => {
    const nodes = Array.from(triangles.subarray(3 * index, 3 * index + 3));
    const [a, b, c] = nodes.map((node) => [points[2 * node], points[2 * node + 1]]);
    const area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    const oppositeSides = [
      [b, c],
      [c, a],
      [a, b],
    ];
    return {
      nodes,
      area,
      centroid: [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3],
      midpoints: oppositeSides.map(([p, q]) => [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2]),
      hatGradients: oppositeSides.map(([p, q]) => [(p[1] - q[1]) / (2 * area), (q[0] - p[0]) / (2 * area)]),
    };
  });
}

/**
 * The value of u at each point, and the steps of conjugate gradients that it took. `fixed` has the value of each boundary
 * point, and undefined for the others.
 */
export function solve(elements, fixed, source) {
  const rows = fixed.map(() => []);
  const load = new Float64Array(fixed.length);
  for (const { nodes, area, centroid, hatGradients } of elements) {
    nodes.forEach((row, i) => {
      if (fixed[row] !== undefined) return;
      load[row] += (area * source(...centroid)) / 3;
      nodes.forEach((column, j) => {
        const stiffness = area * dot(hatGradients[i], hatGradients[j]);
        if (fixed[column] === undefined) rows[row].push({ column, stiffness });
        else load[row] -= stiffness * fixed[column];
      });
    });
  }
  const multiply = (u) => rows.map((row) => row.reduce((sum, entry) => sum + entry.stiffness * u[entry.column], 0));
  const { solution, iterations } = conjugateGradients(multiply, load);
  return { u: solution.map((value, node) => fixed[node] ?? value), iterations };
}

/** The L2 norm of the error in the gradient, by the midpoint rule. */
export function gradientError(elements, u, exactGradient) {
  let sum = 0;
  for (const element of elements) {
    const [dx, dy] = gradientOn(element, u);
    for (const midpoint of element.midpoints) {
      const [exactDx, exactDy] = exactGradient(...midpoint);
      sum += (element.area / 3) * ((dx - exactDx) ** 2 + (dy - exactDy) ** 2);
    }
  }
  return Math.sqrt(sum);
}

function gradientOn({ nodes, hatGradients }, u) {
  return [0, 1].map((axis) => nodes.reduce((sum, node, i) => sum + u[node] * hatGradients[i][axis], 0));
}

/** Each triangle's share of the squared error, estimated from the source and the kinks in u across its edges. */
export function estimateErrors(elements, neighbors, u, source) {
  const gradients = elements.map((element) => gradientOn(element, u));
  return elements.map(({ area, centroid, hatGradients }, index) => {
    let estimate = (area * source(...centroid)) ** 2;
    hatGradients.forEach((hatGradient, corner) => {
      const neighbor = neighbors[3 * index + corner];
      if (neighbor < 0) return;
      // A hat function's gradient is normal to the opposite edge, and as long as that edge over twice the area.
      const kink = 2 * area * (dot(gradients[index], hatGradient) - dot(gradients[neighbor], hatGradient));
      estimate += kink ** 2 / 2;
    });
    return estimate;
  });
}

function conjugateGradients(multiply, load) {
  const solution = new Float64Array(load.length);
  const residual = load.slice();
  const direction = load.slice();
  const goal = 1e-16 * dot(load, load);
  let iterations = 0;
  for (let size = dot(load, load); size > goal; iterations++) {
    const image = multiply(direction);
    const step = size / dot(direction, image);
    for (let i = 0; i < load.length; i++) {
      solution[i] += step * direction[i];
      residual[i] -= step * image[i];
    }
    const previousSize = size;
    size = dot(residual, residual);
    for (let i = 0; i < load.length; i++) direction[i] = residual[i] + (size / previousSize) * direction[i];
  }
  return { solution, iterations };
}

function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
