// The build replaces each `createFlare` by its result, so a game that only uses presets ships no validator and no compiler.
import * as definitions from '../definitions/index.js';
import { createFlare } from '../flare/create-flare.js';
import type { Flare } from '../flare/flare.js';
import type { FlareDefinition } from '../format/definition.js';
import { namePreset } from './preset-names.js';

const createPreset = (definition: FlareDefinition): Flare => namePreset(createFlare(definition));

/** A cinema anamorphic lens: a long blue streak, its sliding reflections, and oval ghosts. */
export const anamorphic: Flare = /* @__PURE__ */ createPreset(definitions.anamorphic);

/** A large soft glow and ten tinted ghosts in three shapes, after the XNA sample. */
export const classic: Flare = /* @__PURE__ */ createPreset(definitions.classic);

/** A car's lamp: a cold core, fine needles, a short smear and a faint mirrored ghost. It is strongest head on. */
export const headlamp: Flare = /* @__PURE__ */ createPreset(definitions.headlamp);

/** A desert sun that shimmers: a thin halo, a spray of ghosts from amber to teal, and a streak that blooms at the edge. */
export const mirage: Flare = /* @__PURE__ */ createPreset(definitions.mirage);

/** A starship's sun: crossed teal streaks, a spectral arc, and a bent train of glassy ghosts. */
export const scifi: Flare = /* @__PURE__ */ createPreset(definitions.scifi);

/** A star through a reflecting telescope: four long spikes and a tight halo of fine rays. */
export const star: Flare = /* @__PURE__ */ createPreset(definitions.star);

/** A street lamp in a long exposure: a small star in damp air. Three sprites, so that hundreds stay cheap. */
export const streetlamp: Flare = /* @__PURE__ */ createPreset(definitions.streetlamp);

/** A modern coated lens at the sun: a fine starburst, a warm veil, a few small ghosts and a trace of dust. */
export const sun: Flare = /* @__PURE__ */ createPreset(definitions.sun);

/** An uncoated prime: an amber veil that lifts the shadows, a ringed halo, and five-sided ghosts that the barrel cuts. */
export const vintage: Flare = /* @__PURE__ */ createPreset(definitions.vintage);

/** Seven elements in the layout of Wicked Engine, each dimmed by its distance from the light. */
export const wicked: Flare = /* @__PURE__ */ createPreset(definitions.wicked);

/** A fast 50 mm lens: warm haze, and ghosts that fold into caustics. It needs the plugin `tracedLenses()`. */
export const prime: Flare = /* @__PURE__ */ createPreset(definitions.prime);

/** A 28 mm wide angle: a six-pointed star and large, bent, ringed ghosts. It needs the plugin `tracedLenses()`. */
export const wide: Flare = /* @__PURE__ */ createPreset(definitions.wide);

/** A telephoto zoom of 34 surfaces: two chains of small ghosts. It needs the plugin `tracedLenses()`. */
export const zoom: Flare = /* @__PURE__ */ createPreset(definitions.zoom);
