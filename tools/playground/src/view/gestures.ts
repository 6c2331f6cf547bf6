import type { Point } from '../sources/source.js';
import { between, distance } from './camera.js';

/** Positions are in the element's own pixels. `reach` is how near counts as a hit, which is more for a finger. */
export interface GestureListener {
  /** Returns what follows the pointer, if there is something at it to drag. Otherwise the drag moves the view. */
  grab(at: Point, reach: number): ((to: Point) => void) | undefined;
  tap(at: Point, reach: number): void;
  hover(at: Point): void;
  move(from: Point, to: Point, zoom: number): void;
}

/** A press that strays less than this many pixels is a tap. */
const TAP_SLOP = 5;
const [POINTER_REACH, FINGER_REACH] = [10, 22];
const ZOOM_PER_PIXEL = 0.002;
/** Trackpads report a pinch as a wheel with the Control key, in small steps. */
const PINCH_GAIN = 5;
const PIXELS_PER_LINE = 30;

/** Turns mouse, pen and touch events into taps, drags, pinches and zooms. */
export function listenForGestures(target: HTMLElement, listener: GestureListener): void {
  const pointers = new Map<number, Point>();
  let isTap = false;
  let drag: ReturnType<GestureListener['grab']>;

  const positionOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = target.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const reachOf = ({ pointerType }: PointerEvent): number => (pointerType === 'touch' ? FINGER_REACH : POINTER_REACH);

  target.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    target.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, positionOf(event));
    isTap = pointers.size === 1;
    drag = isTap ? listener.grab(positionOf(event), reachOf(event)) : undefined;
  });

  target.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), positionOf(event)];
    if (!from) return listener.hover(to);
    if (isTap && distance(from, to) < TAP_SLOP) return;
    isTap = false;
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (drag) drag(to);
    else if (!other) listener.move(from, to, 1);
    else {
      listener.move(
        between(from, other),
        between(to, other),
        (distance(to, other) || 1) / (distance(from, other) || 1),
      );
    }
  });

  target.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && isTap) listener.tap(positionOf(event), reachOf(event));
  });
  target.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    const at = positionOf(event);
    listener.move(at, at, Math.exp(-pixels * ZOOM_PER_PIXEL * (event.ctrlKey ? PINCH_GAIN : 1)));
  };
  target.addEventListener('wheel', onWheel, { passive: false });
}
