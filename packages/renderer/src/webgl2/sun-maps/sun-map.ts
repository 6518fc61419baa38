import type { FlareView } from 'ecs-flare';
import { findTile } from '../../planning/tiles.js';
import type { FlareRenderer } from '../renderer.js';
import { atlasOf } from './atlas.js';

/** Where a sun map lies in its atlas, in texels. */
export interface SunMap {
  /** The atlas, which holds the maps of all lights. */
  texture: WebGLTexture;
  /** The map's left edge, in texels. */
  x: number;
  /** The map's bottom edge, in texels. */
  y: number;
  /** The map's width and height, in texels. */
  size: number;
}

/**
 * The map that the view's last measurement drew for a visibility index, to show while debugging. Null if none was
 * drawn, which `textureMask({ keepMaps: true })` prevents, or if another view has been measured since.
 */
export function getSunMap(renderer: FlareRenderer, view: FlareView, index: number): SunMap | null {
  const { gpu } = renderer;
  const found = gpu && findTile(view.frame, index, (maps) => atlasOf(gpu, maps));
  return found && { texture: found.atlas.surface.texture, x: found.x, y: found.y, size: found.size };
}
