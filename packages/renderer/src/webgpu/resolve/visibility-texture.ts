import type { FlareView } from 'ecs-flare';
import type { WebGPUFlareRenderer } from '../renderer.js';
import { viewResults } from './view-results.js';

/**
 * WGSL for the game's shaders. `flareVisibility(texture, index)` gives a light's raw visible fraction in x, and the faded
 * one in y. The index is from `getVisibilityIndex`.
 */
export const visibilityWgsl: string = `
fn flareVisibility(visibilities: texture_2d<f32>, index: u32) -> vec2f {
  let bytes = textureLoad(visibilities, vec2u(index % 128, index / 128), 0);
  return (bytes.xz * 256.0 + bytes.yw) / 257.0;
}
`;

/**
 * The rgba8unorm texture that holds the visibility of a view's lights, fresh after each `measureFlares`. A light that was
 * not measured reads 0. It stays the same texture until the GPU device is lost, and is null while it is.
 */
export const getVisibilityTexture = (renderer: WebGPUFlareRenderer, view: FlareView): GPUTexture | null =>
  renderer.gpu && viewResults(renderer.gpu, view.frame).visibility.texture;
