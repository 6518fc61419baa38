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
}

/** The filter of an occluder with the defaults. */
export const OPAQUE: Filter = { isOpaque: true, passes: /* @__PURE__ */ new Float64Array(3), alphaCutoff: 0.5 };

/** What the methods read of an occluder. */
export interface Blocker {
  readonly entity: EntityId;
  filter: Filter;
  alphaMask: { readonly data: AlphaMaskData } | null;
  /** Called with a light and the view. */
  draw: ((light: EntityId, view: never) => void) | null;
  /** The stamp of its last change. */
  changedAt: number;
}

/** The occluders that `cullOccluders` kept, light after light. */
export interface RenderList {
  count: number;
  readonly occluders: Blocker[];
  /** Each entry's mesh at the detail that its distance asks for. */
  readonly meshes: (MeshShape | null)[];
  /** Each entry's `FRUSTUM`, in the occluder's local space. */
  frustums: Float64Array;
}
