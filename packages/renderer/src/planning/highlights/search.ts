// The search for highlights, as far as both devices share it. Its passes each draw one fragment for a tile of the picture:
//
// 1. `tiles` sums the light above the threshold, with its colour and its first and second moments.
// 2. `connect` joins neighbours whose light meets, and chains the lit tiles so that later passes visit no empty one.
// 3. `label` finds the source of each tile: all the tiles that are joined to it, whatever their shape.
// 4. `sources` sums each source. Its gain depends on its light alone, so it is the same however it is cut up next.
// 5. `spots` makes one spot of a compact source, and several along a long one, and finds the slot that each had.
// 6. `rank` keeps the strongest.
// 7. `track` draws one fragment for a slot: it follows that slot's spot, fades it, and writes what the sprites read.
import {
  discRadiusPixels,
  FLASH_SECONDS,
  type HighlightSearch,
  layOutForShaders,
  PROJECTED,
  type ViewFrame,
} from 'ecs-flare/internal';
import type { DataList } from '../data-list.js';
import { FLASH_FADE_SECONDS } from '../fade-controls.js';
import type { HighlightSettings } from './settings.js';

/** What each pass knows. A `KNOWN_LIGHT` for each light of the view follows it in the same list. */
export const SEARCH = /* @__PURE__ */ layOutForShaders({
  /** The picture's x, y, width and height in pixels of its texture, from the lower left. */
  viewport: 4,
  columns: 1,
  rows: 1,
  /** In pixels. */
  tileSize: 1,
  /** 1 if the texture's first row is the top one. */
  isTopDown: 1,
  exposure: 1,
  threshold: 1,
  /** A pixel's area in the pixels of a flare's sizes, so that a spot's energy is the same on any screen. */
  pixelArea: 1,
  knownLights: 1,
  slots: 1,
  /** The most spots along a straight source. It is odd, so that one lies in the middle. */
  spotsInRow: 1,
  /** 1 if no slot of the last frame counts. */
  isCut: 1,
  /** The part of a whole fade that this frame takes. */
  fadeStep: 1,
  deltaSeconds: 1,
  /** The least time between two rises; 0 without the flash limit. */
  flashSeconds: 1,
});

/** A registered light, which has its own flare. In pixels of the picture. */
export const KNOWN_LIGHT = /* @__PURE__ */ layOutForShaders({ centre: 2, radius: 1 });

/** The most that a source's energy multiplies its flare by. */
export const MAX_GAIN = 4;

/** The constants of the search's shaders. */
export const SEARCH_CONSTANTS = {
  MAX_GAIN,
  /** The energy that gives a gain of about 1: exposed light above the threshold, times pixels. */
  UNIT_ENERGY: 1000,
  /** What is dimmer than this part of a nearby peak may be that peak's background. */
  BACKGROUND: 0.05,
  /** A spot can move this many tiles in a frame and keep its slot. Those of one source lie at least as far apart. */
  REACH: 3,
  /** A newcomer must be this many times as strong as a spot that has a slot, to push it out. */
  HYSTERESIS: 1.5,
  /** The most tiles that `label` walks along an outline. A longer one may be taken for several sources. */
  LONGEST_WALK: 512,
  QUARTER_TURN: Math.PI / 2,
  FIRST_LIGHT_TEXEL: SEARCH.stride / 4,
};

/** For each pass: which of three grids it reads as `before` and as `earlier`, and which it writes. The last writes the slots. */
export const PASS_GRIDS: readonly (readonly [before: number, earlier: number, written?: number])[] = [
  [1, 1, 0],
  [0, 0, 1],
  [1, 0, 2],
  [2, 0, 1],
  [1, 0, 2],
  [2, 1, 0],
  [0, 1],
];

/** Tiles grow with the picture beyond this many, so that only the first pass costs more in a larger picture. */
const MOST_TILES = 3600;
const SMALLEST_TILE = 16;

/** A swap of two spots takes two fades, and the smoothed gain as long again. */
const FADES_TO_SETTLE = 4;

/** What a device says once of a picture that stops at white. */
export const NEEDS_FLOATS =
  'highlights() finds nothing in an 8-bit picture. Render the scene into half floats: in three.js with outputBufferType: HalfFloatType (and a tone mapping, if autoClear is off or several renders make the picture) or a composer, in Babylon.js with an HDR pipeline, and on a plain view give that texture as its colorTexture.';

