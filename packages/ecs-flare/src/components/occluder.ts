import type { EntityId } from 'bitecs';
import type { Mat4, Vec3 } from '../checks/arguments.js';
import type { ColorInput } from '../data/color.js';
import type { Bounds } from '../geometry/box.js';
import type { FlareView } from '../views/view.js';
import type { AlphaMask, Mesh } from './resources.js';
import type { FlareComponent } from './table.js';

/** The fields of an `Occluder`. It needs `mesh`, or `draw` with `bounds`. */
export interface OccluderOptions {
  /** From `createMesh`. */
  mesh?: Mesh | null;
  /**
   * The faces that hide. The front is where a triangle's corners run counter-clockwise, with right-handed axes in the
   * mesh's own space; a mirroring matrix keeps it. Default `both`.
   */
  side?: 'both' | 'front' | 'back';
  /** Stands in for `mesh` from `lowDetailDistance` on. It must lie within the same bounds. Default none. */
  lowDetailMesh?: Mesh | null;
  /** From the eye to the occluder's origin, in world units. Default 0: always. */
  lowDetailDistance?: number;
  /** World units. Default [0, 0, 0]. */
  position?: Vec3;
  /** A unit quaternion x, y, z, w. Default none. */
  rotation?: ArrayLike<number>;
  /** May be negative or uneven. Default [1, 1, 1]. */
  scale?: Vec3;
  /** Local to world, in place of `position`, `rotation` and `scale`. */
  matrix?: Mat4;
  /** The local box that holds the occluder. Default null: the mesh's own. */
  bounds?: Bounds | null;
  /** The part of the light that each face stops, 0 to 1. Default 1. */
  opacity?: number;
  /** A colour of at most white that multiplies the light which passes. It needs `opacity` under 1. Default white. */
  tint?: ColorInput;
  /** From `createAlphaMask`, looked up by the mesh's `uvs`. Default none. */
  alphaMask?: AlphaMask | null;
  /** As in glTF: `mask` cuts holes, and with `blend` alpha scales the occluder's effect. Default `mask`. */
  alphaMode?: 'mask' | 'blend';
  /** Alpha below this is a hole, 0 to 1. Default 0.5. */
  alphaCutoff?: number;
  /** It counts in views, and for lights, that have one of these layers. Default all. */
  layers?: number;
  /** Default true. */
  enabled?: boolean;
  /**
   * Draws the occluder into a light's sun map, for texture masking. `getSunCamera` gives the matrices for its arguments.
   * The colour written multiplies the light.
   */
  draw?: ((light: EntityId, view: FlareView) => void) | null;
  /** Called at most once a frame, when a light is about to need the mesh: a place to skin it. It needs `bounds`. */
  refresh?: (() => void) | null;
}

/**
 * The columns of `Occluder`, by entity. They mean what `OccluderOptions` says. After writing one, call
 * `markOccluderChanged`.
 */
export interface OccluderComponent extends FlareComponent {
  /** The mesh's name from `registerNames`. Default empty: none. */
  readonly mesh: string[];
  /** The faces that hide. Default `both`. */
  readonly side: ('both' | 'front' | 'back')[];
  /** The name of the mesh that stands in from `lowDetailDistance` on. Default empty: none. */
  readonly lowDetailMesh: string[];
  /** From the eye to the occluder's origin, in world units. Default 0. */
  readonly lowDetailDistance: number[];
  /** 16 numbers, of which items 12 to 14 are the position. */
  readonly matrix: number[][];
  /** The least x, y, z, then the greatest; or no numbers for the mesh's own. */
  readonly bounds: (readonly number[])[];
  /** The part of the light that each face stops, 0 to 1. Default 1. */
  readonly opacity: number[];
  /** r, g, b. */
  readonly tint: number[][];
  /** The alpha mask's name from `registerNames`. Default empty: none. */
  readonly alphaMask: string[];
  /** Whether alpha cuts holes or scales the occluder's effect. Default `mask`. */
  readonly alphaMode: ('mask' | 'blend')[];
  /** Alpha below this is a hole, 0 to 1. Default 0.5. */
  readonly alphaCutoff: number[];
  /** A 32-bit mask of the views and lights for which the occluder counts. Default -1: all. */
  readonly layers: number[];
  /** 0 or 1. */
  readonly enabled: number[];
  /** The name of the function that draws the occluder into a sun map. Default empty: none. */
  readonly draw: string[];
  /** The name of the function that is called before a light needs the mesh. Default empty: none. */
  readonly refresh: string[];
}
