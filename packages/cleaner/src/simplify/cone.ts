/** The directions from an apex in which a ray passes within a distance of each of some points. */
export class Cone {
  private readonly xy: Float64Array;
  private readonly apex: number;
  private readonly distance: number;
  // The directions of its right and left sides. While they are zero, it holds every direction.
  private rightX = 0;
  private rightY = 0;
  private leftX = 0;
  private leftY = 0;
  private isEmpty = false;

  constructor(xy: Float64Array, apex: number, distance: number) {
    this.xy = xy;
    this.apex = apex;
    this.distance = distance;
  }

  holds(point: number): boolean {
    const { xy, apex } = this;
    return !this.isEmpty && this.holdsDirection(xy[2 * point] - xy[2 * apex], xy[2 * point + 1] - xy[2 * apex + 1]);
  }

  /** Returns whether any direction is left. */
  narrowTo(point: number): boolean {
    const { xy, apex, distance } = this;
    const x = xy[2 * point] - xy[2 * apex];
    const y = xy[2 * point + 1] - xy[2 * apex + 1];
    const tangent = Math.sqrt(x * x + y * y - distance * distance);
    if (!(tangent > 0)) return !this.isEmpty;
    const rightX = x * tangent + y * distance;
    const rightY = y * tangent - x * distance;
    const leftX = x * tangent - y * distance;
    const leftY = y * tangent + x * distance;
    const movesRight = this.holdsDirection(rightX, rightY);
    const movesLeft = this.holdsDirection(leftX, leftY);
    const isWithin = rightX * this.rightY >= rightY * this.rightX && leftX * this.rightY <= leftY * this.rightX;
    if (!movesRight && !movesLeft && !isWithin) this.isEmpty = true;
    if (movesRight) {
      this.rightX = rightX;
      this.rightY = rightY;
    }
    if (movesLeft) {
      this.leftX = leftX;
      this.leftY = leftY;
    }
    return !this.isEmpty;
  }

  private holdsDirection(x: number, y: number): boolean {
    return this.rightX * y >= this.rightY * x && this.leftX * y <= this.leftY * x;
  }
}
