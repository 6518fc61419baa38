// Babylon's `LensRenderingPipeline` bends the picture. Flares that are drawn after it must follow their lights there.
import type { Camera } from '@babylonjs/core';
import type { ViewOptions } from 'ecs-flare';
import { lensPipelineOf } from './internals.js';

type Warp = NonNullable<ViewOptions['warp']>;

/** The last warp of each pipeline. A new function would tell the view that its picture has changed. */
const warps = /* @__PURE__ */ new WeakMap<object, { edgeDistortion: number; warp: Warp }>();

/** At r from the centre, in uv, the pipeline shows what the scene has at (1 - k)·r + k·r². This solves that for r. */
function createWarp(edgeDistortion: number): Warp {
  const k = Math.min(edgeDistortion * 0.23, 1);
  return (x, y) => {
    const inScene = Math.max(Math.hypot(x, y) / 2, 1e-12);
    const stretch = 2 / (1 - k + Math.sqrt((1 - k) ** 2 + 4 * k * inScene));
    return [x * stretch, y * stretch];
  };
}

/** Where a camera's lens pipeline moves a point of its picture, or null if nothing moves. */
export function lensWarpOf(camera: Camera): Warp | null {
  const pipeline = lensPipelineOf(camera);
  if (!pipeline || !(pipeline.edgeDistortion > 0)) return null;
  const { edgeDistortion } = pipeline;
  let known = warps.get(pipeline);
  if (known?.edgeDistortion !== edgeDistortion) {
    known = { edgeDistortion, warp: createWarp(edgeDistortion) };
    warps.set(pipeline, known);
  }
  return known.warp;
}
