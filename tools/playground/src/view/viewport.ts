import { byId, find } from '../dom.js';
import type { Editor } from '../editing/editor.js';
import { drawOverlay } from '../editing/overlay.js';
import type { MeshingControls } from '../meshing/connect-meshing.js';
import { QUEUE_LABELS } from '../meshing/settings.js';
import type { Point } from '../sources/source.js';
import { type AppStore, type Pane, queueOf, resultOf } from '../state.js';
import { counted } from '../words.js';
import { fit, moved, type Size, type View } from './camera.js';
import { listenForGestures } from './gestures.js';
import { actionOfKey } from './keys.js';
import type { Scene } from './paint.js';
import { Picture } from './picture.js';

/** One pane's canvas, with the notices that lie over it. */
export class Viewport {
  private readonly store: AppStore;
  private readonly pane: Pane;
  private readonly root = find(document.importNode(byId('view-template', 'template').content, true), '.view');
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
        this.scene = result && { result, colorBy: state.colorBy };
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
      this.showNotices();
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
    }
    this.root.ariaBusy = String(!isFinal || state.runs[this.pane].isBusy);
  }

  private showNotices(): void {
    const { root, canvas } = this;
    const { state } = this.store;
    const queue = queueOf(state, this.pane);
    root.hidden = !queue;
    if (!queue) return;
    const caption = state.rivalQueue ? QUEUE_LABELS[queue] : state.source.name;
    canvas.ariaLabel = caption;
    canvas.dataset.tool = state.tool;
    setText(find(root, '.caption'), caption);

    const { isBusy, progress, outcome } = state.runs[this.pane];
    find(root, '.progress').hidden = !isBusy;
    setText(find(root, '.progress span'), progress ? counted(progress, 'triangle') : 'Meshing…');

    let notice = this.picture.hasFailed ? 'This browser could not draw the mesh. Downloads still work.' : '';
    if (outcome?.kind === 'error') notice = outcome.message;
    if (outcome?.kind === 'stopped') notice = 'Meshing was stopped.';
    find(root, '.notice').hidden = !notice;
    find(root, '.notice button').hidden = outcome?.kind !== 'stopped';
    setText(find(root, '.notice p'), notice);
  }
}

/** Screen readers repeat an alert whenever it is written to. */
function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