/** The `FlareDevice.highlights` of a device whose pass is `steps`: its `measure` on WebGL2, or its `encode` on WebGPU. */
export function describeSearch({ flare, fadeSeconds }: HighlightSettings, steps: object): HighlightSearch {
  const method = { name: 'highlights', screenSpace: true, onGpu: true, ...steps };
  const batch = { method, lights: [], methodIndices: [], count: 0 };
  return { pass: { kind: 'screen', batch }, flare, settleSeconds: fadeSeconds * FADES_TO_SETTLE };
}

/** The longer radius in pixels of a frame's light number `index`. */
function radiusOf(frame: ViewFrame, index: number): number {
  const { projected, projection, lights } = frame;
  const from = lights[index].slot * PROJECTED.stride;
  const centre = from + PROJECTED.centre;
  const z = projected[centre + 2];
  // Off the axis, a ball's picture is longer by its distance over its depth.
  const stretch = projection[11] ? Math.hypot(projected[centre], projected[centre + 1], z) / Math.abs(z) : 1;
  const radius = discRadiusPixels(frame, from) * stretch;
  return Number.isFinite(radius) ? radius : 0;
}

/** The inputs of one view's search. */
export class SearchInputs<Texture> {
  /** Tiles across and up. */
  columns = 0;
  rows = 0;
  #hasPast = false;

  constructor(readonly list: DataList<Texture>) {}

  /** Writes a frame's `SEARCH` and lights, and returns their texture. */
  update(frame: ViewFrame, settings: HighlightSettings, isTopDown: boolean): Texture {
    const { viewport, lights, lightCount, projected, flashLimit, deltaSeconds } = frame;
    const texels = (SEARCH.stride + lightCount * KNOWN_LIGHT.stride) / 4;
    const floats = this.list.stage(texels);
    const tileSize = Math.max(SMALLEST_TILE, Math.ceil(Math.sqrt((viewport[2] * viewport[3]) / MOST_TILES)));
    const isCut = frame.isCut || !this.#hasPast;
    const fadeSeconds = Math.max(
      isCut || frame.endsFades ? 0 : settings.fadeSeconds,
      flashLimit ? FLASH_FADE_SECONDS : 0,
    );
    this.#hasPast = true;
    this.columns = Math.ceil(viewport[2] / tileSize);
    this.rows = Math.ceil(viewport[3] / tileSize);
    floats.set(viewport, SEARCH.viewport);
    floats[SEARCH.columns] = this.columns;
    floats[SEARCH.rows] = this.rows;
    floats[SEARCH.tileSize] = tileSize;
    floats[SEARCH.isTopDown] = +isTopDown;
    floats[SEARCH.exposure] = frame.sceneExposure ?? frame.exposure ?? 1;
    floats[SEARCH.threshold] = settings.threshold;
    floats[SEARCH.pixelArea] = frame.pixelRatio ** -2;
    floats[SEARCH.knownLights] = lightCount;
    floats[SEARCH.slots] = settings.maxCount;
    floats[SEARCH.spotsInRow] = Math.min(2 * Math.floor(settings.maxCount / 8) + 1, 7);
    floats[SEARCH.isCut] = +isCut;
    floats[SEARCH.fadeStep] = fadeSeconds ? Math.min(deltaSeconds / fadeSeconds, 1) : 1;
    floats[SEARCH.deltaSeconds] = deltaSeconds;
    floats[SEARCH.flashSeconds] = flashLimit ? FLASH_SECONDS : 0;
    for (let i = 0; i < lightCount; i++) {
      const at = SEARCH.stride + i * KNOWN_LIGHT.stride;
      const ndc = lights[i].slot * PROJECTED.stride + PROJECTED.ndc;
      floats[at + KNOWN_LIGHT.centre] = ((projected[ndc] + 1) / 2) * viewport[2];
      floats[at + KNOWN_LIGHT.centre + 1] = ((projected[ndc + 1] + 1) / 2) * viewport[3];
      floats[at + KNOWN_LIGHT.radius] = radiusOf(frame, i);
    }
    return this.list.upload(texels);
  }
}
