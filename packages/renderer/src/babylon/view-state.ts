import type { BaseTexture, Camera, Scene } from '@babylonjs/core';
import type { ViewOptions } from 'ecs-flare';
import type { ViewState } from '../hosts/host-views.js';
import { boundTargetOf, deviceTextureOf } from './internals.js';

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

/** What a render says of a camera's view. */
export function readView(scene: Scene, eye: Camera, depthTexture: BaseTexture | null | undefined): ViewState {
  const engine = scene.getEngine();
  const target = boundTargetOf(engine);
  return {
    output: target && scene.imageProcessingConfiguration.applyByPostProcess ? 'linear' : 'srgb',
    pixelRatio: 1 / engine.getHardwareScalingLevel(),
    layers: eye.layerMask,
    depthTexture: deviceTextureOf(depthTexture ?? { getInternalTexture: () => target?.depthStencilTexture ?? null }),
    depthEncoding: engine.useReverseDepthBuffer ? 'reversed' : 'standard',
    depthZeroToOne: engine.isNDCHalfZRange,
    occluderNear: eye.minZ,
    // A far plane of 0 is Babylon's word for none.
    occluderFar: eye.maxZ > eye.minZ ? eye.maxZ : Infinity,
  };
}
