import type { AbstractMesh, Camera, Mesh, SubMesh } from '@babylonjs/core';
import { FoundInstances, type Instances } from '../adapter/instances.js';
import { type CachedMesh, MAX_BATCHED_TRIANGLES } from '../adapter/mesh-cache.js';
import { type PartReader, routePart } from '../adapter/occluder-policy.js';
import { PlainTwins } from '../adapter/plain-twins.js';
import type { Candidate } from '../adapter/scene-reader.js';
import { createSphere, Hull, isFlat } from '../adapter/spheres.js';
import { createSurface } from '../adapter/surface.js';
import { isSizedInPixels, levelOf, type MeshBounds } from './bounds.js';
import type { Drawn } from './draw-tiles.js';
import { hasUvs, isDeformed, readGeometry, readPose, signGeometry } from './geometry.js';
import { thinInstancesOf } from './internals.js';
import { type AnyMaterial, alphaSourceOf, alphaTextureOf, readSurface } from './material.js';
import { hidesNothing, isPlain, isStock } from './paths.js';
import { isOpaque, isSky, shellOf } from './sky.js';

/** The facts of the node that is being read. */
interface Facts extends Candidate<Drawn> {
  shown: AbstractMesh;
  /** The mesh that has its vertices. */
  mesh: Mesh;
  instances: Instances | null;
}

/** A submesh, with its place among its mesh's and its material. */
interface Part {
  subMesh: SubMesh;
  index: number;
  material: AnyMaterial;
}

/** Sends each submesh of a mesh that lies before a light down one of the two paths. */
export class OccluderReader implements PartReader<Part, Facts> {
  readonly originalCastsRays = true;
  readonly #surface = createSurface();
  readonly #found = new FoundInstances();
  readonly #twins = new PlainTwins();
  readonly #hull = new Hull();
  readonly #sphere = createSphere();

  constructor(readonly bounds: MeshBounds) {}

  writesDepth({ material }: Part): boolean {
    return !material.disableDepthWrite;
  }

  hidesNothing({ material }: Part, facts: Facts): boolean {
    return hidesNothing(material, facts.mesh) || isSky(material, facts);
  }

  surroundsEye({ material }: Part, facts: Facts): boolean {
    return isOpaque(material, facts.mesh) && !!shellOf(facts);
  }

  isGlass({ material }: Part): boolean {
    return !!material.subSurface?.isRefractionEnabled;
  }

  countTriangles({ subMesh }: Part): number {
    return (subMesh.indexCount || subMesh.verticesCount) / 3;
  }

