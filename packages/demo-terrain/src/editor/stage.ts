import { loadImages } from '@ecs-flare/renderer';
import { createFlare, type Flare, type FlareDefinition } from 'ecs-flare';
import { byId, element, requireWebGl2 } from '../app/page.js';
import { enableDragging } from './dragging.js';
import { LightPath } from './light-path.js';
import { createNumberField } from './number-field.js';
import { type BACKDROPS, createPreview, DISTANCE, type TestLight } from './preview.js';
import type { SliderRange } from './slider-ranges.js';

/** The editor's picture, with the controls that change it and not the flare. */
export interface Stage {
  show(definition: FlareDefinition): void;
  /** A small picture of a flare, as a data URL, once its images have loaded. It has a sky, and never the user's screenshot. */
  capture(definition: FlareDefinition): Promise<string>;
  /** Makes one of the user's pictures the backdrop. */
  setScreenshot(picture: ImageBitmap): void;
  /** The light's distance from the picture's centre, where a corner is 1. */
  reach(): number;
}

/** A small copy of a canvas, as a data URL. Call it in the task that has drawn the canvas. */
function shrinkToJpeg(canvas: HTMLCanvasElement): string {
  const small = element('canvas', { width: 192, height: Math.ceil((192 * canvas.height) / canvas.width) });
  small.getContext('2d')?.drawImage(canvas, 0, 0, small.width, small.height);
  return small.toDataURL('image/jpeg', 0.8);
}

/** Takes over the page's canvas. `onDrawn` hears of each frame. */
export function createStage(onError: (error: Error) => void, onDrawn: () => void): Stage {
  const canvas = byId<HTMLCanvasElement>('canvas');
  const gl = requireWebGl2(canvas, { antialias: false });
  const preview = gl && createPreview(gl, onError);
  const backdrop = byId<HTMLSelectElement>('backdrop');
  const [aspect, kind, occluder] = ['aspect', 'light-kind', 'occluder'].map(byId<HTMLSelectElement>);
  const [play, record] = ['play', 'record'].map(byId<HTMLInputElement>);
  const places = { light: [-0.45, 0.4], occluder: [-0.75, -0.2] };
  const draggable = {
    get light(): number[] {
      return places.light;
    },
    get occluder(): number[] | null {
      return occluder.value === 'none' ? null : places.occluder;
    },
  };
  const path = new LightPath();
  const sliders = { distance: DISTANCE, angleDeg: 0, zoom: 1 };
  const [distanceRow, angleRow] = [
    createSlider('distance', 'light distance', { min: 0.5, max: 1000, isLogarithmic: true }),
    createSlider('angleDeg', 'light angle', { min: 0, max: 90 }),
  ];
  createSlider('zoom', 'zoom', { min: 0.25, max: 8, isLogarithmic: true });
  const disc = byId('light').appendChild(
    element('output', { id: 'disc', title: 'The light\'s width in view heights, for the field "reference disc"' }),
  );
  const awaitingCapture: { flare: Flare; resolve(url: string): void }[] = [];
  const compiled = new WeakMap<FlareDefinition, Flare>();
  let flare: Flare | undefined;
  let screenshot: ImageBitmap | undefined;
  let isQueued = false;
  let lastMs = 0;

  function compile(definition: FlareDefinition): Flare {
    const made = compiled.get(definition) ?? createFlare(definition);
    compiled.set(definition, made);
    return made;
  }

  function createSlider(key: keyof typeof sliders, name: string, range: SliderRange): HTMLElement {
    const field = createNumberField(name, sliders[key], range, (read) => {
      try {
        sliders[key] = Math.min(Math.max(read() as number, range.min), range.max);
      } catch (error) {
        onError(error as Error);
      }
      field.show(sliders[key]);
      redraw();
    });
    return byId('light').appendChild(field.root);
  }

  /**
   * Shows the light's disc, and gives the curves' marks their inputs.
   * A curve that a kind of light has no input for takes its first point.
   */
  function showLight(type: TestLight['type']): void {
    distanceRow.hidden = type === 'directional';
    angleRow.hidden = type !== 'spot';
    disc.value = `disc ${preview?.disc().toPrecision(2) ?? ''}`;
    const inputs = {
      distance: distanceRow.hidden ? 0 : sliders.distance,
      disc: preview?.disc() ?? 0,
      angle: angleRow.hidden ? 0 : sliders.angleDeg,
      screen: Math.max(...places.light.map(Math.abs)),
      visibility: preview?.visibility() ?? 0,
    };
    for (const [name, value] of Object.entries(inputs))
      byId('inspector').style.setProperty(`--light-${name}`, `${value}`);
  }

  function draw(nowMs: number): void {
    isQueued = false;
    const deltaSeconds = Math.min((nowMs - lastMs) / 1000, 0.1);
    if (play.checked) places.light = path.advance(deltaSeconds);
    lastMs = nowMs;
    const ratio = Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.floor(size * ratio) || 1);
    if (width !== canvas.width || height !== canvas.height) Object.assign(canvas, { width, height });
    const sky = (backdrop.value === 'screenshot' ? 'dusk' : backdrop.value) as keyof typeof BACKDROPS;
    const type = kind.value as TestLight['type'];
    const state = {
      light: places.light,
      source: { type, distance: sliders.distance, angleDeg: sliders.angleDeg },
      zoom: sliders.zoom,
      glass: occluder.value === 'glass',
    };
    // The frame that the user sees is drawn over these, before the browser shows the canvas.
    for (const capture of awaitingCapture.splice(0)) {
      preview?.draw({ ...state, flare: capture.flare, backdrop: sky, occluder: null });
      capture.resolve(shrinkToJpeg(canvas));
    }
    const behind = backdrop.value === 'screenshot' && screenshot ? screenshot : sky;
    if (flare) preview?.draw({ ...state, flare, backdrop: behind, occluder: draggable.occluder, deltaSeconds });
    if (play.checked || preview?.needsFrame()) redraw();
    showLight(type);
    onDrawn();
  }

  function redraw(): void {
    if (!isQueued) requestAnimationFrame(draw);
    isQueued = true;
  }

  enableDragging(canvas, draggable, {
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
  for (const control of [backdrop, kind, occluder, play]) control.addEventListener('change', redraw);
  aspect.addEventListener('change', () => canvas.style.setProperty('--aspect', aspect.value));
  canvas.addEventListener('webglcontextrestored', redraw);
  new ResizeObserver(redraw).observe(canvas);
  return {
    show(definition): void {
      flare = compile(definition);
      redraw();
      if (preview) void loadImages(preview.renderer, flare).then(redraw);
    },
    async capture(definition): Promise<string> {
      const captured = compile(definition);
      if (preview) await loadImages(preview.renderer, captured);
      redraw();
      return new Promise((resolve) => awaitingCapture.push({ flare: captured, resolve }));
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
