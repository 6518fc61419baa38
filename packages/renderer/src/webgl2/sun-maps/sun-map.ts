import type { FlareView } from 'ecs-flare';
import type { FlareRenderer } from '../renderer.js';
import { atlasOf } from './atlas.js';

/** Where a sun map lies in its atlas, in texels. */
export interface SunMap {
  texture: WebGLTexture;
  x: number;
  y: number;
  size: number;
}

/**
 * The map that the view's last measurement drew for a visibility index, to show while debugging. Null if none was
 * drawn, which `textureMask({ keepMaps: true })` prevents, or if another view has been measured since.
 */
export function getSunMap(renderer: FlareRenderer, view: FlareView, index: number): SunMap | null {
  const { gpu } = renderer;
  for (const pass of view.frame.passes.slice(0, view.frame.passCount)) {
    if (!gpu || pass.kind !== 'occlusion') continue;
    const { lights, count, mapSize: size } = pass.batch;
    const tile = lights.findIndex((light, i) => i < count && light.slot === index);
    const { surface, rows, holds } = atlasOf(gpu, pass.batch);
    if (tile < 0 || holds !== pass.batch) continue;
    return { texture: surface.texture, x: Math.floor(tile / rows) * size, y: (tile % rows) * size, size };
  }
  return null;
}
