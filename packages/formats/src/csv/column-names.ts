import { isNumeric } from './decimals.js';

export type ColumnRole = 'x' | 'y' | 'height' | 'id';

const ROLES: readonly [ColumnRole, RegExp][] = [
  ['x', /^(?:x|lon|lng|long|longitude|east|easting)$/],
  ['y', /^(?:y|lat|latitude|north|northing)$/],
  ['height', /^(?:z|h|height|elev|elevation|ele|el|alt|altitude)$/],
  ['id', /^(?:fid|gid|oid|pid|uid|uuid|ogc fid|unnamed 0|.+ id)$/],
  [
    'id',
    /^(?:point|pt|pnt|node|vertex|station|stn|sta|site|well|borehole|sample|object|feature|record|row)? ?(?:id|index|idx|no|nr|num|number|name|code)?$/,
  ],
];
const SURVEY_ROLES = /* @__PURE__ */ new Map<string, ColumnRole>([
  ['p', 'id'],
  ['n', 'y'],
  ['e', 'x'],
  ['d', 'id'],
]);
const UNIT =
  /^(?:-|\(.*\)|\[.*\]|[mckuµn]?m|(?:milli|centi|kilo)?met(?:er|re)s?|(?:us)?[ -]?(?:ft|feet|foot)|in|inch(?:es)?|px|dd|°.?|(?:decimal.)?deg(?:rees?)?(?:[ _]?(?:[nesw]|north|east))?)$/i;
/** Words that leave a name's meaning as it is, as in "POINT_X", "x_coord" and "lat_deg". */
const FILLER =
  /^(?:point|pt|node|vertex|pos|position|coord|coords|coordinate|utm|gps|decimal|wgs84|dd|deg|degrees|m|mm|cm|km|ft)$/;

export function withoutUnits(text: string): string {
  return text.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
}

/** The role of each column. Surveyors' single letters count only together, since "n" alone could be anything. */
export function rolesOf(names: string[]): (ColumnRole | undefined)[] {
  const meanings = names.map(meaningOf);
  const roles = meanings.map((meaning) => ROLES.find(([, pattern]) => pattern.test(meaning))?.[0]);
  const isSurvey = meanings.includes('n') && meanings.includes('e') && !roles.includes('x') && !roles.includes('y');
  return isSurvey ? meanings.map((meaning, column) => SURVEY_ROLES.get(meaning) ?? roles[column]) : roles;
}

/** A row such as "m,m,m" under the header. */
export function isRowOfUnits(cells: string[]): boolean {
  return cells.filter((cell) => UNIT.test(cell)).length >= 2 && !cells.some(isNumeric);
}

function meaningOf(name: string): string {
  const words = withoutUnits(name)
    .replace(/([a-z])([A-Z][a-z]|[XYZ]$)/g, '$1 $2')
    .toLowerCase()
    .replace(/^([xyz])(?=coord|pos)/, '$1 ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== '');
  const meant = words.length > 1 ? words.filter((word) => !FILLER.test(word)) : words;
  return meant.join(' ');
}

export function namesCoordinates(cells: string[]): boolean {
  const roles = rolesOf(cells);
  return roles.includes('x') && roles.includes('y');
}
