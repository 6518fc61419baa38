import type { ViewOptions } from 'ecs-flare';
import {
  type Camera,
  type Fog,
  type FogExp2,
  MathUtils,
  type PerspectiveCamera,
  type Scene,
  SRGBColorSpace,
  type Vector4,
  type WebGLRenderer,
} from 'three';
import type { ViewState } from '../hosts/host-views.js';
import { glTextureOf } from './material.js';

/** The part of a light that a scene's fog leaves, by the formulas of three's shaders. */
export const fogOf =
  (scene: Scene): NonNullable<ViewOptions['fog']> =>
  (_distance, depth) => {
    const fog = scene.fog as Partial<Fog & FogExp2> | null;
    if (fog?.density !== undefined) return Math.exp(-((fog.density * depth) ** 2));
    return fog ? 1 - MathUtils.smoothstep(depth, fog.near ?? 0, fog.far ?? 0) : 1;
  };

/** With `setViewOffset` to a part of the picture, that part. An offset alone shifts the lens, as jitter does. */
function tileOf({ view }: PerspectiveCamera): number[] | null {
  if (!view?.enabled || !(view.width > 0 && view.height > 0)) return null;
  const [width, height] = [view.width / view.fullWidth, view.height / view.fullHeight];
  const tile = [view.offsetX / view.fullWidth, 1 - view.offsetY / view.fullHeight - height, width, height];
  return Math.min(width, height) < 1 && tile.every(Number.isFinite) ? tile : null;
}

/** Writes the viewport in use. three knows none until something has set its size or its target. */
export function readViewport(renderer: WebGLRenderer, out: Vector4): Vector4 {
  const { x, z, w } = renderer.getCurrentViewport(out);
  return !x && !z && w === 1 ? renderer.getViewport(out) : out;
}

/** What a render says of the target. Some of it is only known once three has begun to draw. */
export function readTarget(renderer: WebGLRenderer, camera: Camera): ViewState {
  const target = renderer.getRenderTarget();
  const isDisplay = !target || 'isXRRenderTarget' in target;
  const colorSpace = target ? target.texture.colorSpace : renderer.outputColorSpace;
  const reversed = camera.reversedDepth === true;
  return {
    output: isDisplay && colorSpace === SRGBColorSpace ? 'srgb' : 'linear',
    pixelRatio: renderer.getPixelRatio(),
    depthTexture: target?.depthTexture ? glTextureOf(renderer, target.depthTexture) : null,
    depthEncoding: reversed ? 'reversed' : renderer.capabilities.logarithmicDepthBuffer ? 'logarithmic' : 'standard',
    depthZeroToOne: reversed,
  };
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
