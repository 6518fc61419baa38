import type { ViewOptions } from 'ecs-flare';
import type { Camera, Fog, FogExp2, PerspectiveCamera, Scene } from 'three';
import type { ViewState } from '../hosts/host-views.js';

/** GLSL's `smoothstep`. three's own would bring all of `MathUtils` into a game's bundle. */
function smoothstep(low: number, high: number, value: number): number {
  if (value <= low) return 0;
  if (value >= high) return 1;
  const t = (value - low) / (high - low);
  return t * t * (3 - 2 * t);
}

/** The part of a light that a scene's fog leaves, by the formulas of three's shaders. */
export const fogOf =
  (scene: Scene): NonNullable<ViewOptions['fog']> =>
  (_distance, depth) => {
    const fog = scene.fog as Partial<Fog & FogExp2> | null;
    if (fog?.density !== undefined) return Math.exp(-((fog.density * depth) ** 2));
    return fog ? 1 - smoothstep(fog.near ?? 0, fog.far ?? 0, depth) : 1;
  };

/** With `setViewOffset` to a part of the picture, that part. An offset alone shifts the lens, as jitter does. */
function tileOf({ view }: PerspectiveCamera): number[] | null {
  if (!view?.enabled || !(view.width > 0 && view.height > 0)) return null;
  const [width, height] = [view.width / view.fullWidth, view.height / view.fullHeight];
  const tile = [view.offsetX / view.fullWidth, 1 - view.offsetY / view.fullHeight - height, width, height];
  return Math.min(width, height) < 1 && tile.every(Number.isFinite) ? tile : null;
}

/** What a camera says of its view. With `hasFarPass`, occluders count beyond its far plane. */
export function readCamera(camera: Camera, hasFarPass: boolean): ViewState {
  const { near, far } = camera as Partial<PerspectiveCamera>;
  return {
    occluderNear: Number.isFinite(near) ? near : 0,
    occluderFar: !hasFarPass && (far as number) > (near as number) ? far : Infinity,
    tile: tileOf(camera as PerspectiveCamera),
  };
}
