import type { AbstractMesh, Camera, Mesh, SubMesh } from '@babylonjs/core';
import { SPHERE } from 'ecs-flare/internal';
import * as mat4 from '#mat4';
import { FoundInstances, type Instances } from '../adapter/instances.js';
import { type CachedMesh, MAX_BATCHED_TRIANGLES } from '../adapter/mesh-cache.js';
import type { OccluderEntities } from '../adapter/occluder-entities.js';
import { type PartReader, routePart } from '../adapter/occluder-policy.js';
import type { Rule } from '../adapter/rule.js';
import type { Reading } from '../adapter/scene-reader.js';
import { createSphere, Hull, isFlat } from '../adapter/spheres.js';
import { createSurface } from '../adapter/surface.js';
import { isSizedInPixels, levelOf, type MeshBounds } from './bounds.js';
import type { Drawn } from './draw-tiles.js';
import { hasUvs, isDeformed, readGeometry, readPose, signGeometry } from './geometry.js';
import { extentOf, isUnlit } from './glow.js';
import { thinInstancesOf } from './internals.js';
import { type AnyMaterial, alphaSourceOf, alphaTextureOf, readSurface } from './material.js';
import { hidesNothing, isPlain, isStock } from './paths.js';
import { panoramaOf } from './scene-sun.js';

type Sync = OccluderEntities<Drawn>;

/** A submesh, with its place among its mesh's and its material. */
interface Part {
  subMesh: SubMesh;
  index: number;
  material: AnyMaterial;
}

/** Sends each submesh of a mesh that lies before a light down one of the two paths. */
export class OccluderReader implements PartReader<Part> {
  readonly originalCastsRays = true;
  readonly #surface = createSurface();
  readonly #found = new FoundInstances();
  readonly #hull = new Hull();
  readonly #sphere = createSphere();
  /** What is being read: the node, and the mesh that has its vertices. */
  #shown!: AbstractMesh;
  #mesh!: Mesh;
  #rule!: Rule;
  #sync!: Sync;
  #reading!: Reading;
  #instances: Instances | null = null;

  constructor(readonly bounds: MeshBounds) {}

  hidesOriginal(): boolean {
    return this.#shown.isBlocker && !!this.#shown.material;
  }

