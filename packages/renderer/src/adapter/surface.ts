import type { AlphaMask } from 'ecs-flare';
import type { MaterialOverride } from '../planning/device.js';
import type { Rule } from './rule.js';

/** How one part of an engine's mesh stops light in our batch. The adapter fills one of these and reuses it. */
export interface Surface {
  opacity: number;
  tint: number[];
  alphaMask: AlphaMask | null;
  alphaMode: 'mask' | 'blend';
  alphaCutoff: number;
  side: 'both' | 'front' | 'back';
  layers: number;
  /** True if the engine draws the part, and this is only the approximation that ray casting gets. */
  onlyForRays: boolean;
}

/** An opaque surface. */
export const createSurface = (): Surface => ({
  opacity: 1,
  tint: [1, 1, 1],
  alphaMask: null,
  alphaMode: 'mask',
  alphaCutoff: 0.5,
  side: 'both',
  layers: -1,
  onlyForRays: false,
});

/** Makes a surface stop light as another does. */
export function copySurface(to: Surface, from: Surface): void {
  to.opacity = from.opacity;
  to.alphaMask = from.alphaMask;
  to.alphaMode = from.alphaMode;
  to.alphaCutoff = from.alphaCutoff;
  to.side = from.side;
  to.layers = from.layers;
  to.onlyForRays = from.onlyForRays;
  for (let i = 0; i < 3; i++) to.tint[i] = from.tint[i];
}

/** Whether two surfaces stop light alike. */
export const isSameSurface = (a: Surface, b: Surface): boolean =>
  a.opacity === b.opacity &&
  a.alphaMask === b.alphaMask &&
  a.alphaMode === b.alphaMode &&
  a.alphaCutoff === b.alphaCutoff &&
  a.side === b.side &&
  a.layers === b.layers &&
  a.onlyForRays === b.onlyForRays &&
  a.tint[0] === b.tint[0] &&
  a.tint[1] === b.tint[1] &&
  a.tint[2] === b.tint[2];

/** Keeps a number from 0 to 1. NaN gives 0. */
export const saturate = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

/** Sets how much a surface stops, with the hue of a colour as its tint. What the game has stated comes first. */
export function setOpacity(
  surface: Surface,
  opacity: number,
  color: { r: number; g: number; b: number } | undefined,
  rule: Rule,
): void {
  const { tint } = surface;
  surface.opacity = rule.opacity ?? saturate(opacity);
  const brightest = color && surface.opacity < 1 ? Math.max(color.r, color.g, color.b) : 0;
  if (rule.tint) for (let i = 0; i < 3; i++) tint[i] = rule.tint[i];
  else if (color && brightest > 0 && rule.opacity === undefined) {
    tint[0] = saturate(color.r / brightest);
    tint[1] = saturate(color.g / brightest);
    tint[2] = saturate(color.b / brightest);
  } else tint[0] = tint[1] = tint[2] = 1;
}

/** The other one of `front` and `back`. */
export const flipSide = (side: Surface['side']): Surface['side'] =>
  side === 'both' ? side : side === 'front' ? 'back' : 'front';

/** What a rule says of a draw by the engine. A tint alone goes with the material's own `opacity`. */
export function overrideFrom({ opacity, tint }: Rule, own: number, byDepth: boolean): MaterialOverride {
  const clear = 1 - (opacity ?? saturate(own));
  const isStated = opacity !== undefined || tint;
  return { passes: isStated ? Array.from(tint ?? [1, 1, 1], (part) => part * clear) : null, byDepth };
}
