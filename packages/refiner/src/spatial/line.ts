// Both take a point (x, y), and a line from the origin to (dx, dy).

/** How far along the line its nearest point is, from 0 to 1. */
export function fractionAlongLine(x: number, y: number, dx: number, dy: number): number {
  const fraction = (x * dx + y * dy) / (dx * dx + dy * dy);
  return fraction > 0 ? (fraction < 1 ? fraction : 1) : 0;
}

export function distanceToLine(x: number, y: number, dx: number, dy: number): number {
  const fraction = fractionAlongLine(x, y, dx, dy);
  const offX = x - fraction * dx;
  const offY = y - fraction * dy;
  return Math.sqrt(offX * offX + offY * offY);
}
