import { loadImages } from '@ecs-flare/renderer';
import type { Flare } from 'ecs-flare';
import { byId, requireWebGl2 } from '../app/page.js';
import { enableDragging } from './dragging.js';
import { LightPath } from './light-path.js';
import { createPreview, type PreviewState } from './preview.js';

/** The editor's picture, with the controls that change it and not the flare. */
export interface Stage {
  show(flare: Flare): void;
  /** Makes one of the user's pictures the backdrop. */
  setScreenshot(picture: ImageBitmap): void;
  /** The light's distance from the picture's centre, where a corner is 1. */
  reach(): number;
}

/** Takes over the page's canvas. `onDrawn` hears of each frame. */
export function createStage(onError: (error: Error) => void, onDrawn: () => void): Stage {
  const canvas = byId<HTMLCanvasElement>('canvas');
  const gl = requireWebGl2(canvas, { antialias: false });
  const preview = gl && createPreview(gl, onError);
  const backdrop = byId<HTMLSelectElement>('backdrop');
  const [glass, play, record] = ['glass', 'play', 'record'].map(byId<HTMLInputElement>);
  const places = { light: [-0.45, 0.4], occluder: [-0.75, -0.2] };
  const path = new LightPath();
  let flare: Flare | undefined;
  let screenshot: ImageBitmap | undefined;
  let isQueued = false;
  let lastMs = 0;

  function draw(nowMs: number): void {
    isQueued = false;
    if (play.checked) {
      places.light = path.advance(Math.min((nowMs - lastMs) / 1000, 0.1));
      redraw();
    }
    lastMs = nowMs;
    const ratio = Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.floor(size * ratio) || 1);
    if (width !== canvas.width || height !== canvas.height) Object.assign(canvas, { width, height });
    const behind = backdrop.value === 'screenshot' ? screenshot : backdrop.value;
    if (flare) preview?.draw({ ...places, flare, backdrop: behind as PreviewState['backdrop'], glass: glass.checked });
    onDrawn();
  }

  function redraw(): void {
    if (!isQueued) requestAnimationFrame(draw);
    isQueued = true;
  }

  enableDragging(canvas, places, {
    moved: redraw,
    lightTaken(): void {
      play.checked = false;
    },
    lightLeft(way): void {
      if (!record.checked) return;
      path.set(way);
      [record.checked, play.checked] = [false, true];
      redraw();
    },
  });
  for (const control of [backdrop, glass, play]) control.addEventListener('change', redraw);
  canvas.addEventListener('webglcontextrestored', redraw);
  new ResizeObserver(redraw).observe(canvas);
  return {
    show(next): void {
      flare = next;
      redraw();
      if (preview) void loadImages(preview.renderer, next).then(redraw);
    },
    setScreenshot(picture): void {
      if (!screenshot) backdrop.add(new Option('screenshot'));
      screenshot?.close();
      screenshot = picture;
      backdrop.value = 'screenshot';
      redraw();
    },
    reach: () =>
      Math.hypot(places.light[0] * canvas.width, places.light[1] * canvas.height) /
      Math.hypot(canvas.width, canvas.height),
  };
}
