import type { ViewOptions } from 'ecs-flare';
import {
  type Camera,
  type Fog,
  type FogExp2,
  type PerspectiveCamera,
  type RenderTarget,
  type Scene,
  WebGPUCoordinateSystem,
} from 'three';
import type { CameraState } from '../adapter/debts.js';
import type { ViewState } from '../adapter/eye-pass.js';
import { readMapPlanes } from '../adapter/map-planes.js';
import type { Placement } from '../adapter/options.js';
import { inRange } from '../adapter/ranges.js';
import { hasSrgbTransfer } from './color-space.js';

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
export function readCamera(
  camera: Camera,
  hasFarPass: boolean,
): { occluderNear: number; occluderFar: number; tile: number[] | null } {
  const depthZeroToOne = !!camera.reversedDepth || camera.coordinateSystem === WebGPUCoordinateSystem;
  const { near, far } =
    readMapPlanes(camera.projectionMatrix.elements, depthZeroToOne) ?? (camera as Partial<PerspectiveCamera>);
  return {
    occluderNear: Number.isFinite(near) ? (near as number) : 0,
    occluderFar: !hasFarPass && (far as number) > (near as number) ? (far as number) : Infinity,
    tile: tileOf(camera as PerspectiveCamera),
  };
}

/** What a debt keeps of a camera as it renders. */
export function stateOf(camera: Camera): CameraState {
  const { layers, near = 0, far = Infinity } = camera as Camera & { near?: number; far?: number };
  return { layers: layers.mask, near, far, pose: [...camera.matrixWorld.elements] };
}

/** Whether a target is the canvas or a headset. */
export const isScreen = (target: RenderTarget | null): boolean => !target || 'isXRRenderTarget' in target;

/** What `readOutput` needs of either of three's renderers. */
interface Display {
  readonly domElement: { height: number };
  readonly toneMappingExposure: number;
  getPixelRatio(): number;
}

/**
 * How an eye's flares are written into a target, or with null on a screen that has some colour space. `output` is what
 * the picture is known to hold.
 */
export function readOutput(
  renderer: Display,
  eye: Camera,
  placement: Placement,
  target: RenderTarget | null,
  screenColorSpace: string,
  output: ViewState['output'] = !target && hasSrgbTransfer(screenColorSpace) ? 'srgb' : 'linear',
): ViewState {
  const pixelRatio = renderer.getPixelRatio();
  const sceneExposure = renderer.toneMappingExposure;
  const always = { output, sceneExposure, uiTexture: null };
  // No exposure comes after the screen, also if that holds linear light.
  if (!target) return { ...always, pixelRatio, exposure: 1 };
  // A target is taken to fill the canvas in the end, unless it is one tile of a picture.
  const scale = tileOf(eye as PerspectiveCamera) ? 1 : target.height / (renderer.domElement.height || target.height);
  const scaled = { ...always, ...inRange(pixelRatio * scale, sceneExposure) };
  return placement === 'scene' ? { ...scaled, exposure: null } : scaled;
}