  hidesNothing({ material }: Part): boolean {
    return hidesNothing(material, this.#mesh);
  }

  isOpaque({ material }: Part): boolean {
    return !material.needAlphaBlendingForMesh(this.#mesh);
  }

  writesDepth({ material }: Part): boolean {
    return !material.disableDepthWrite;
  }

  looksLikeSky({ material }: Part): boolean {
    if (/^(Sky|Background)Material$/.test(material.getClassName()) || panoramaOf(material)) return true;
    const extent = isUnlit(material) && extentOf(this.#mesh);
    const eye = extent && extent.shape === 'ball' && this.#localEye();
    return (
      !!eye && Math.hypot(...eye.map((part, axis) => part - extent.sphere[axis])) < extent.sphere[SPHERE.radius] / 2
    );
  }

  #localEye(): number[] | null {
    const toLocal = mat4.invert([], this.#shown.getWorldMatrix().m as unknown as number[]);
    return toLocal && (mat4.multiply([], toLocal, this.#reading.view.camera.inverse) as number[]).slice(12, 15);
  }

  isGlass({ material }: Part): boolean {
    return !!material.subSurface?.isRefractionEnabled;
  }

  countTriangles({ subMesh }: Part): number {
    return (subMesh.indexCount || subMesh.verticesCount) / 3;
  }

  surroundsEye(): boolean {
    const eye = !this.#instances && this.#localEye();
    if (!eye) return false;
    const { minimum, maximum } = this.#mesh.getBoundingInfo().boundingBox;
    return minimum.asArray().every((least, axis) => least < eye[axis] && eye[axis] < maximum.asArray()[axis]);
  }

  #cacheOf(index: number, textureId: number): CachedMesh {
    const mesh = this.#mesh;
    const owner = isDeformed(mesh) || mesh.subMeshes.length > 1 ? mesh : (mesh.geometry as object);
    return this.#reading.meshes.get(owner, index + textureId * 65536);
  }

  /** Adds a submesh to our batch as its material's fields describe it. With `exact`, its mask must be up to date. */
  #add({ subMesh: part, index, material }: Part, exact: boolean): boolean {
    const [mesh, surface, reading] = [this.#mesh, this.#surface, this.#reading];
    if (!readSurface(material, mesh, surface, this.#rule, reading.frontIsCounterClockwise)) return false;
    const wanted = this.#rule.asOriginal ? null : alphaTextureOf(material, mesh);
    const texture = wanted && hasUvs(mesh, wanted) ? wanted : null;
    const source = texture && alphaSourceOf(texture, reading.view.frame.number);
    surface.alphaMask = texture && source && reading.masks.get(texture, source, exact);
    surface.layers = this.#shown.layerMask;
    // A solid card would flash the flare off while its leaves load.
    if ((exact ? wanted : texture) && !surface.alphaMask) return false;
    const cached = this.#cacheOf(index, texture ? texture.uniqueId + 1 : 0);
    if (cached.isFirstUse()) {
      if (signGeometry(cached.signature, mesh, part, texture, this.bounds.versions).changed()) {
        cached.load(() => readGeometry(mesh, part, texture));
      }
      if (isDeformed(mesh)) cached.setPose(readPose(mesh));
    }
    const world = this.#shown.getWorldMatrix().m;
    if (this.#instances) this.#found.addTo(this.#sync, this.#instances, cached, surface);
    else if (!isFlat(world)) this.#sync.add(cached, surface, world);
    return !!cached.mesh;
  }

  #fitsBatch({ subMesh: part, index, material }: Part): boolean {
    const mesh = this.#mesh;
    if (!isPlain(material, mesh) || !mesh.getVertexBuffer('position')?.getData()) return false;
    if (this.#instances ? !this.#found.fitsBatch : isFlat(this.#shown.getWorldMatrix().m)) return false;
    if ((part.indexCount || part.verticesCount) > MAX_BATCHED_TRIANGLES * 3) return false;
    const { history } = this.#cacheOf(index, 0);
    return history.isStill(signGeometry(history.signature, mesh, part, null, this.bounds.versions).changed());
  }

  addIfPlain(part: Part): boolean {
    this.#surface.onlyForRays = false;
    return this.#fitsBatch(part) && this.#add(part, true);
  }

  addApproximation(part: Part, onlyForRays: boolean): void {
    this.#surface.onlyForRays = onlyForRays;
    this.#add(part, false);
  }

  #draw(parts: SubMesh[], sphere: Float64Array): void {
    const [shown, mesh] = [this.#shown, this.#mesh];
    const inPixels = isSizedInPixels(mesh);
    const hasCustomShader = !parts.every((part) => isStock(part.getMaterial() as AnyMaterial, mesh));
    const drawn = {
      shown,
      mesh,
      parts,
      rule: this.#rule,
      draws: parts.length,
      needsPictureScale: inPixels,
      hasCustomShader,
    };
    const isTrusted = !inPixels && !hasCustomShader;
    const world = shown.getWorldMatrix().m;
    if (this.#instances && (isTrusted || !(shown.alwaysSelectAsActiveMesh || inPixels))) {
      if (this.#found.count) this.#sync.draw(drawn, this.#found.hull, shown.layerMask);
    } else if (isTrusted && !this.bounds.versions.of(mesh.getVertexBuffer('position')?.getBuffer()) && !isFlat(world)) {
      // For a pane or a floor, a box is far tighter than a sphere.
      const { minimum, maximum } = mesh.getBoundingInfo().boundingBox;
      this.#sync.draw(drawn, { min: minimum.asArray(), max: maximum.asArray() }, shown.layerMask, world);
    } else this.#sync.draw(drawn, this.#hull.clear().add(sphere), shown.layerMask);
  }

  /** Adds the occluders of a mesh or an instance whose `sphere` lies before a light. */
  read(shown: AbstractMesh, eye: Camera, sphere: Float64Array, rule: Rule, sync: Sync, reading: Reading): void {
    const mesh = levelOf(shown, eye);
    if (!mesh?.geometry || !mesh.subMeshes) return;
    this.#shown = shown;
    this.#mesh = mesh;
    this.#rule = rule;
    this.#sync = sync;
    this.#reading = reading;
    const thin = thinInstancesOf(mesh);
    this.#instances = thin && {
      matrices: thin.matrixData,
      count: thin.instancesCount,
      owner: thin.buffer,
      version: this.bounds.versions.of(thin.buffer),
      world: shown.getWorldMatrix().m,
      sphere: this.bounds.local(this.#sphere, mesh, true),
    };
    if (this.#instances && !this.#instances.count) return;
    if (this.#instances) this.#found.search(this.#instances, reading.broadPhase);
    const parts = mesh.subMeshes.filter((subMesh, index) => {
      const material = subMesh.getMaterial();
      return material && routePart(this, { subMesh, index, material }, rule, reading);
    });
    if (parts.length) this.#draw(parts, sphere);
  }
}
