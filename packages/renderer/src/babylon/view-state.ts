import type { BaseTexture, Camera, Scene } from '@babylonjs/core';
import type { ViewOptions, ViewOutput } from 'ecs-flare';
import type { ViewState } from '../adapter/eye-pass.js';
import { readMapPlanes } from '../adapter/map-planes.js';
import type { Placement } from '../adapter/options.js';
import { inRange } from '../adapter/ranges.js';
import { NO_EYE, readEye } from '../adapter/stereo.js';
import type { Size } from '../planning/rects.js';
import { boundTargetOf, deviceTextureOf } from './internals.js';
import { lensWarpOf } from './lens-distortion.js';

// Babylon's constants by value, so that this module imports none of its code.
const FOGMODE_EXP = 1;
const FOGMODE_LINEAR = 3;

/** The part of a light that a scene's fog leaves, by the formulas of Babylon's shaders. */
export const fogOf =
  (scene: Scene): NonNullable<ViewOptions['fog']> =>
  (distance) => {
    const { fogMode, fogStart, fogEnd, fogDensity } = scene;
    if (fogMode === FOGMODE_LINEAR) return (fogEnd - distance) / (fogEnd - fogStart);
    return Math.exp(-((distance * fogDensity) ** (fogMode === FOGMODE_EXP ? 1 : 2)));
  };

/** What a camera says of its view. */
export function readCamera(camera: Camera): ViewState {
  const { minZ, maxZ } = camera;
  // A far plane of 0 is Babylon's word for none.
  const own = { near: minZ, far: maxZ > minZ ? maxZ : Infinity };
  const { near, far } = readMapPlanes(camera.getProjectionMatrix().m, camera.getEngine().isNDCHalfZRange) ?? own;
  const state = { layers: camera.layerMask, occluderNear: near, occluderFar: far };
  const eyes = camera.rigParent?.rigCameras;
  if (!eyes) return state;
  const other = eyes[1 - eyes.indexOf(camera)];
  const forward = camera.getScene().useRightHandedSystem ? -1 : 1;
  return { ...state, ...(other ? readEye(camera.getViewMatrix().m, other.getWorldMatrix().m, forward) : NO_EYE) };
}

/** How the scene's depth is stored: in the game's `depthTexture`, or else in the bound target's. */
export function readDepth(scene: Scene, depthTexture: BaseTexture | null | undefined): ViewState {
  const engine = scene.getEngine();
  const target = boundTargetOf(engine);
  return {
    depthTexture: deviceTextureOf(depthTexture ?? { getInternalTexture: () => target?.depthStencilTexture ?? null }),
    depthEncoding: engine.useReverseDepthBuffer ? 'reversed' : 'standard',
    depthZeroToOne: engine.isNDCHalfZRange,
  };
}

/** How a camera's flares are written into the bound target. `known` is what that is known to hold. */
export function readBoundOutput(scene: Scene, camera: Camera, placement: Placement, known?: ViewOutput): ViewState {
  const engine = scene.getEngine();
  const target = boundTargetOf(engine);
  const { applyByPostProcess, exposure } = scene.imageProcessingConfiguration;
  const isFinished = !target || (placement === 'manual' && target === camera.outputRenderTarget?.renderTarget);
  const output = known ?? (!isFinished && applyByPostProcess ? 'linear' : 'srgb');
  const pixelRatio = 1 / engine.getHardwareScalingLevel();
  // Flares that go into the scene's own picture are distorted with it.
  const warp = isFinished ? lensWarpOf(camera) : null;
  if (!target || placement === 'scene' || camera.isRigCamera) return { output, warp, pixelRatio, exposure: null };
  // A target is taken to fill the canvas in the end.
  return {
    output,
    warp,
    ...inRange((pixelRatio * target.height) / (engine.getRenderHeight(true) || target.height), exposure),
  };
}

/** The size in pixels of the picture that a camera's post-processes end in. */
export function finalSizeOf(camera: Camera): Size {
  const engine = camera.getEngine();
  return (
    camera.outputRenderTarget?.getSize() ?? { width: engine.getRenderWidth(true), height: engine.getRenderHeight(true) }
  );
}

/** How a camera's flares are written on the picture that its post-processes end in. */
export function readFinalOutput(scene: Scene, camera: Camera): ViewState {
  const engine = scene.getEngine();
  const size = finalSizeOf(camera);
  const { x, y, width, height } = camera.viewport.toGlobal(size.width, size.height);
  const scale = camera.isRigCamera ? 1 : size.height / engine.getRenderHeight(true);
  return {
    ...inRange(scale / engine.getHardwareScalingLevel(), 1),
    output: 'srgb',
    warp: lensWarpOf(camera),
    viewport: [x, y, width, height].map(Math.floor),
  };
}
