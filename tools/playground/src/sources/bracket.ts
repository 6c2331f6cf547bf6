/** A DXF group: a code that says what the value is, and the value. */
type Group = [code: number, value: string | number];
/** The bulge is the tangent of a quarter of the turn of the arc that starts here. */
type Corner = [x: number, y: number, bulge?: number];

const [TYPE, NAME, LAYER, X, Y, RADIUS, BULGE, FLAGS, COUNT] = [0, 2, 8, 10, 20, 40, 42, 70, 90];
const CLOSED = 1;
const QUARTER_TURN = Math.tan(Math.PI / 8);
const HALF_TURN = 1;

/** An angle bracket, as a CAD program would save it. */
export function bracketDxf(): string {
  // prettier-ignore
  const entities = [
    outline('Edge', [
      [10, 0], [140, 0, HALF_TURN], [140, 44], [74, 44, -QUARTER_TURN], [44, 74], [44, 90, HALF_TURN], [0, 90],
      [0, 10, QUARTER_TURN],
    ]),
    outline('Slot', [[72, 15], [104, 15, HALF_TURN], [104, 29], [72, 29, HALF_TURN]]),
    circle('Bore', 27, 27, 15),
    circle('Bolts', 140, 22, 9),
    circle('Bolts', 22, 90, 9),
    circle('Bolts', 22, 62, 2.5),
    circle('Bolts', 121, 8, 2),
    circle('Bolts', 121, 36, 2),
  ];
  const groups = [[TYPE, 'SECTION'], [NAME, 'ENTITIES'], ...entities.flat(), [TYPE, 'ENDSEC'], [TYPE, 'EOF']];
  return `${groups.flat().join('\n')}\n`;
}

function outline(layer: string, corners: Corner[]): Group[] {
  // prettier-ignore
  return [
    [TYPE, 'LWPOLYLINE'], [LAYER, layer], [COUNT, corners.length], [FLAGS, CLOSED],
    ...corners.flatMap(([x, y, bulge = 0]): Group[] => [[X, x], [Y, y], [BULGE, bulge]]),
  ];
}

function circle(layer: string, x: number, y: number, radius: number): Group[] {
  // prettier-ignore
  return [[TYPE, 'CIRCLE'], [LAYER, layer], [X, x], [Y, y], [RADIUS, radius]];
}
