import type { EntityId } from 'bitecs';
import type { AlphaMaskData } from '../geometry/alpha-mask.js';
import type { MeshShape } from '../geometry/mesh.js';

/** What a face does to the light that meets it. */
export interface Filter {
  readonly isOpaque: boolean;
  /** The r, g, b that it lets through. */
  readonly passes: Float64Array;
  /** Alpha below this is a hole; -1 when alpha blends. */
  readonly alphaCutoff: number;
  /** The faces that count: 1 those whose front is toward the eye, -1 the others, 0 all. */
  readonly side: number;
}

/** The filter of an occluder with the defaults. */
export const OPAQUE: Filter = {
  isOpaque: true,
  passes: /* @__PURE__ */ new Float64Array(3),
  alphaCutoff: 0.5,
  side: 0,
};

/** As an occluder's `draw`: an engine draws it into an engine tile, which the device multiplies into the sun map. */
export const DRAWN_BY_ENGINE = (): void => undefined;

/** As an occluder's `draw`: its mesh stands in for such an occluder, and only ray casting sees it. */
export const ONLY_FOR_RAYS = (): void => undefined;

/** What the methods read of an occluder. */
export interface ListedOccluder {
  readonly entity: EntityId;
  readonly slot: number;
  /** The same list as in its column. */
  matrix: number[];
  /** Its bounds, in local space. */
  box: Float64Array;
  filter: Filter;
  alphaMask: { readonly data: AlphaMaskData } | null;
  /** Called with a light and the view. */
  draw: ((light: EntityId, view: never) => void) | null;
  /** The tick of its last change. */
  changedAt: number;
}

/** The occluders that `cullOccluders` kept, light after light. */
export interface RenderList {
  count: number;
  /** The tick at which it was filled. */
  culledAt: number;
  /** True if an occluder in it has a `refresh`, so that it is filled again in each frame. */
  hasRefresh: boolean;
  readonly occluders: ListedOccluder[];
  /** Each entry's mesh at the detail that its distance asks for. */
  readonly meshes: (MeshShape | null)[];
  /** How each entry's box lies to its light's frustum: `TOUCHES`, `SPANS` or `COVERS`. */
  overlaps: Uint8Array;
}
