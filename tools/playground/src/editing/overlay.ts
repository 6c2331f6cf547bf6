import { isEditable, type Point } from '../sources/source.js';
import type { State } from '../state.js';
import { isOnScreen, toScreen, type View } from '../view/camera.js';
import { ACCENT } from '../view/palette.js';
import { traceClipped, traceDot } from '../view/pen.js';
import { listHandles, positionOf } from './edits.js';

/** More handles than this would hide the mesh. Their points can still be dragged. */
const MOST_HANDLES = 500;
/** In pixels. */
const CROSSHAIR = 10;
const RADIUS = { corner: 4, handle: 3.5, chosen: 6 };

/** What the editing tools draw over the mesh. It follows the pointer without waiting for the mesher. */
export function drawOverlay(context: CanvasRenderingContext2D, state: State, view: View): void {
  const { source, tool, sketch, cursor = [view.x, view.y], selected } = state;
  if (tool === 'pan' || !isEditable(source)) return;
  const onScreen = (points: Point[]): Point[] => points.map((point) => toScreen(view, point));
  context.strokeStyle = ACCENT;
  context.lineWidth = 1.5;

  if (tool === 'draw') {
    const [x, y] = toScreen(view, cursor);
    strokeLine(context, [...onScreen(sketch), [x, y]]);
    context.strokeRect(x - CROSSHAIR, y, 2 * CROSSHAIR, 0);
    context.strokeRect(x, y - CROSSHAIR, 0, 2 * CROSSHAIR);
    drawHandles(context, onScreen(sketch), RADIUS.corner, 'white');
    drawHandles(context, onScreen(sketch.slice(0, 1)), RADIUS.chosen, ACCENT);
    return;
  }
  const { geometry } = source;
  const positions = listHandles(geometry).map((handle) => positionOf(geometry, handle));
  const visible = onScreen(positions).filter((point) => isOnScreen(view, point));
  if (selected?.ring !== undefined) {
    const ring = geometry.rings?.[selected.ring] ?? [];
    strokeLine(context, onScreen([-1, 0, 1].map((step) => ring[(selected.index + step + ring.length) % ring.length])));
  }
  if (visible.length <= MOST_HANDLES) drawHandles(context, visible, RADIUS.handle, 'white');
  if (selected) drawHandles(context, onScreen([positionOf(geometry, selected)]), RADIUS.chosen, ACCENT);
}

function strokeLine(context: CanvasRenderingContext2D, points: Point[]): void {
  context.beginPath();
  for (let i = 1; i < points.length; i++) traceClipped(context, [points[i - 1], points[i]]);
  context.stroke();
}

function drawHandles(context: CanvasRenderingContext2D, points: Point[], radius: number, color: string): void {
  context.fillStyle = color;
  for (const point of points) {
    context.beginPath();
    traceDot(context, point, radius);
    context.fill();
    context.stroke();
  }
}
