const TILT = 0.65;
const LIGHT = [-0.55, 0.35, 0.76];
const MARGIN = 10;

/** A mesh with heights as an SVG: seen from the south, lit from the north-west, and painted from back to front. */
export function relief({ points, triangles, attributes }, width, exaggeration) {
  const vertices = Array.from(attributes, (z, i) => [points[2 * i], points[2 * i + 1], exaggeration * z]);
  const seen = vertices.map(([x, y, z]) => [x, -TILT * y - Math.sqrt(1 - TILT ** 2) * z]);
  const range = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => range(seen.map((place) => place[axis])));
  const [low, high] = range(vertices.map((vertex) => vertex[2]));
  const scale = (width - 2 * MARGIN) / (right - left);
  const pixels = seen.map(([x, y]) => [x - left, y - top].map((value) => Math.round(MARGIN + scale * value)));

  const faces = Array.from({ length: triangles.length / 3 }, (_, t) => [...triangles.subarray(3 * t, 3 * t + 3)]);
  const paths = faces
    .sort((one, other) => vertices[other[0]][1] - vertices[one[0]][1])
    .map((face) => {
      const [a, b, c] = face.map((point) => vertices[point]);
      const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
      const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
      const light = normal.reduce((sum, value, axis) => sum + value * LIGHT[axis], 0) / Math.hypot(...normal);
      const hue = Math.round(130 - (110 * (a[2] - low)) / (high - low));
      return `<path d="M${face.map((point) => pixels[point]).join(' ')}z" fill="hsl(${hue},35%,${Math.round(20 + 58 * Math.max(0, light))}%)"/>`;
    });
  const height = Math.ceil(2 * MARGIN + scale * (bottom - top));
  const frame = `xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" shape-rendering="crispEdges"`;
  return `<svg ${frame}><rect width="100%" height="100%" fill="#fff"/>${paths.join('')}</svg>\n`;
}
