import type { MeshWarning } from '@meshwright/triangle-edge';
import { fileError, fileWarning, quote } from '../text/messages.js';
import { roleOf, type ColumnRole } from './column-names.js';
import { isNumeric } from './decimals.js';
import type { CsvRow, Layout } from './layout.js';

/** Column indices. */
export interface ColumnChoice {
  /** x, y, and the attributes that every row must have. */
  required: number[];
  /** Further attributes, kept only if they turn out to hold a number in every row. */
  optional: number[];
}

export function chooseColumns(layout: Layout, fileName: string, warnings: MeshWarning[]): ColumnChoice {
  const { header, firstRow } = layout;
  const numeric = firstRow.cells.flatMap((cell, column) => (isNumeric(cell) ? [column] : []));
  if (!header) {
    // Names before the coordinates are skipped. An empty or wrong cell between them is an error, not a shift.
    const first = firstRow.cells.findIndex((cell) => isNumeric(cell));
    const last = numeric[numeric.length - 1];
    return { required: Array.from({ length: last - first + 1 }, (_, i) => first + i), optional: [] };
  }

  const roles = header.cells.map(roleOf);
  const [x, y] = (['x', 'y'] as const).map((role) => onlyColumn(role, header, fileName));
  const others = numeric.filter((column) => roles[column] === undefined);
  const heights = roles.flatMap((role, column) => (role === 'height' ? [column] : []));
  if (x !== undefined && y !== undefined) {
    return { required: [x, y, ...heights.slice(0, 1)], optional: [...heights.slice(1), ...others] };
  }
  if (x !== undefined || y !== undefined || others.length < 2) {
    const cause = `no column is named ${x === undefined ? 'x, lon or easting' : 'y, lat or northing'}.`;
    throw fileError(fileName, header.line, `${cause} Rename one, or choose the columns.`);
  }
  const [xName, yName] = others.map((column) => quote(header.cells[column]));
  const cause = `no columns are named x and y, so ${xName} was taken as x and ${yName} as y.`;
  warnings.push(fileWarning('guessed-columns', fileName, header.line, cause));
  return {
    required: [...others.slice(0, 2), ...heights.slice(0, 1)],
    optional: [...heights.slice(1), ...others.slice(2)],
  };
}

function onlyColumn(role: ColumnRole, { cells, line }: CsvRow, fileName: string): number | undefined {
  const [first, second] = cells.filter((name) => roleOf(name) === role);
  if (second !== undefined) {
    throw fileError(
      fileName,
      line,
      `both ${quote(first)} and ${quote(second)} could be ${role}. Remove one, or choose the columns.`,
    );
  }
  return first === undefined ? undefined : cells.indexOf(first);
}

/** The columns that the caller asked for, by name in any case, or by number from 1. */
export function findColumns(wanted: readonly (string | number)[], layout: Layout, fileName: string): ColumnChoice {
  const { cells, line } = layout.header ?? layout.firstRow;
  const names = layout.header ? cells.map((name) => name.toLowerCase()) : [];
  const required = wanted.map((column) => {
    const text = String(column).trim();
    const index = /^\d+$/.test(text) ? Number(text) - 1 : names.indexOf(text.toLowerCase());
    if (index >= 0 && index < cells.length) return index;
    const known = layout.header ? cells.slice(0, 20).map(quote).join(', ') : `numbered 1 to ${cells.length}`;
    throw fileError(fileName, line, `there is no column ${quote(text)}. The columns are ${known}.`);
  });
  return { required, optional: [] };
}
