import type { MeshWarning } from '@meshwright/mesh-data';
import { fileError, fileWarning, quote } from '../text/messages.js';
import { rolesOf, type ColumnRole } from './column-names.js';
import { isNumeric } from './decimals.js';
import type { CsvRow, Layout } from './layout.js';

/** Of the columns that a message names. */
export const MOST_LISTED = 20;

/** Column indices. */
export interface ColumnChoice {
  /** x, y, and the attributes that every row must have. */
  required: number[];
  /** Further attributes, kept only if they turn out to hold a number in every row. */
  optional: number[];
}

export function chooseColumns({ header, rows }: Layout, fileName: string, warnings: MeshWarning[]): ColumnChoice {
  const numeric = numericColumns(rows);
  if (!header) {
    // Names before the coordinates are skipped. Text between the numbers is an error, not a reason to shift.
    const [first = 0] = numeric;
    const count = Math.max(2, (numeric.at(-1) ?? 0) - first + 1);
    const sparse = rows[0].cells.flatMap((cell, column) =>
      column >= first + count && isNumeric(cell) ? [column] : [],
    );
    return { required: Array.from({ length: count }, (_, i) => first + i), optional: sparse };
  }

  const roles = rolesOf(header.cells);
  const [x, y] = (['x', 'y'] as const).map((role) => onlyColumn(role, header, fileName));
  const others = numeric.filter((column) => column < roles.length && roles[column] === undefined);
  const heights = roles.flatMap((role, column) => (role === 'height' ? [column] : []));
  // A height column that is empty throughout is left out; one with a gap is an error.
  const height = heights.filter((column) => rows.some(({ cells }) => cells[column])).slice(0, 1);
  const spareHeights = heights.filter((column) => column !== height[0]);
  if (x !== undefined && y !== undefined) {
    return { required: [x, y, ...height], optional: [...spareHeights, ...others] };
  }
  if (x !== undefined || y !== undefined || others.length < 2) {
    const cause = `no column is named ${x === undefined ? 'x, lon or easting' : 'y, lat or northing'}.`;
    throw fileError(fileName, header.line, `${cause} Rename one, or choose the columns.`);
  }
  const [xName, yName] = others.slice(0, 2).map((column) => quote(header.cells[column]));
  const cause = `no columns are named x and y, so ${xName} was taken as x and ${yName} as y.`;
  warnings.push(fileWarning('guessed-columns', fileName, header.line, cause));
  return { required: [...others.slice(0, 2), ...height], optional: [...spareHeights, ...others.slice(2)] };
}

/** By a vote of the first rows, so that one bad cell cannot make the next column pass for x. */
function numericColumns(rows: CsvRow[]): number[] {
  const votes: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, column) => (votes[column] = (votes[column] ?? 0) + Number(isNumeric(cell))));
  }
  return votes.flatMap((count, column) => (count >= rows.length / 2 ? [column] : []));
}

function onlyColumn(role: ColumnRole, { cells, line }: CsvRow, fileName: string): number | undefined {
  const roles = rolesOf(cells);
  const [first, second] = cells.filter((_, column) => roles[column] === role);
  if (second !== undefined) {
    const cause = `both ${quote(first)} and ${quote(second)} could be ${role}. Remove one, or choose the columns.`;
    throw fileError(fileName, line, cause);
  }
  return first === undefined ? undefined : cells.indexOf(first);
}

/** The columns that the caller asked for, by name in any case, or by number from 1. */
export function findColumns(wanted: readonly (string | number)[], layout: Layout, fileName: string): ColumnChoice {
  const { cells, line } = layout.header ?? layout.rows[0];
  const names = layout.header ? cells.map((name) => name.toLowerCase()) : [];
  const required = wanted.map((column) => {
    const text = String(column).trim();
    const index = /^\d+$/.test(text) ? Number(text) - 1 : names.indexOf(text.toLowerCase());
    if (index >= 0 && index < cells.length) return index;
    const known = layout.header ? cells.slice(0, MOST_LISTED).map(quote).join(', ') : `numbered 1 to ${cells.length}`;
    throw fileError(fileName, line, `there is no column ${quote(text)}. The columns are ${known}.`);
  });
  return { required, optional: [] };
}
