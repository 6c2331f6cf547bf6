// What the readers have in common: their options, layers, and the account of what they leave out.

import type { Matrix } from '@meshwright/curves';
import { transformed } from '@meshwright/curves/internal';
import type { FileReadOptions, ParsedInput } from '@meshwright/formats';
import { checkedFileName, fileError, fileWarning, quote } from '@meshwright/formats/internal';
import { type Curve, MeshError, type MeshInput, type MeshWarning, type Names, type Path } from '@meshwright/mesh-data';
import { checkOption, isCoordinate, MAX_COORDINATE } from '@meshwright/mesh-data/internal';

export interface DrawingReadOptions extends FileReadOptions {
  /** Loose ends that are nearer than this are joined. By default it is about a ten-thousandth of the drawing's size. */
  tolerance?: number;
  /** The names of the layers to read, in any case. By default, all that are not hidden. */
  layers?: readonly string[];
}

/** 1 stands for any boundary. */
const FIRST_MARKER = 2;
const MOST_LISTED = 20;

export class Drawing {
  readonly fileName: string;
  readonly tolerance: number | undefined;
  readonly warnings: MeshWarning[] = [];
  private readonly chosen: readonly string[] | undefined;
  /** By their names in lower case, as CAD programs compare them. */
  private readonly layers = new Map<string, { name: string; marker?: number }>();
  private readonly markerNames: Names = {};
  private nextMarker = FIRST_MARKER;
  private readonly skipped = new Map<string, number>();

  constructor(options: DrawingReadOptions) {
    this.fileName = checkedFileName(options, ['fileName', 'tolerance', 'layers']);
    const { tolerance, layers } = options;
    const isLength = typeof tolerance === 'number' && tolerance >= 0 && tolerance < Infinity;
    checkOption('tolerance', tolerance, isLength, 'a finite number, 0 or more');
    const areNames = Array.isArray(layers) && layers.length > 0 && layers.every((name) => typeof name === 'string');
    checkOption('layers', layers, areNames, 'an array of one name or more');
    this.tolerance = tolerance;
    this.chosen = layers;
  }

  get hasChosenLayers(): boolean {
    return this.chosen !== undefined;
  }

  /** Notes that there is something on a layer, and tells whether the options let it in. */
  admits(layer: string | undefined): boolean {
    const key = layer?.toLowerCase();
    if (key !== undefined && !this.layers.has(key)) this.layers.set(key, { name: layer as string });
    return this.chosen?.some((name) => name.toLowerCase() === key) ?? true;
  }

  /** For a layer that was admitted. */
  markerOf(layer: string | undefined): number {
    const known = layer === undefined ? undefined : this.layers.get(layer.toLowerCase());
    if (!known) return 0;
    known.marker ??= this.nextMarker++;
    this.markerNames[known.marker] = known.name;
    return known.marker;
  }

  skip(kind: string): void {
    this.skipped.set(kind, (this.skipped.get(kind) ?? 0) + 1);
  }

  /** A path where the drawing shows it. */
  place({ curves, closed }: Path, matrix: Matrix, marker: number, line: number | undefined): Path {
    const placed = curves.map((curve) => transformed(curve, matrix));
    if (!placed.every(({ points }: Curve) => points.every(isCoordinate))) {
      throw this.error(line, `this is drawn beyond ±${MAX_COORDINATE}.`);
    }
    return { curves: placed, closed, marker };
  }

  error(line: number | undefined, cause: string): MeshError {
    return fileError(this.fileName, line, cause);
  }

  /** Gives the builders' complaints the file's name and line. */
  attempt<Result>(line: number | undefined, what: string, build: () => Result): Result {
    try {
      return build();
    } catch (error) {
      if (!(error instanceof MeshError) || error.code === 'invalid-file') throw error;
      throw this.error(line, `${what} cannot be read. ${error.message}`);
    }
  }

  finish(input: MeshInput): ParsedInput {
    const missing = this.chosen?.find((name) => !this.layers.has(name.toLowerCase()));
    if (missing !== undefined) {
      const names = listed([...this.layers.values()].map(({ name }) => quote(name)));
      const advice = names ? `Its layers are ${names}.` : 'It has no layers.';
      throw new MeshError(
        'invalid-option',
        `${this.fileName}: nothing is drawn on a layer ${quote(missing)}. ${advice}`,
      );
    }
    const skipped = listed([...this.skipped].map(([kind, count]) => `${count} ${kind}`));
    if (!input.paths?.length && !input.shapes?.length) {
      throw this.error(undefined, `there are no lines or curves to mesh.${skipped && ` Skipped: ${skipped}.`}`);
    }
    const warnings = this.warnings.map((warning) => ({ ...warning, message: `${this.fileName}: ${warning.message}` }));
    if (skipped) warnings.unshift(fileWarning('skipped-entities', this.fileName, undefined, `Skipped: ${skipped}.`));
    const names = this.nextMarker > FIRST_MARKER ? { markerNames: this.markerNames } : {};
    return { kind: 'input', input: { ...input, ...names }, options: {}, warnings };
  }
}

function listed(items: string[]): string {
  const others = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
  return items.slice(0, MOST_LISTED).join(', ') + others;
}
