import type { Matrix } from '@meshwright/curves';
import { degreeOf } from '@meshwright/curves/internal';
import { quote } from '@meshwright/formats/internal';
import type { FillRule, Path } from '@meshwright/mesh-data';
import type { Drawing } from '../drawing.js';
import { compose, IDENTITY, translation } from '../matrix.js';
import { isFigure, pathsOf } from './figures.js';
import { GROUPS, targetOf } from './nesting.js';
import { type Style, StyleSheet } from './style.js';
import { fit, lengthOf, transformOf, viewBoxOf, type Viewport } from './values.js';
import type { SvgDocument, SvgElement } from './xml.js';

const NOT_MESHED = ['text', 'flowRoot', 'image', 'foreignObject'];
const NO_PAINT = ['none', 'transparent'];
/** What browsers give a picture that states no size. */
const DEFAULT_VIEWPORT = { width: 300, height: 150 };

export interface Fill {
  paths: Path[];
  fillRule: FillRule;
  name: string | undefined;
}

/** What an element takes over from those around it. */
interface Context {
  matrix: Matrix;
  viewport: Viewport;
  style: Style;
  layer?: string;
  /** The `use` that refers to the element itself. */
  user?: SvgElement;
  /** Within a `use`: the id of the nearest that has one, or else empty. */
  copyName?: string;
}

/** The fills and strokes of a document, in the order in which they are painted. */
export class Scene {
  readonly fills: Fill[] = [];
  readonly strokes: Path[] = [];
  private readonly drawing: Drawing;
  private readonly document: SvgDocument;
  private readonly sheet: StyleSheet;
  private readonly topLevel: Set<SvgElement>;

  constructor(drawing: Drawing, document: SvgDocument) {
    this.drawing = drawing;
    this.document = document;
    this.topLevel = new Set(document.root.children);
    this.sheet = new StyleSheet(document.styleSheet);
    for (let i = 0; i < this.sheet.unreadRules; i++) drawing.skip('style rule with a complex selector');
  }

  /** In the root's user units, with y turned upward about the middle of the page. */
  drawAll(): void {
    const { root } = this.document;
    const page = this.attempt(root, () => viewBoxOf(root) ?? { y: 0, ...sizeOf(root, DEFAULT_VIEWPORT) });
    this.draw(root, { matrix: [1, 0, 0, -1, 0, 2 * page.y + page.height], viewport: page, style: {} });
  }

  private draw(element: SvgElement, outer: Context): void {
    const { drawing } = this;
    const { name } = element;
    const isGroup = GROUPS.includes(name) || (name === 'symbol' && outer.user !== undefined);
    if (NOT_MESHED.includes(name) && drawing.admits(outer.layer)) drawing.skip(name);
    if (!isGroup && name !== 'use' && !isFigure(element)) return;

    const context = this.attempt(element, () => this.enter(element, outer));
    const { style, layer } = context;
    const isChosenLayer = layer !== outer.layer && drawing.hasChosenLayers && drawing.admits(layer);
    if ((style.display === 'none' && !isChosenLayer) || parseFloat(style.opacity ?? '') === 0) {
      return drawing.skip('hidden');
    }
    for (const property of ['clip-path', 'mask'] as const) {
      if ((style[property] ?? 'none') !== 'none') drawing.skip(property);
    }
    if (name === 'use') this.drawCopy(element, context);
    else if (isGroup) for (const child of drawnChildren(element)) this.draw(child, context);
    else if (drawing.admits(layer)) this.drawFigure(element, context);
  }

  private enter(element: SvgElement, outer: Context): Context {
    const style = this.sheet.styleOf(element, outer.style);
    const layer = this.layerOf(element, outer);
    const context = {
      ...outer,
      style,
      layer,
      user: undefined,
      matrix: compose(outer.matrix, transformOf(style.transform)),
    };
    if (element === this.document.root || !['use', 'svg', 'symbol'].includes(element.name)) return context;

    const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, outer.viewport) ?? 0);
    context.matrix = compose(context.matrix, translation(x, y));
    if (element.name === 'use') return context;
    const own = sizeOf(element, outer.viewport);
    const size = outer.user ? sizeOf(outer.user, outer.viewport, own) : own;
    const box = viewBoxOf(element);
    const inner = box ? fit(box, size, element.attributes.preserveAspectRatio) : IDENTITY;
    return { ...context, matrix: compose(context.matrix, inner), viewport: box ?? size };
  }

  /** Inkscape marks its layers. Other programs write each as a group with an id, directly in the root. */
  private layerOf(element: SvgElement, outer: Context): string | undefined {
    const { name, attributes } = element;
    const isMarked = attributes['inkscape:groupmode'] === 'layer';
    const isLayer = name === 'g' && (isMarked || this.topLevel.has(element)) && outer.copyName === undefined;
    return (isLayer && (attributes['inkscape:label'] || attributes.id)) || outer.layer;
  }

  private drawCopy(use: SvgElement, context: Context): void {
    const target = targetOf(use, this.document);
    if (target) this.draw(target, { ...context, user: use, copyName: use.attributes.id ?? context.copyName ?? '' });
    else this.drawing.skip('use of something that is not in the file');
  }

  private drawFigure(element: SvgElement, { matrix, viewport, style, layer, copyName }: Context): void {
    const { drawing } = this;
    if (style.visibility === 'hidden' || style.visibility === 'collapse') return drawing.skip('hidden');
    const own = this.attempt(element, () => pathsOf(element, viewport));
    const hasFill = !NO_PAINT.includes(style.fill ?? 'black') && parseFloat(style['fill-opacity'] ?? '') !== 0;
    const hasStroke = !NO_PAINT.includes(style.stroke ?? 'none');
    const place = (path: Path): Path => drawing.place(path, matrix, drawing.markerOf(layer), element.line);
    const filled = own.filter((path) => hasFill && canEnclose(path));
    const fillRule = style['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero';
    if (filled.length > 0) {
      this.fills.push({ paths: filled.map(place), fillRule, name: copyName || element.attributes.id });
    }
    for (const path of own) if (hasStroke && !(hasFill && canEnclose(path))) this.strokes.push(place(path));
    if (filled.length === 0 && !hasStroke && own.length > 0) drawing.skip('with neither fill nor stroke');
  }

  private attempt<Result>({ line, name }: SvgElement, build: () => Result): Result {
    return this.drawing.attempt(line, `this ${quote(name)}`, build);
  }
}

function sizeOf(element: SvgElement, viewport: Viewport, byDefault: Viewport = viewport): Viewport {
  return {
    width: lengthOf(element, 'width', viewport) ?? byDefault.width,
    height: lengthOf(element, 'height', viewport) ?? byDefault.height,
  };
}

/** A `switch` draws its first child that needs no extension. */
function drawnChildren({ name, children }: SvgElement): SvgElement[] {
  if (name !== 'switch') return children;
  return children.filter(({ attributes }) => attributes.requiredExtensions === undefined).slice(0, 1);
}

function canEnclose({ curves }: Path): boolean {
  return curves.length > 1 || degreeOf(curves[0]) > 1;
}
