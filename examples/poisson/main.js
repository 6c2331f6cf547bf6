// Poisson's equation on an L, whose solution has an infinite gradient at the inner corner. With N points, the error
// in the gradient falls as N^(-1/3) on uniform meshes. Refining where the error is restores the best rate, N^(-1/2).

import { mesh, refineMesh, writeSvg } from 'meshwright';
import { save } from '../support/save.js';
import { elementsOf, estimateErrors, gradientError, solve } from './elements.js';

const INNER_WALL = 2;
const OUTER_WALL = 3;
const domain = {
  points: [0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 0, -1],
  segments: [0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0],
  segmentMarkers: [INNER_WALL, OUTER_WALL, OUTER_WALL, OUTER_WALL, OUTER_WALL, INNER_WALL],
};

// The known solution, u = r^(2/3) sin(2θ/3) + x²y²/4, is zero on the inner walls.
const theta = (x, y) => (Math.atan2(y, x) + 2 * Math.PI) % (2 * Math.PI);
const exact = (x, y) => Math.hypot(x, y) ** (2 / 3) * Math.sin((2 / 3) * theta(x, y)) + (x * y) ** 2 / 4;
const source = (x, y) => -(x * x + y * y) / 2;
const boundaryValues = { [INNER_WALL]: () => 0, [OUTER_WALL]: exact };

function exactGradient(x, y) {
  const steepness = 2 / 3 / Math.cbrt(Math.hypot(x, y));
  const angle = theta(x, y) / 3;
  return [(x * y * y) / 2 - steepness * Math.sin(angle), (x * x * y) / 2 + steepness * Math.cos(angle)];
}

/** Solves and refines in turn. `chooseAreas` gives each triangle's new limit, or 0 to leave it be. */
function converge(name, chooseAreas) {
  const steps = [];
  let current = mesh(domain, { minAngle: 30, maxArea: 0.05 });
  for (;;) {
    const { points, pointMarkers, neighbors } = current;
    const elements = elementsOf(current);
    const fixed = Array.from(pointMarkers, (marker, i) => boundaryValues[marker]?.(points[2 * i], points[2 * i + 1]));
    const { u } = solve(elements, fixed, source);
    steps.push({ points: u.length, error: gradientError(elements, u, exactGradient) });
    if (u.length > 3000) break;
    const triangleAreas = chooseAreas(elements, estimateErrors(elements, neighbors, u, source));
    current = refineMesh(current, { minAngle: 30, triangleAreas });
  }

  const [first, last] = [steps[1], steps.at(-1)];
  const rate = Math.log(last.error / first.error) / Math.log(last.points / first.points);
  console.log(`${name}: the error falls as N^${rate.toFixed(2)}`);
  console.table(steps);
  return { steps, rate, mesh: current };
}

export const uniform = converge('Uniform', (elements) => elements.map(() => 1.5 / elements.length));

export const adaptive = converge('Adaptive', (elements, errors) => {
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  // A triangle's squared error goes as its area squared. Aim for half of today's mean in each.
  return elements.map(({ area }, i) => (errors[i] > mean ? area * Math.sqrt(mean / 2 / errors[i]) : 0));
});

await save('poisson.svg', writeSvg(adaptive.mesh));
