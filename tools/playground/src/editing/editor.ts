import { type Lengths, withLengths } from '../meshing/settings.js';
import { blankDrawing, type Geometry, isEditable, type Point, type Source } from '../sources/source.js';
import type { AppStore, State, Tool } from '../state.js';
import { between, BLANK_FRAME, distance, isOnScreen, toScreen, type View } from '../view/camera.js';
import {
  addRing,
  type Handle,
  insertPoint,
  listHandles,
  movePoint,
  positionAfter,
  positionOf,
  removePoint,
} from './edits.js';
import { pickEdge, pickPoint, pointAt } from './picking.js';

const MOST_UNDO_STEPS = 100;
const KEYBOARD_REACH = 1;
const IDLE = { sketch: [], cursor: undefined, selected: undefined };

/** Every change to the source, whether by pointer, key or button. Positions are in pixels of the view passed. */
export class Editor {
  private readonly store: AppStore;

  constructor(store: AppStore) {
    this.store = store;
  }

  open(source: Source, lengths?: Lengths, also: Partial<State> = {}): void {
    const settings = withLengths(this.store.state.settings, lengths);
    this.store.update({ ...IDLE, history: this.remembered(), source, settings, tool: 'pan', ...also });
  }

  newDrawing(): void {
    const source = blankDrawing();
    this.open(source, undefined, { tool: 'draw', frame: BLANK_FRAME, framedId: source.id, camera: undefined });
  }

  chooseTool(tool: Tool): void {
    if (tool === 'draw' && !isEditable(this.store.state.source)) this.newDrawing();
    else this.store.update({ ...IDLE, tool });
  }

  undo(): void {
    const { history, sketch, source, tool, settings } = this.store.state;
    if (sketch.length > 0) return this.deletePoint();
    const last = history.at(-1);
    if (!last) return;
    const isSameSource = last.source.id === source.id;
    this.store.update({
      ...IDLE,
      history: history.slice(0, -1),
      source: last.source,
      settings: isSameSource ? settings : withLengths(settings, last.settings),
      tool: isSameSource ? tool : 'pan',
    });
  }

  cancel(): void {
    this.store.update(IDLE);
  }

  hover(view: View, at: Point): void {
    if (this.store.state.tool === 'draw') this.store.update({ cursor: pointAt(view, at) });
  }

  tap(view: View, at: Point, reach: number): void {
    const { tool, sketch } = this.store.state;
    if (tool !== 'draw') return;
    const isAt = (point?: Point): boolean => point !== undefined && distance(toScreen(view, point), at) <= reach;
    if (isAt(sketch[0]) || isAt(sketch.at(-1))) return this.closeOutline();
    const cursor = pointAt(view, at);
    this.store.update({ sketch: [...sketch, cursor], cursor });
  }

  addAtCursor(view: View): void {
    this.tap(view, toScreen(view, this.store.state.cursor ?? [view.x, view.y]), KEYBOARD_REACH);
  }

  closeOutline(): void {
    const { sketch } = this.store.state;
    if (sketch.length >= 3) this.commit(addRing(this.geometry, sketch), { sketch: [] });
  }

  /** Takes hold of a point. Dragging an edge makes a new one. */
  grab(view: View, at: Point, reach: number): ((to: Point) => void) | undefined {
    const { tool, source } = this.store.state;
    if (tool !== 'edit') return undefined;
    const { geometry } = this;
    const point = pickPoint(geometry, view, at, reach);
    const edge = point ? undefined : pickEdge(geometry, view, at, reach);
    this.store.update({ selected: point });
    const selected = point ?? (edge && following(edge));
    if (!selected) return undefined;
    // The whole drag is one step to undo.
    const remembered = this.remembered();
    return (to) => {
      if (this.store.state.source.id !== source.id) return;
      const edit = point ? movePoint : insertPoint;
      this.commit(edit(geometry, selected, pointAt(view, to)), { selected, history: remembered });
    };
  }

  /** Moves the selected point, or else the cursor. */
  nudge(view: View, [dx, dy]: Point): void {
    const { selected, cursor = [view.x, view.y] } = this.store.state;
    const [x, y] = toScreen(view, selected ? positionOf(this.geometry, selected) : cursor);
    const to = pointAt(view, [x + dx, y + dy]);
    if (selected) this.commit(movePoint(this.geometry, selected, to));
    else this.store.update({ cursor: to });
    this.reveal(view, to);
  }

  selectNext(view: View, step: 1 | -1): void {
    const { selected } = this.store.state;
    const handles = listHandles(this.geometry);
    const current = handles.findIndex(({ ring, index }) => ring === selected?.ring && index === selected?.index);
    const next = handles.at(current < 0 ? Math.min(step, 0) : (current + step) % handles.length);
    if (!next) return;
    this.store.update({ selected: next });
    this.reveal(view, positionOf(this.geometry, next));
  }

  insertAfterSelected(): void {
    const { selected } = this.store.state;
    if (selected?.ring === undefined) return;
    const middle = between(positionOf(this.geometry, selected), positionAfter(this.geometry, selected));
    this.commit(insertPoint(this.geometry, following(selected), middle), { selected: following(selected) });
  }

  deletePoint(): void {
    const { sketch, selected } = this.store.state;
    if (selected) this.commit(removePoint(this.geometry, selected), { selected: undefined });
    else this.store.update({ sketch: sketch.slice(0, -1) });
  }

  private get geometry(): Geometry {
    const { source } = this.store.state;
    return isEditable(source) ? source.geometry : {};
  }

  private commit(geometry: Geometry, also: Partial<State> = {}): void {
    const { source } = this.store.state;
    if (!isEditable(source)) return;
    this.store.update({ history: this.remembered(), source: { ...source, geometry, isEdited: true }, ...also });
  }

  private remembered(): State['history'] {
    const { history, source, settings } = this.store.state;
    return [...history, { source, settings }].slice(-MOST_UNDO_STEPS);
  }

  private reveal(view: View, [x, y]: Point): void {
    if (!isOnScreen(view, toScreen(view, [x, y]))) this.store.update({ camera: { x, y, scale: view.scale } });
  }
}

function following(handle: Handle): Handle {
  return { ...handle, index: handle.index + 1 };
}
