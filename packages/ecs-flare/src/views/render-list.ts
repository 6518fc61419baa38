import type { OccluderRecord } from '../components/occluder.js';
import type { Mesh } from '../geometry/mesh.js';

/** The occluders that culling kept, light after light. */
export interface RenderList {
  count: number;
  readonly occluders: OccluderRecord[];
  /** Each entry's mesh at the detail that its distance asks for. */
  readonly meshes: (Mesh | null)[];
  /** Each entry's sun frustum in the occluder's local space. */
  frustums: Float64Array;
}
