export type ColumnRole = 'x' | 'y' | 'height' | 'id';

const ROLES: readonly [ColumnRole, RegExp][] = [
  ['x', /^(?:x|lon|lng|long|longitude|east|easting)$/],
  ['y', /^(?:y|lat|latitude|north|northing)$/],
  ['height', /^(?:z|h|height|elev|elevation|ele|alt|altitude)$/],
  ['id', /^(?:|id|fid|gid|oid|objectid|index|idx|no|nr|number|row|unnamed 0)$/],
];
/** Words that leave a name's meaning as it is, as in "POINT_X", "x_coord" and "lat_deg". */
const FILLER =
  /^(?:point|pt|node|vertex|pos|position|coord|coords|coordinate|utm|gps|decimal|wgs84|dd|deg|degrees|m|mm|cm|km|ft)$/;

export function withoutUnits(text: string): string {
  return text.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
}

export function roleOf(name: string): ColumnRole | undefined {
  const words = withoutUnits(name)
    .replace(/([a-z])([A-Z][a-z]|[XYZ]$)/g, '$1 $2')
    .toLowerCase()
    .replace(/^([xyz])(?=coord|pos)/, '$1 ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== '');
  const meant = words.length > 1 ? words.filter((word) => !FILLER.test(word)) : words;
  if (/^(?:point|pt|node|vertex)$/.test(meant.join(' '))) return 'id';
  return ROLES.find(([, pattern]) => pattern.test(meant.join(' ')))?.[0];
}

export function namesCoordinates(cells: string[]): boolean {
  const roles = cells.map(roleOf);
  return roles.includes('x') && roles.includes('y');
}
