import { Names } from '../data/names.js';
import type { Flare } from '../flare/flare.js';

/**
 * The presets that this program holds. A bundler drops the call of `namePreset` together with a preset that the game does
 * not use, so this list keeps none in a bundle.
 */
export const presetNames = /* @__PURE__ */ new Names();

/** Lets columns and snapshots refer to a preset, and returns it. It is saved as `(preset sun)`, and also found as `sun`. */
export function namePreset(preset: Flare): Flare {
  // No name that a game registers starts with a parenthesis, so a game's own `sun` is never taken for the preset.
  presetNames.add(`(preset ${preset.name})`, preset);
  presetNames.add(preset.name, preset);
  return preset;
}
