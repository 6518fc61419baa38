import type { FlareView } from 'ecs-flare';
import { findTile } from '../../planning/tiles.js';
import type { WebGPUFlareRenderer } from '../renderer.js';
import { atlasOf } from './atlas.js';

/** Where a sun map lies in its atlas, in texels from the upper left. */
export interface WebGPUSunMap {
  /** The atlas, which holds the maps of all lights. */
  texture: GPUTexture;
  /** The map's left edge, in texels. */
  x: number;
  /** The map's top edge, in texels. */
  y: number;
  /** The map's width and height, in texels. */
  size: number;
}

/** The map that the view's last measurement drew for a visibility index, to show while debugging. Null if none was drawn. */
export function getSunMap(renderer: WebGPUFlareRenderer, view: FlareView, index: number): WebGPUSunMap | null {
  const { gpu } = renderer;
  const found = gpu && findTile(view.frame, index, (maps) => atlasOf(gpu, maps));
  return found && { texture: found.atlas.surface.texture, x: found.x, y: found.y, size: found.size };
}

/** Inside an occluder's `draw`: the pass to draw into, with a pipeline on `occluderTarget`. Do not end it. */
export function getOccluderPass(renderer: WebGPUFlareRenderer): GPURenderPassEncoder {
  const { gpu } = renderer;
  if (!gpu?.occluderPass) throw new Error("ecs-flare: getOccluderPass only works inside an occluder's draw function.");
  return gpu.occluderPass;
}
