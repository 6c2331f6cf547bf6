import type { Editor } from '../editing/editor.js';
import type { Point } from '../sources/source.js';
import type { State } from '../state.js';
import type { View } from './camera.js';

/** What keys and buttons can do to a view. */
export interface ViewControls {
  readonly view: View;
  pan(by: Point): void;
  zoom(factor: number): void;
  fit(): void;
}

export const ZOOM_STEP = 1.5;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const PAN_PIXELS = 60;
const NUDGE_PIXELS = 20;
const FINE_NUDGE_PIXELS = 2;

/** What a key does in a view, if anything. */
export function actionOfKey(
  { key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent,
  { tool, selected }: State,
  viewport: ViewControls,
  editor: Editor,
): (() => void) | undefined {
  if (ctrlKey || metaKey || altKey) return undefined;
  const arrow = ARROWS[key];
  if (arrow) {
    const by = (pixels: number): Point => [arrow[0] * pixels, arrow[1] * pixels];
    const isNudge = tool === 'draw' || (tool === 'edit' && selected);
    return () =>
      isNudge
        ? editor.nudge(viewport.view, by(shiftKey ? FINE_NUDGE_PIXELS : NUDGE_PIXELS))
        : viewport.pan(by(PAN_PIXELS));
  }
  const zoomIn = (): void => viewport.zoom(ZOOM_STEP);
  const addPoint = (): void => editor.addAtCursor(viewport.view);
  const remove = (): void => editor.deletePoint();
  const actions: Partial<Record<string, () => void>> = {
    '+': zoomIn,
    '=': zoomIn,
    '-': () => viewport.zoom(1 / ZOOM_STEP),
    '0': () => viewport.fit(),
    escape: () => editor.cancel(),
    delete: remove,
    backspace: remove,
    ...(tool === 'draw' && { enter: addPoint, ' ': addPoint, c: () => editor.closeOutline() }),
    ...(tool === 'edit' && {
      n: () => editor.selectNext(viewport.view, 1),
      p: () => editor.selectNext(viewport.view, -1),
      i: () => editor.insertAfterSelected(),
    }),
  };
  return actions[key.toLowerCase()];
}
