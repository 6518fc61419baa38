import { CPU_RESULT } from '../../device/cpu-result.js';
import { determinantOf } from '../../geometry/determinant.js';
import { BODY, DISC } from '../../geometry/disc.js';
import { FRUSTUM, SHAPED_CAMERA, SUN_CAMERA, toLocalFrustum } from '../../geometry/frustum.js';
import { type MeshData, PATCH_TRIANGLES, patchTree } from '../../geometry/mesh.js';
import { sampleMask } from '../../geometry/sample-mask.js';
import type { ListedOccluder } from '../../views/render-list.js';
import type { FlareView } from '../../views/view.js';

/** A face this close to a lamp's surface, in squared radii, is its bulb. The GPU uses the same number. */
const BULB = 1.002;

/**
 * The rays of one light. They walk each mesh's tree together, as one packet, and a triangle is then tested against
 * only those rays that pass through its bounds.
 */
export class RayGrid {
  readonly #size: number;
  /** 1 for each ray that meets the disc, else 0. */
  readonly #weights: Float64Array;
  /** The r, g, b that each ray still carries. */
  readonly #light: Float64Array;
  /** Of each corner: x, y and w, where the grid spans -w to w; then its distance along the axis. */
  readonly #corners = new Float64Array(12);
  /** Of each corner: the plane through the eye and the opposite edge. */
  readonly #planes = new Float64Array(9);
  /** The light's frustum in the space of the occluder that is being tested. */
  readonly #frustum = new Float64Array(FRUSTUM.stride);
  /** As in the light's `SHAPED_CAMERA`. */
  readonly #toBox = new Float64Array(9);
  readonly #uv = new Float64Array(2);
  readonly #result = new Float64Array(CPU_RESULT.stride);

