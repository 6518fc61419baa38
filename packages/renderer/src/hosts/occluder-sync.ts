import { addEntity, type EntityId, removeEntity } from 'bitecs';
import { type AlphaMask, addOccluder, type Flares, type Mat4, type Mesh, setOccluder, setTransform } from 'ecs-flare';
import type { CachedMesh } from './mesh-cache.js';

/** How one part of an engine's mesh stops light. The adapter fills one of these and reuses it. */
export interface Surface {
  opacity: number;
  tint: number[];
  alphaMask: AlphaMask | null;
  alphaMode: 'mask' | 'blend';
  alphaCutoff: number;
  layers: number;
}

/** An opaque surface. */
export const createSurface = (): Surface => ({
  opacity: 1,
  tint: [1, 1, 1],
  alphaMask: null,
  alphaMode: 'mask',
  alphaCutoff: 0.5,
  layers: -1,
});

/** Sets a surface's tint to the hue of a colour. How much light passes is the opacity's business. */
export function setTint({ tint }: Surface, { r, g, b }: { r: number; g: number; b: number }): void {
  const brightest = Math.max(r, g, b);
  tint[0] = brightest > 0 ? Math.max(r, 0) / brightest : 1;
  tint[1] = brightest > 0 ? Math.max(g, 0) / brightest : 1;
  tint[2] = brightest > 0 ? Math.max(b, 0) / brightest : 1;
}

/** One entity, and what it was last given. */
interface Placed extends Surface, Pick<CachedMesh, 'mesh' | 'bounds' | 'refresh'> {
  entity: EntityId;
}

/** The entities of one of the engine's objects: one for each part and instance. */
export class OccluderSync {
  readonly placed: Placed[] = [];
  readonly #flares: Flares;
  #count = 0;

  constructor(flares: Flares) {
    this.#flares = flares;
  }

  /** Adds the next occluder of this frame. */
  add({ mesh, bounds, refresh }: CachedMesh, surface: Surface, m: Mat4): void {
    // Games hide things by scaling them to nothing, which is no fault to report.
    const determinant =
      m[0] * (m[5] * m[10] - m[6] * m[9]) + m[1] * (m[6] * m[8] - m[4] * m[10]) + m[2] * (m[4] * m[9] - m[5] * m[8]);
    if (!mesh || determinant === 0 || (refresh && !bounds)) return;
    const flares = this.#flares;
    const old: Placed | undefined = this.placed[this.#count];
    const { tint } = surface;
    const isSame =
      old?.mesh === mesh &&
      old.bounds === bounds &&
      old.opacity === surface.opacity &&
      old.alphaMask === surface.alphaMask &&
      old.alphaMode === surface.alphaMode &&
      old.alphaCutoff === surface.alphaCutoff &&
      old.layers === surface.layers &&
      old.tint[0] === tint[0] &&
      old.tint[1] === tint[1] &&
      old.tint[2] === tint[2];
    if (!isSame) {
      const options = { ...surface, tint: [...tint], mesh: mesh as Mesh, bounds, refresh };
      const entity = old ? old.entity : addEntity(flares.world);
      (old ? setOccluder : addOccluder)(flares, entity, options);
      this.placed[this.#count] = { ...options, entity };
    }
    setTransform(flares, this.placed[this.#count++].entity, m);
  }

  /** Removes the entities that this frame did not add. */
  finish(): void {
    while (this.placed.length > this.#count) removeEntity(this.#flares.world, (this.placed.pop() as Placed).entity);
    this.#count = 0;
  }
}
