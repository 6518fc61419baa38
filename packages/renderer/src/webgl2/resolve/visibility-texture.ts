import type { FlareView } from 'ecs-flare';
import type { FlareRenderer } from '../renderer.js';
import { createViewResults, viewResults } from './view-results.js';

/**
 * GLSL ES 3.00 for the game's shaders. `flareVisibility(texture, index)` gives a light's raw visible fraction in x,
 * and the faded one in y. The index is from `getVisibilityIndex`.
 */
export const visibilityGlsl: string = `
highp vec2 flareVisibility(highp sampler2D visibilities, highp int index) {
  highp vec4 bytes = texelFetch(visibilities, ivec2(index % 128, index / 128), 0);
  return (bytes.xz * 256.0 + bytes.yw) / 257.0;
}
`;

/**
 * The RGBA8 texture that holds the visibility of a view's lights, fresh after each `measureFlares`. A light that was
 * not measured reads 0. It stays the same texture until the context is lost, and is null while it is.
 */
export function getVisibilityTexture(renderer: FlareRenderer, view: FlareView): WebGLTexture | null {
  const scope = renderer.gpu?.scope.of(view.frame);
  if (!scope || renderer.gl.isContextLost()) return null;
  if (!scope.has(createViewResults)) renderer.within(viewResults, view.frame);
  return scope.once(createViewResults).visibility;
}