  constructor(size: number) {
    const half = size / 2;
    this.#size = size;
    this.#light = new Float64Array(size * size * 3);
    this.#weights = new Float64Array(size * size).map((_, ray) => {
      const distance = Math.hypot((ray % size) + 0.5 - half, Math.floor(ray / size) + 0.5 - half);
      return distance < half ? 1 : 0;
    });
  }

  /**
   * @internal Casts the rays of the light in a slot against the entries of a view's render list from `first` up to `end`.
   * Returns a `CPU_RESULT`, which the next cast overwrites.
   */
  cast(
    { renderList, sunCameras }: Pick<FlareView, 'renderList' | 'sunCameras'>,
    slot: number,
    first: number,
    end: number,
  ): Float64Array {
    const camera = slot * SUN_CAMERA.stride;
    for (let i = 0; i < 9; i++)
      this.#toBox[i] = sunCameras.shaped[slot * SHAPED_CAMERA.stride + SHAPED_CAMERA.toBox + i];
    this.#light.fill(1);
    for (let entry = first; entry < end; entry++) {
      const mesh = renderList.meshes[entry];
      if (!mesh) continue;
      const occluder = renderList.occluders[entry];
      toLocalFrustum(this.#frustum, sunCameras.records, camera, occluder.matrix);
      const culledFaces = occluder.filter.side * Math.sign(determinantOf(this.#frustum, FRUSTUM.toX));
      const tree = patchTree(mesh);
      const found = tree.query(this.#frustum, 0);
      for (let i = 0; i < found; i++) {
        const start = tree.found[i] * PATCH_TRIANGLES * 3;
        const stop = Math.min(start + PATCH_TRIANGLES * 3, mesh.triangles.length);
        for (let index = start; index < stop; index += 3) {
          this.#project(mesh, index);
          if (this.#winding() * culledFaces <= 0) this.#rasterize(sunCameras.records, camera, occluder, mesh, index);
        }
      }
    }
    return this.#sum();
  }

  #project({ positions, triangles }: MeshData, index: number): void {
    const f = this.#frustum;
    const corners = this.#corners;
    for (let i = 0; i < 3; i++) {
      const vertex = triangles[index + i] * 3;
      for (let axis = 0; axis < 3; axis++) {
        const row = FRUSTUM.toX + axis * 4;
        corners[i * 4 + (axis === 2 ? 3 : axis)] =
          f[row] * positions[vertex] +
          f[row + 1] * positions[vertex + 1] +
          f[row + 2] * positions[vertex + 2] +
          f[row + 3];
      }
      corners[i * 4 + 2] = f[FRUSTUM.width] + f[FRUSTUM.slope] * corners[i * 4 + 3];
    }
    for (let i = 0; i < 3; i++) {
      const a = ((i + 1) % 3) * 4;
      const b = ((i + 2) % 3) * 4;
      this.#planes[i * 3] = corners[a + 1] * corners[b + 2] - corners[a + 2] * corners[b + 1];
      this.#planes[i * 3 + 1] = corners[a + 2] * corners[b] - corners[a] * corners[b + 2];
      this.#planes[i * 3 + 2] = corners[a] * corners[b + 1] - corners[a + 1] * corners[b];
    }
  }

  /** Above 0 if the eye sees the projected triangle run counter-clockwise. */
  #winding(): number {
    return this.#planes[0] * this.#corners[0] + this.#planes[1] * this.#corners[1] + this.#planes[2] * this.#corners[2];
  }

  /** The first (`side` -1) or last (`side` 1) column or row that the triangle can reach. */
  #reach(axis: number, side: number): number {
    const corners = this.#corners;
    let most = -Infinity;
    for (let at = 0; at < 12; at += 4) {
      // A corner behind the eye projects to the wrong side, so the triangle may reach anywhere.
      most = Math.max(most, corners[at + 2] > 0 ? (side * corners[at + axis]) / corners[at + 2] : 1);
    }
    return Math.floor(((Math.max(-1, Math.min(0.999999, side * most)) + 1) * this.#size) / 2) | 0;
  }

  #rasterize(
    cameras: Float64Array,
    camera: number,
    occluder: ListedOccluder,
    { uvs, triangles }: MeshData,
    index: number,
  ): void {
    const size = this.#size;
    const corners = this.#corners;
    const planes = this.#planes;
    const uv = this.#uv;
    const { alphaMask } = occluder;
    const { passes, alphaCutoff } = occluder.filter;
    const distance = cameras[camera + SUN_CAMERA.distance];
    const radius = cameras[camera + SUN_CAMERA.radius];
    const perZoom = 1 / cameras[camera + SUN_CAMERA.zoom];
    const isBox = cameras[camera + SUN_CAMERA.disc + DISC.body] === BODY.box;
    const toBox = this.#toBox;
    const frustum = this.#frustum;
    // Outside the sphere, a point is in front of it when it is nearer than the circle where rays graze it.
    const grazed = frustum[FRUSTUM.slope] && radius ? distance - (radius * radius) / distance : distance;
    const front = Math.min(grazed, frustum[FRUSTUM.far]);
    const left = this.#reach(0, -1);
    const right = this.#reach(0, 1);
    for (let row = this.#reach(1, -1), top = this.#reach(1, 1); row <= top; row++) {
      const y = (row * 2 + 1) / size - 1;
      for (let column = left; column <= right; column++) {
        const x = (column * 2 + 1) / size - 1;
        let a = planes[0] * x + planes[1] * y + planes[2];
        let b = planes[3] * x + planes[4] * y + planes[5];
        let c = planes[6] * x + planes[7] * y + planes[8];
        const sum = a + b + c;
        a /= sum;
        b /= sum;
        c /= sum;
        if (!(a >= 0 && b >= 0 && c >= 0)) continue;
        const z = a * corners[3] + b * corners[7] + c * corners[11];
        const w = (frustum[FRUSTUM.width] + frustum[FRUSTUM.slope] * z) * perZoom;
        if (
          !(z > frustum[FRUSTUM.near] && z < front) ||
          (x * x + y * y) * w * w + (z - distance) ** 2 <= radius * radius * BULB
        )
          continue;
        let isInBox = isBox;
        for (let i = 0; isInBox && i < 9; i += 3) {
          const along = (toBox[i] * x + toBox[i + 1] * y) * w + toBox[i + 2] * (z - distance);
          isInBox = Math.abs(along) <= radius;
        }
        if (isInBox) continue;
        let coverage = 1;
        if (alphaMask && uvs) {
          for (let i = 0; i < 2; i++) {
            uv[i] =
              a * uvs[triangles[index] * 2 + i] +
              b * uvs[triangles[index + 1] * 2 + i] +
              c * uvs[triangles[index + 2] * 2 + i];
          }
          sampleMask(alphaMask.data, uv);
          coverage = alphaCutoff < 0 ? uv[0] : uv[0] < alphaCutoff ? 0 : 1;
        }
        const ray = (row * size + column) * 3;
        for (let i = 0; i < 3; i++) this.#light[ray + i] *= 1 + (passes[i] - 1) * coverage;
      }
    }
  }

  #sum(): Float64Array {
    const result = this.#result.fill(0);
    const size = this.#size;
    const light = this.#light;
    const { tint, visible, centre } = CPU_RESULT;
    let total = 0;
    for (let ray = 0; ray < size * size; ray++) {
      const weight = this.#weights[ray];
      const passed = weight * Math.max(light[ray * 3], light[ray * 3 + 1], light[ray * 3 + 2]);
      total += weight;
      for (let i = 0; i < 3; i++) result[tint + i] += weight * light[ray * 3 + i];
      result[visible] += passed;
      result[centre] += passed * (((ray % size) * 2 + 1) / size - 1);
      result[centre + 1] += passed * ((Math.floor(ray / size) * 2 + 1) / size - 1);
    }
    const brightest = Math.max(result[tint], result[tint + 1], result[tint + 2]);
    if (!brightest) return result;
    for (let i = 0; i < 3; i++) result[tint + i] /= brightest;
    result[centre] /= result[visible];
    result[centre + 1] /= result[visible];
    result[visible] /= total;
    return result;
  }
}
