import { byId, find, fromTemplate } from '../dom.js';
import type { Editor } from '../editing/editor.js';
import { drawOverlay } from '../editing/overlay.js';
import type { MeshingControls } from '../meshing/connect-meshing.js';
import type { Point } from '../sources/source.js';
import { type AppStore, type Pane, resultOf } from '../state.js';
import { fit, moved, type Size, type View } from './camera.js';
import { closeUp, markSpot } from './close-up.js';
import { listenForGestures } from './gestures.js';
import { actionOfKey, type ViewControls } from './keys.js';
import { showNotices } from './notices.js';
import type { Scene } from './paint.js';
import { coloringFor } from './palette.js';
import { Picture } from './picture.js';

/** One pane's canvas, with the notices that lie over it. */
export class Viewport implements ViewControls {
  private readonly store: AppStore;
  private readonly pane: Pane;
  private readonly root = fromTemplate('view-template');
  private readonly canvas = find<HTMLCanvasElement>(this.root, 'canvas');
  private readonly picture = new Picture(() => this.requestFrame());
  private size: Size = { width: 0, height: 0 };
  private scene?: Scene;
  private isFrameRequested = false;

  constructor(store: AppStore, editor: Editor, pane: Pane, meshing: MeshingControls) {
    this.store = store;
    this.pane = pane;
    byId('views').append(this.root);
    this.listen(editor, meshing);
    store.watch(
      (state) => [resultOf(state, pane), state.colorBy],
      (state) => {
        const result = resultOf(state, pane);
        this.scene = result && { result, colorBy: coloringFor(result, state.colorBy) };
      },
    );
    store.watch(
      (state) => [state],
      () => this.requestFrame(),
    );
    new ResizeObserver(([{ contentRect }]) => {
      this.size = { width: contentRect.width, height: contentRect.height };
      this.drawFrame();
    }).observe(this.canvas);
  }

  get view(): View {
    const { camera, frame } = this.store.state;
    return { ...(camera ?? fit(frame, this.size)), ...this.size };
  }

  pan(by: Point): void {
    this.move(by, [0, 0], 1);
  }

  zoom(factor: number): void {
    const middle: Point = [this.size.width / 2, this.size.height / 2];
    this.move(middle, middle, factor);
  }

  fit(): void {
    this.store.update({ camera: undefined, frame: this.scene?.result.bounds ?? this.store.state.frame });
  }

  /** Zooms to a place, and marks it. */
  show(spot: Point): void {
    if (!this.scene) return;
    const { mesh, bounds } = this.scene.result;
    this.store.update({ spot, camera: fit(closeUp(mesh.points, bounds, spot), this.size) });
  }

  private move(from: Point, to: Point, factor: number): void {
    this.store.update({ camera: moved(this.view, this.store.state.frame, from, to, factor) });
  }

  private listen(editor: Editor, meshing: MeshingControls): void {
    listenForGestures(this.canvas, {
      grab: (at, reach) => editor.grab(this.view, at, reach),
      tap: (at, reach) => editor.tap(this.view, at, reach),
      hover: (at) => editor.hover(this.view, at),
      move: (from, to, zoom) => this.move(from, to, zoom),
    });
    this.canvas.addEventListener('keydown', (event) => {
      const action = actionOfKey(event, this.store.state, this, editor);
      if (action) event.preventDefault();
      action?.();
    });
    const buttons = { '.progress button': meshing.stop, '.notice button': meshing.start };
    for (const [selector, action] of Object.entries(buttons)) {
      find(this.root, selector).addEventListener('click', () => {
        action();
        // The button is about to be hidden.
        this.canvas.focus();
      });
    }
  }

  private requestFrame(): void {
    this.root.ariaBusy = 'true';
    if (this.isFrameRequested) return;
    this.isFrameRequested = true;
    requestAnimationFrame(() => {
      this.isFrameRequested = false;
      this.canvas.dataset.tool = this.store.state.tool;
      showNotices(this.root, this.store.state, this.pane, !this.picture.hasFailed);
      this.drawFrame();
    });
  }

  private drawFrame(): void {
    const { canvas, view } = this;
    const { state } = this.store;
    const context = canvas.getContext('2d');
    let isFinal = this.root.hidden !== false;
    if (context && view.width > 0 && view.height > 0) {
      const [width, height] = [Math.ceil(view.width * devicePixelRatio), Math.ceil(view.height * devicePixelRatio)];
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      context.clearRect(0, 0, view.width + 1, view.height + 1);
      isFinal = this.picture.draw(context, this.scene, view);
      drawOverlay(context, state, view);
      if (state.spot && this.scene) markSpot(context, state.spot, view);
    }
    this.root.ariaBusy = String(!isFinal || state.runs[this.pane].isBusy);
  }
}
