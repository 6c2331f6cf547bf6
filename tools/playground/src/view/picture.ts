import { fit, isOnScreen, toScreen, type View } from './camera.js';
import type { Scene } from './paint.js';
import type { PaintRequest } from './painter.worker.js';

interface Order {
  scene: Scene;
  view: View;
  pixelRatio: number;
}

interface Print extends Order {
  bitmap: ImageBitmap;
}

/**
 * A mesh as bitmaps, which a worker paints. A frame only moves and scales the latest of them, so its cost does not
 * depend on the mesh. A print of the whole mesh fills in wherever the latest does not reach.
 */
export class Picture {
  private readonly onChange: () => void;
  private worker?: Worker;
  private sentScene?: Scene;
  private pending?: Order;
  private latest?: Print;
  private whole?: Print;
  hasFailed = false;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** Draws what there is, orders what is missing, and tells whether the drawing is final. */
  draw(context: CanvasRenderingContext2D, scene: Scene | undefined, view: View): boolean {
    if (!scene || this.hasFailed) return true;
    const { latest, whole } = this;
    const wanted = { scene, view, pixelRatio: devicePixelRatio };
    const isFinal = latest !== undefined && isSameOrder(latest, wanted);
    if (!isFinal && whole?.scene === scene) place(context, whole, view);
    if (latest?.scene.result.sourceId === scene.result.sourceId) place(context, latest, view);

    if (!isFinal) this.order(wanted);
    else if (whole?.scene !== scene) {
      this.order({ ...wanted, view: { ...view, ...fit(scene.result.bounds, view) } }, true);
    }
    return isFinal;
  }

  private order(order: Order, isBackdrop = false): void {
    if (this.pending) return;
    this.pending = order;
    this.worker ??= new Worker(new URL('./painter.worker.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }: MessageEvent<ImageBitmap>) => this.keep({ ...order, bitmap: data }, isBackdrop);
    this.worker.onerror = () => {
      this.hasFailed = true;
      this.onChange();
    };
    const request: PaintRequest = { ...order, scene: order.scene === this.sentScene ? undefined : order.scene };
    this.worker.postMessage(request);
    this.sentScene = order.scene;
  }

  private keep(print: Print, isBackdrop: boolean): void {
    const earlier = [this.latest, this.whole];
    if (!isBackdrop) this.latest = print;
    if (isBackdrop || (this.whole?.scene !== print.scene && showsAll(print))) this.whole = print;
    for (const old of earlier) if (old !== this.latest && old !== this.whole) old?.bitmap.close();
    this.pending = undefined;
    this.onChange();
  }
}

function isSameOrder(a: Order, b: Order): boolean {
  const keys = ['x', 'y', 'scale', 'width', 'height'] as const;
  return a.scene === b.scene && a.pixelRatio === b.pixelRatio && keys.every((key) => a.view[key] === b.view[key]);
}

function showsAll({ scene, view }: Order): boolean {
  const [minX, minY, maxX, maxY] = scene.result.bounds;
  return isOnScreen(view, toScreen(view, [minX, minY])) && isOnScreen(view, toScreen(view, [maxX, maxY]));
}

function place(context: CanvasRenderingContext2D, { bitmap, view: painted, pixelRatio }: Print, view: View): void {
  const zoom = view.scale / painted.scale;
  const [middleX, middleY] = toScreen(view, [painted.x, painted.y]);
  const [left, top] = [middleX - (zoom * painted.width) / 2, middleY - (zoom * painted.height) / 2];
  const [width, height] = [(zoom * bitmap.width) / pixelRatio, (zoom * bitmap.height) / pixelRatio];
  context.clearRect(left, top, width, height);
  context.drawImage(bitmap, left, top, width, height);
}
