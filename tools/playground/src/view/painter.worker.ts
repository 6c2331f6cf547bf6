import type { View } from './camera.js';
import { paint, type Scene } from './paint.js';

export interface PaintRequest {
  /** Left out while it stays the same. */
  scene?: Scene;
  view: View;
  pixelRatio: number;
}

function serve(): void {
  let scene: Scene | undefined;
  addEventListener('message', ({ data }: MessageEvent<PaintRequest>) => {
    const { view, pixelRatio } = data;
    scene = data.scene ?? scene;
    const canvas = new OffscreenCanvas(Math.ceil(view.width * pixelRatio), Math.ceil(view.height * pixelRatio));
    // This asks for painting in software. On the GPU, a large mesh would hold up the page's own frames.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context || !scene) throw new Error('There is nothing to paint, or nothing to paint on.');
    context.scale(pixelRatio, pixelRatio);
    paint(context, scene, view);
    const bitmap = canvas.transferToImageBitmap();
    postMessage(bitmap, { transfer: [bitmap] });
  });
}

serve();
