export type ColumnRole = 'x' | 'y' | 'height' | 'id';

const ROLES: readonly [ColumnRole, RegExp][] = [
  ['x', /^(?:x|lon|lng|long|longitude|east|easting)$/],
  ['y', /^(?:y|lat|latitude|north|northing)$/],
  ['height', /^(?:z|h|height|elev|elevation|ele|alt|altitude)$/],
  ['id', /^(?:fid|gid|oid|pid|uid|uuid|ogc fid|unnamed 0|.+ id)$/],
  [
    'id',
    /^(?:point|pt|pnt|node|vertex|station|stn|sta|site|well|borehole|sample|object|feature|record|row)? ?(?:id|index|idx|no|nr|num|number|name|code)?$/,
  ],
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
  return ROLES.find(([, pattern]) => pattern.test(meant.join(' ')))?.[0];
}

export function namesCoordinates(cells: string[]): boolean {
  const roles = cells.map(roleOf);
  return roles.includes('x') && roles.includes('y');
}
