import { CPU_RESULT, layOutForShaders, MAX_LIGHTS, PROJECTED, type ViewFrame } from 'ecs-flare/internal';
import type { DataList } from './data-list.js';

/** Slots in a row of the state and visibility textures, and their rows. The shaders have the same numbers. */
export const ROW_SLOTS = 128;
export const SLOT_ROWS: number = MAX_LIGHTS / ROW_SLOTS;

/** How many slots a frame's lights reach. Past the first row it counts whole rows, so the slots form a rectangle. */
function slotsOf({ lights, lightCount }: ViewFrame): number {
  const slots = lightCount && lights[lightCount - 1].slot + 1;
  return slots > ROW_SLOTS ? Math.ceil(slots / ROW_SLOTS) * ROW_SLOTS : slots;
}

/** The rows that the first `slots` lie in. */
export const rowsOf = (slots: number): number => Math.ceil(slots / ROW_SLOTS);

/** The shortest fade under the flash limit, in seconds. */
export const FLASH_FADE_SECONDS = 0.25;

/** What the resolve pass needs for one slot. It starts with a `CPU_RESULT`. */
export const CONTROL = /* @__PURE__ */ layOutForShaders({
  ...CPU_RESULT.widths,
  /** The time for a whole fade; 0 for none. */
  fadeInSeconds: 1,
  fadeOutSeconds: 1,
  /** As in `FrameLight`; the last two are 0 or 1. */
  gpuMethods: 1,
  isFresh: 1,
  isHeld: 1,
});

/** Writes a `CONTROL` for each of the first `slots`. One with no selected light goes dark at once. */
function writeControls(floats: Float32Array, slots: number, frame: ViewFrame): void {
  const { lights, lightCount, endsFades, flashLimit, projected, cpuResults } = frame;
  const length = slots * CONTROL.stride;
  floats.fill(0, 0, length);
  for (let at = CONTROL.isFresh; at < length; at += CONTROL.stride) floats[at] = 1;
  const shortest = flashLimit ? FLASH_FADE_SECONDS : 0;
  for (let i = 0; i < lightCount; i++) {
    const { slot, gpuMethods, isFresh, isHeld } = lights[i];
    const at = slot * CONTROL.stride;
    const fadeIn = endsFades ? 0 : projected[slot * PROJECTED.stride + PROJECTED.fadeInSeconds];
    const fadeOut = endsFades ? 0 : projected[slot * PROJECTED.stride + PROJECTED.fadeOutSeconds];
    for (let k = 0; k < CONTROL.fadeInSeconds; k++) floats[at + k] = cpuResults[slot * CPU_RESULT.stride + k];
    floats[at + CONTROL.fadeInSeconds] = Math.max(fadeIn, shortest);
    floats[at + CONTROL.fadeOutSeconds] = Math.max(fadeOut, shortest);
    floats[at + CONTROL.gpuMethods] = gpuMethods;
    floats[at + CONTROL.isFresh] = isFresh ? 1 : 0;
    floats[at + CONTROL.isHeld] = isHeld ? 1 : 0;
  }
}

/** Uploads a frame's controls, and returns how many slots the resolve pass has to draw. `last` keeps the view's own count. */
export function uploadControls(controls: DataList, frame: ViewFrame, last: { slots: number }): number {
  const used = slotsOf(frame);
  // Slots that have just fallen out of use get one more pass, which darkens them for the game's shaders.
  const slots = Math.max(used, last.slots);
  const texels = (slots * CONTROL.stride) / 4;
  last.slots = used;
  writeControls(controls.stage(texels), slots, frame);
  controls.update(texels);
  return slots;
}
