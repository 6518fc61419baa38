import type { Mesh, Texture } from 'three';
import { type CachedMesh, MAX_BATCHED_TRIANGLES } from '../adapter/mesh-cache.js';
import type { Rule } from '../adapter/rule.js';
import type { Reading } from '../adapter/scene-reader.js';
import { createSurface, type Surface } from '../adapter/surface.js';
import { hasUvs, isDeformed, type Range, readGeometry, readPose, signGeometry } from './geometry.js';
import { transmissionOf } from './internals.js';
import { type AnyMaterial, alphaSourceOf, alphaTextureOf, NOT_RED, readSurface } from './material.js';

import type { RendererFacts } from './renderer-facts.js';

/** Some triangles of a mesh, with their material. `id` tells the parts of one geometry apart. */
export interface Part {
  material: AnyMaterial;
  range: Range;
  id: number;
}

/** Turns parts of meshes into what our batch takes. */
export class BatchParts {
  readonly surface = createSurface();

  constructor(readonly facts: RendererFacts) {}

  #cached(mesh: Mesh, { range, id }: Part, texture: Texture | null, { meshes }: Reading): CachedMesh {
    const deformed = isDeformed(mesh);
    const cached = meshes.get(deformed ? mesh : mesh.geometry, id + (texture ? (texture.id + 1) * 65536 : 0));
    if (!cached.isFirstUse()) return cached;
    if (signGeometry(cached.signature, mesh, range, texture).changed())
      cached.load(() => readGeometry(mesh, range, texture));
    if (deformed) cached.setPose(readPose(mesh));
    return cached;
  }

  /** Whether a part is worth copying: it is not huge, and its vertices have stayed as they are for a while. */
  isStill(mesh: Mesh, { range, id }: Part, { meshes }: Reading): boolean {
    const { index, attributes } = mesh.geometry;
    if (Math.min(range.count, (index ?? attributes.position).count) > MAX_BATCHED_TRIANGLES * 3) return false;
    const { history } = meshes.get(mesh.geometry, id);
    return history.isStill(signGeometry(history.signature, mesh, range, null).changed());
  }

  /**
   * Fills `surface` and returns the part's mesh, or null if the part stops no light or its mask has yet to come. With
   * `exact`, a mask must be up to date.
   */
  read(mesh: Mesh, part: Part, rule: Rule, reading: Reading, exact: boolean): CachedMesh | null {
    const { surface } = this;
    const { material } = part;
    if (!readSurface(material, surface, rule, reading.frontIsCounterClockwise)) return null;
    const wanted = alphaTextureOf(material, rule);
    const texture = wanted && hasUvs(mesh.geometry, wanted) ? wanted : null;
    const source = texture && alphaSourceOf(this.facts, material, texture, exact);
    surface.alphaMask = texture && source && reading.masks.get(texture, source, exact);
    surface.layers = mesh.layers.mask;
    // A solid card would flash the flare off while its leaves load.
    if ((exact ? wanted : texture) && !surface.alphaMask) return null;
    return this.#cached(mesh, part, texture, reading);
  }

  /** After `read`: the same for the opaque places that a `transmissionMap` leaves in glass. */
  readFrames(mesh: Mesh, part: Part, rule: Rule, reading: Reading): CachedMesh | null {
    const texture = part.material.transmissionMap;
    if (!transmissionOf(part.material) || !texture || rule.asOriginal || rule.opacity !== undefined) return null;
    const source = hasUvs(mesh.geometry, texture) && alphaSourceOf(this.facts, part.material, texture, false);
    const alphaMask = source && reading.masks.get(texture, { ...source, channels: NOT_RED }, false);
    if (!alphaMask) return null;
    Object.assign(this.surface, { alphaMask, opacity: 1, alphaMode: 'blend' } satisfies Partial<Surface>);
    return this.#cached(mesh, part, texture, reading);
  }
}
