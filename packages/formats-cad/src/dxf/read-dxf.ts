import type { Matrix } from '@meshwright/curves';
import type { FileContent, ParsedInput } from '@meshwright/formats';
import { quote } from '@meshwright/formats/internal';
import type { Path } from '@meshwright/mesh-data';
import { Drawing, type DrawingReadOptions } from '../drawing.js';
import { checkNesting, type Nesting } from '../limits.js';
import { compose, IDENTITY, rotation, scaling, translation } from '../matrix.js';
import { chain } from '../outlines/chain.js';
import { tolerancesOf } from '../outlines/strokes.js';
import { Code, Flag, InsertCode } from './codes.js';
import { READERS } from './entities.js';
import { isEdgeOn, planeOf } from './planes.js';
import type { DxfRecord } from './records.js';
import { type Block, readSections, type Sections } from './sections.js';

/** Within a block, it stands for the layer of the INSERT. */
const DEFAULT_LAYER = '0';
const ROUND_TYPES = ['CIRCLE', 'ARC', 'ELLIPSE'];
const CURVES_PER_TURN = 4;
const PLAIN_TYPE = /^\w{1,40}$/;

/**
 * Reads the model space of a DXF file, as text or binary, from R12 on. Its lines and curves are joined into outlines,
 * which fill by nesting. Each layer becomes a named marker.
 */
export function readDxf(content: FileContent, options: DrawingReadOptions = {}): ParsedInput {
  const drawing = new Drawing(options);
  const sections = readSections(content, drawing.fileName);
  const model = new Model(drawing, sections);
  checkNesting(sections.entities, model, drawing.fileName);
  for (const entity of sections.entities) model.draw(entity, IDENTITY, DEFAULT_LAYER);
  return drawing.finish({ paths: chain(model.paths, tolerancesOf(model.paths, drawing.tolerance), drawing.warnings) });
}

class Model implements Nesting<DxfRecord> {
  readonly paths: Path[] = [];
  private readonly drawing: Drawing;
  private readonly sections: Sections;
  /** A block's entities are read once, however often it is inserted. */
  private readonly read = new Map<DxfRecord, Path>();

  constructor(drawing: Drawing, sections: Sections) {
    this.drawing = drawing;
    this.sections = sections;
  }

  draw(entity: DxfRecord, matrix: Matrix, outerLayer: string): void {
    const { drawing } = this;
    const ownLayer = entity.text(Code.layer) || DEFAULT_LAYER;
    const layer = ownLayer === DEFAULT_LAYER ? outerLayer : ownLayer;
    // A block may have entities on a chosen layer, whatever layer it is inserted on.
    if (!drawing.admits(layer) && entity.type !== 'INSERT') return;
    const reason = this.reasonToSkip(entity, layer);
    if (reason) drawing.skip(reason);
    else if (entity.type === 'INSERT') this.insert(entity, matrix, layer);
    else this.paths.push(drawing.place(this.pathOf(entity), matrix, drawing.markerOf(layer), entity.line));
  }

  weightOf(entity: DxfRecord): number {
    if (ROUND_TYPES.includes(entity.type)) return CURVES_PER_TURN;
    const corners = entity.groups.filter(({ code }) => code === Code.point || code === Code.secondPoint);
    return Math.max(1, entity.vertices.length + corners.length - 1);
  }

  partsOf(entity: DxfRecord): readonly DxfRecord[] {
    return (entity.type === 'INSERT' && this.blockOf(entity)?.entities) || [];
  }

  copiesOf(entity: DxfRecord): number {
    return entity.type === 'INSERT' ? countOf(entity, InsertCode.columns) * countOf(entity, InsertCode.rows) : 1;
  }

  refuseCycle(insert: DxfRecord): never {
    insert.fail(`puts the block ${quote(insert.text(Code.name) ?? '')} inside itself`);
  }

  private reasonToSkip(entity: DxfRecord, layer: string): string | undefined {
    const { type } = entity;
    if (type !== 'INSERT' && !READERS.has(type)) return PLAIN_TYPE.test(type) ? type : quote(type);
    if (entity.number(Code.isOnPaper, 0) !== 0) return 'in paper space';
    const isLayerHidden = !this.drawing.hasChosenLayers && this.sections.hiddenLayers.has(layer.toLowerCase());
    if (isLayerHidden || entity.number(Code.isInvisible, 0) !== 0) return 'hidden';
    if (type === 'POLYLINE' && entity.number(Code.flags, 0) & Flag.surface) return 'POLYLINE surface';
    if (type !== 'LINE' && isEdgeOn(entity)) return 'seen edge on';
    if (type !== 'INSERT') return undefined;
    const block = this.blockOf(entity);
    const isElsewhere = !block || block.header.number(Code.flags, 0) & Flag.externalBlock;
    return isElsewhere ? `INSERT of ${quote(entity.text(Code.name) ?? '')}, which is not in the file` : undefined;
  }

  private pathOf(entity: DxfRecord): Path {
    const reader = READERS.get(entity.type) as (entity: DxfRecord) => Path;
    const path =
      this.read.get(entity) ?? this.drawing.attempt(entity.line, `this ${entity.type}`, () => reader(entity));
    this.read.set(entity, path);
    return path;
  }

  private insert(insert: DxfRecord, outer: Matrix, layer: string): void {
    const { header, entities } = this.blockOf(insert) as Block;
    const [at, base] = [insert.point(Code.point, 0), header.point(Code.point, 0)];
    const toDrawing = compose(
      outer,
      planeOf(insert),
      translation(at.x, at.y),
      rotation(insert.number(InsertCode.rotation, 0)),
    );
    const scale = scaling(insert.number(InsertCode.scaleX, 1), insert.number(InsertCode.scaleY, 1));
    const [stepX, stepY] = [insert.number(InsertCode.columnStep, 0), insert.number(InsertCode.rowStep, 0)];
    const [columns, rows] = [countOf(insert, InsertCode.columns), countOf(insert, InsertCode.rows)];
    for (let copy = 0; copy < columns * rows; copy++) {
      const cell = translation((copy % columns) * stepX, Math.floor(copy / columns) * stepY);
      const matrix = compose(toDrawing, cell, scale, translation(-base.x, -base.y));
      for (const entity of entities) this.draw(entity, matrix, layer);
    }
  }

  private blockOf(insert: DxfRecord): Block | undefined {
    return this.sections.blocks.get((insert.text(Code.name) ?? '').toLowerCase());
  }
}

function countOf(insert: DxfRecord, code: number): number {
  return Math.max(1, Math.floor(insert.number(code, 1)));
}