  #cacheOf({ mesh, reading }: Facts, index: number, textureId: number): CachedMesh {
    const owner = isDeformed(mesh) || mesh.subMeshes.length > 1 ? mesh : (mesh.geometry as object);
    return reading.meshes.get(owner, index + textureId * 65536);
  }

  /** Adds a submesh to our batch as its material's fields describe it. With `exact`, its mask must be up to date. */
  #add({ subMesh: part, index, material }: Part, facts: Facts, exact: boolean): boolean {
    const { shown, mesh, instances, rule, entities, reading } = facts;
    const surface = this.#surface;
    if (!readSurface(material, mesh, surface, rule, reading.frontIsCounterClockwise)) return false;
    const wanted = rule.asOriginal ? null : alphaTextureOf(material, mesh);
    const texture = wanted && hasUvs(mesh, wanted) ? wanted : null;
    const source = texture && alphaSourceOf(texture, this.bounds.versions);
    surface.alphaMask = texture && source && reading.masks.get(texture, source, exact);
    // What picks a ray's targets has looked at their layers, if it cares for them.
    surface.layers = rule.asOriginal ? -1 : shown.layerMask;
    // A solid card would flash the flare off while its leaves load.
    if ((exact ? wanted : texture) && !surface.alphaMask) return false;
    const cached = this.#cacheOf(facts, index, texture ? texture.uniqueId + 1 : 0);
    if (cached.isFirstUse()) {
      if (signGeometry(cached.signature, mesh, part, texture, this.bounds.versions).changed()) {
        cached.load(() => readGeometry(mesh, part, texture, this.bounds.versions));
      }
      if (isDeformed(mesh)) cached.setPose(readPose(mesh));
    }
    const world = shown.getWorldMatrix().m;
    if (instances) this.#found.addTo(entities, instances, cached, surface);
    else if (!isFlat(world)) entities.add(cached, surface, world);
    // Without depth, its parent and its group decide whether an instance is a backdrop.
    const isPattern = exact && shown.isAnInstance && mesh.subMeshes.length === 1 && !material.disableDepthWrite;
    if (isPattern && cached.mesh && !instances) this.#twins.note(mesh, mesh, facts, cached, surface);
    return !!cached.mesh;
  }

  #fitsBatch({ subMesh: part, index, material }: Part, facts: Facts): boolean {
    const { shown, mesh, instances } = facts;
    if (!isPlain(material, mesh) || !mesh.getVertexBuffer('position')?.getData()) return false;
    if (instances ? !this.#found.fitsBatch : isFlat(shown.getWorldMatrix().m)) return false;
    if ((part.indexCount || part.verticesCount) > MAX_BATCHED_TRIANGLES * 3) return false;
    const { history } = this.#cacheOf(facts, index, 0);
    return history.isStill(signGeometry(history.signature, mesh, part, null, this.bounds.versions).changed());
  }

  addIfPlain(part: Part, facts: Facts): boolean {
    this.#surface.onlyForRays = false;
    return this.#fitsBatch(part, facts) && this.#add(part, facts, true);
  }

  addApproximation(part: Part, facts: Facts, onlyForRays: boolean): void {
    this.#surface.onlyForRays = onlyForRays;
    this.#add(part, facts, false);
  }

  #draw(parts: SubMesh[], { shown, mesh, instances, sphere, rule, entities }: Facts): void {
    const inPixels = isSizedInPixels(mesh);
    const hasCustomShader = !parts.every((part) => isStock(part.getMaterial() as AnyMaterial, mesh));
    const drawn = {
      shown,
      mesh,
      parts,
      rule,
      draws: parts.length,
      needsPictureScale: inPixels,
      hasCustomShader,
    };
    const isTrusted = !inPixels && !hasCustomShader;
    const world = shown.getWorldMatrix().m;
    if (instances && (isTrusted || !(shown.alwaysSelectAsActiveMesh || inPixels))) {
      if (this.#found.count) entities.draw(drawn, this.#found.hull, shown.layerMask);
    } else if (
      isTrusted &&
      !this.bounds.versions.isWritten(mesh.getVertexBuffer('position')?.getBuffer()) &&
      !isFlat(world)
    ) {
      // For a pane or a floor, a box is far tighter than a sphere.
      const { minimum, maximum } = mesh.getBoundingInfo().boundingBox;
      entities.draw(drawn, { min: minimum.asArray(), max: maximum.asArray() }, shown.layerMask, world);
    } else entities.draw(drawn, this.#hull.clear().add(sphere), shown.layerMask);
  }

  /** Adds the occluders of a mesh or an instance that lies before a light. */
  read(shown: AbstractMesh, eye: Camera, candidate: Candidate<Drawn>): void {
    const { sphere, rule, entities, reading, mayEnclose, admitsCopy } = candidate;
    const mesh = levelOf(shown, eye);
    if (!mesh?.geometry || !mesh.subMeshes) return;
    // An instance has its mesh's material.
    if (shown.isAnInstance && this.#twins.repeat(mesh, mesh, candidate, shown.getWorldMatrix().m, shown.layerMask))
      return;
    const thin = thinInstancesOf(mesh);
    const instances = thin && {
      matrices: this.bounds.versions.contentsOf(thin.buffer) ?? thin.matrixData,
      count: thin.instancesCount,
      owner: thin.buffer,
      version: this.bounds.versions.of(thin.buffer),
      world: shown.getWorldMatrix().m,
      sphere: this.bounds.local(this.#sphere, mesh, true),
    };
    if (instances && !instances.count) return;
    if (instances) this.#found.search(instances, candidate);
    const facts = { shown, mesh, instances, sphere, rule, entities, reading, mayEnclose, admitsCopy };
    const parts = mesh.subMeshes.filter((subMesh, index) => {
      const material = subMesh.getMaterial();
      return material && routePart(this, { subMesh, index, material }, facts);
    });
    if (parts.length) this.#draw(parts, facts);
  }
}
