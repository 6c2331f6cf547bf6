import { createLocator } from '@meshwright/analysis';
import type { Mesh } from '@meshwright/mesh-data';
import { endOf, startOf, warn } from '@meshwright/mesh-data/internal';
import { mesh } from '../mesh.js';
import type { Line } from './features.js';
import { inputOf, outlined, type Part } from './parts.js';

/** The surface that the positions with heights span, with their lines as creases. */
export function surfaceOf(parts: readonly Part[]): Mesh {
  const hasHeight = (position: number[]): boolean => position.length > 2;
  const raised = parts.map(outlined).map((part) => {
    const isWhole = (line: Line): boolean => line.every(hasHeight);
    const points = [...part.points, ...part.lines.filter((line) => !isWhole(line)).flat()].filter(hasHeight);
    return { ...part, points, lines: part.lines.filter(isWhole) };
  });
  return mesh(inputOf(raised), { convexHull: true });
}

/** Gives each point of a mesh the attributes of the surface there, or at the nearest place on its border. */
export function withHeightsFrom(surface: Mesh, flat: Mesh): Mesh {
  const { points, report } = flat;
  const width = (2 * surface.attributes.length) / surface.points.length;
  const locator = surface.triangles.length > 0 ? createLocator(surface) : undefined;
  const border = borderOf(surface);
  const attributes = new Float64Array((width * points.length) / 2);
  let beyond = 0;
  for (let point = 0; point < points.length / 2; point++) {
    const [x, y] = [points[2 * point], points[2 * point + 1]];
    const within = locator?.interpolate(x, y);
    if (!within) beyond++;
    attributes.set(within ?? valuesAtNearest(x, y, border, surface, width), width * point);
  }
  const warnings = [
    ...report.warnings,
    ...surface.report.warnings.filter(({ code }) => code === 'conflicting-attributes'),
  ];
  const rest = beyond > 0 ? ` ${beyond} of the vertices lie beyond those, and took the nearest height.` : '';
  warn(warnings, 'interpolated-heights', `Positions without a height got theirs from those that have one.${rest}`);
  return { ...flat, attributes, report: { ...report, warnings } };
}

/** Pairs of points. Points in one line span no triangle, and are their own border. */
function borderOf({ points, triangles, neighbors }: Mesh): number[] {
  const border: number[] = [];
  neighbors.forEach((neighbor, side) => {
    if (neighbor < 0) border.push(startOf(triangles, side), endOf(triangles, side));
  });
  if (border.length > 0) return border;
  const inLine = Array.from({ length: points.length / 2 }, (_, point) => point);
  inLine.sort((a, b) => points[2 * a] - points[2 * b] || points[2 * a + 1] - points[2 * b + 1]);
  return inLine.flatMap((point, i) => [inLine[i - 1] ?? point, point]);
}

function valuesAtNearest(
  x: number,
  y: number,
  border: number[],
  { points, attributes }: Mesh,
  width: number,
): number[] {
  let nearest = { distance: Infinity, from: 0, to: 0, share: 0 };
  for (let i = 0; i < border.length; i += 2) {
    const [from, to] = [border[i], border[i + 1]];
    const [dx, dy] = [points[2 * to] - points[2 * from], points[2 * to + 1] - points[2 * from + 1]];
    const [px, py] = [x - points[2 * from], y - points[2 * from + 1]];
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    const distance = (px - share * dx) ** 2 + (py - share * dy) ** 2;
    if (distance < nearest.distance) nearest = { distance, from, to, share };
  }
  const { from, to, share } = nearest;
  return Array.from(
    { length: width },
    (_, k) => attributes[width * from + k] + share * (attributes[width * to + k] - attributes[width * from + k]),
  );
}
