import type { MeshInput, MeshWarning } from '@meshwright/mesh-data';
import { fileError, fileWarning, quote } from '../text/messages.js';
import { NumberList } from '../text/number-list.js';
import { type ColumnChoice, MOST_LISTED } from './columns.js';
import { DecimalReader, type DecimalMark } from './decimals.js';
import type { CsvRow, Layout } from './layout.js';

interface Column {
  index: number;
  name: string;
  isRequired: boolean;
  /** The values under each decimal mark, until the file has shown which is right. */
  values: Record<DecimalMark, NumberList<Float64Array>>;
  /** Under each mark, the line of the first cell that is no number. */
  firstGap: Partial<Record<DecimalMark, number>>;
  decimals: DecimalReader;
}

/** Gathers the chosen columns, row by row. */
export class PointTable {
  rowCount = 0;
  private readonly columns: Column[];
  /** Of the columns that every row must have. */
  readonly decimals: DecimalReader;

  constructor(
    private readonly layout: Layout,
    { required, optional }: ColumnChoice,
    decimalMark: DecimalMark | undefined,
    private readonly fileName: string,
  ) {
    this.decimals = new DecimalReader(decimalMark);
    this.columns = [...required, ...optional].map((index, i) => ({
      index,
      name: layout.header ? `column ${quote(layout.header.cells[index] ?? '')}` : `column ${index + 1}`,
      isRequired: i < required.length,
      values: { '.': new NumberList(Float64Array), ',': new NumberList(Float64Array) },
      firstGap: {},
      // A column that may turn out to be text has no say in the decimal mark.
      decimals: i < required.length ? this.decimals : new DecimalReader(decimalMark),
    }));
  }

  add({ cells, line }: CsvRow): void {
    for (const column of this.columns) {
      const cell = cells[column.index] ?? '';
      const [withPoint, withComma] = column.decimals.read(cell, line);
      if (!Number.isFinite(withPoint)) column.firstGap['.'] ??= line;
      if (!Number.isFinite(withComma)) column.firstGap[','] ??= line;
      if (column.isRequired && !Number.isFinite(withPoint) && !Number.isFinite(withComma)) {
        const fault = cell === '' ? 'has no value' : `must be a finite number, not ${quote(cell)}`;
        throw fileError(this.fileName, line, `${column.name} ${fault}.`);
      }
      column.values['.'].push(withPoint);
      column.values[','].push(withComma);
    }
    this.rowCount++;
  }

  toInput(warnings: MeshWarning[]): MeshInput {
    const fileMark = this.decimals.decide(this.fileName, this.layout.delimiter);
    const kept: Float64Array[] = [];
    for (const { name, values, firstGap } of this.columns) {
      // Whole-numbered coordinates say nothing about the mark of the other columns.
      const mark = ([fileMark, '.', ','] as const).find((candidate) => firstGap[candidate] === undefined);
      if (mark) kept.push(values[mark].toArray());
      else {
        const cause = `${name} has no number here, so it was left out.`;
        warnings.push(fileWarning('ignored-column', this.fileName, firstGap[fileMark], cause));
      }
    }
    this.warnOfGuessedHeight(warnings);
    const points = interleave(kept.slice(0, 2));
    return kept.length > 2 ? { points, attributes: interleave(kept.slice(2)) } : { points };
  }

  /** Writers take the first attribute for the height, which a column named "year" is not. */
  private warnOfGuessedHeight(warnings: MeshWarning[]): void {
    const { header } = this.layout;
    const kept = this.columns.slice(2).filter(({ firstGap }) => !firstGap['.'] || !firstGap[',']);
    if (!header || kept.length === 0 || kept[0].isRequired) return;
    const names = kept.slice(0, MOST_LISTED).map(({ index }) => quote(header.cells[index]));
    const listed = names.join(', ') + (kept.length > names.length ? ', …' : '');
    const cause = `no column is named z or height. The attributes are ${listed}, so ${names[0]} serves as the height.`;
    warnings.push(
      fileWarning('guessed-columns', this.fileName, header.line, `${cause} If it is not, choose the columns.`),
    );
  }
}

function interleave(columns: Float64Array[]): Float64Array {
  const table = new Float64Array(columns.length * columns[0].length);
  columns.forEach((values, column) => values.forEach((value, row) => (table[row * columns.length + column] = value)));
  return table;
}
