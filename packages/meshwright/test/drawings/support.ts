import { mesh, sixNodeMesh } from 'meshwright';

/** Records are written as "TYPE code value code value". */
export function dxf(entities, { blocks = [], tables = [], header = [] } = {}) {
  const section = (name, records) => [`SECTION 2 ${name}`, ...records, 'ENDSEC'];
  const records = [`SECTION 2 HEADER ${header.join(' ')}`.trim(), 'ENDSEC', ...section('TABLES', tables)];
  records.push(...section('BLOCKS', blocks), ...section('ENTITIES', entities), 'EOF');
  return records.map((record) => `0 ${record}`.replaceAll(' ', '\n')).join('\n') + '\n';
}

export const line = (x0, y0, x1, y1, layer = 0) => `LINE 8 ${layer} 10 ${x0} 20 ${y0} 11 ${x1} 21 ${y1}`;
export const circle = (x, y, radius, layer = 0) => `CIRCLE 8 ${layer} 10 ${x} 20 ${y} 40 ${radius}`;
export const box = (x0, y0, x1, y1, layer = 0) => [
  line(x0, y0, x1, y0, layer),
  line(x1, y1, x0, y1, layer),
  line(x1, y1, x1, y0, layer),
  line(x0, y0, x0, y1, layer),
];

/** The area, by label too, and the box of what is read, to the precision of fine six-node elements. */
export function measure({ input, warnings }) {
  const result = mesh(input, { maxTurn: 3, minAngle: 20 });
  const { points, elements } = sixNodeMesh(result);
  const at = (node) => [points[2 * node], points[2 * node + 1]];
  const areaOf = ([ax, ay], [bx, by], [cx, cy]) => ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
  const areas = {};
  result.labels.forEach((label, element) => {
    const [a, b, c, bc, ca, ab] = Array.from(elements.subarray(6 * element, 6 * element + 6), at);
    const name = result.labelNames?.[label] ?? label;
    areas[name] =
      (areas[name] ?? 0) + areaOf(a, b, c) + (4 / 3) * (areaOf(a, ab, b) + areaOf(b, bc, c) + areaOf(c, ca, a));
  });
  const [xs, ys] = [0, 1].map((axis) => Array.from(elements, (node) => at(node)[axis]));
  return {
    result,
    areas,
    area: Object.values(areas).reduce((sum, area) => sum + area, 0),
    box: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)].map((value) => +value.toFixed(2) + 0),
    codes: warnings.map(({ code }) => code),
  };
}
