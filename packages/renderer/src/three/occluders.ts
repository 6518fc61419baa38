import { SPHERE } from 'ecs-flare/internal';
import {
  BackSide,
  type BatchedMesh,
  type BufferGeometry,
  type InstancedMesh,
  Matrix4,
  type Mesh,
  type Object3D,
  type ShaderMaterial,
  Sphere,
  Vector3,
} from 'three';
import { FoundInstances, type Instances } from '../adapter/instances.js';
import type { CachedMesh } from '../adapter/mesh-cache.js';
import type { OccluderEntities } from '../adapter/occluder-entities.js';
import { type PartReader, routePart } from '../adapter/occluder-policy.js';
import type { Rule } from '../adapter/rule.js';
import type { Reading } from '../adapter/scene-reader.js';
import { createSphere, Hull, isFlat } from '../adapter/spheres.js';
import { BatchParts, type Part } from './batch-parts.js';
import { boundGeometry, growLocally, widthInPixels } from './bounds.js';
import type { DrawnObject } from './drawn-object.js';
import { type Range, versionOf } from './geometry.js';
import { isUnlit, shapeOfGeometry } from './glow.js';
import { instancesOf, transmissionOf } from './internals.js';
import { skyUniformsOf } from './lights.js';
import { type AnyMaterial, isFatLine } from './material.js';
import { hasKnownInstances, hidesNothing, isPlainMaterial, isPlainMesh, isStockShader, writesDepth } from './paths.js';
import type { RendererFacts } from './renderer-facts.js';

const WHOLE: Range = { start: 0, count: Infinity };

type Sync = OccluderEntities<DrawnObject>;

/** Sends each part of an object that lies before a light down one of the two paths. */
export class OccluderReader implements PartReader<Part> {
  readonly originalCastsRays = false;
  readonly #facts: RendererFacts;
  readonly #batch: BatchParts;
  readonly #found = new FoundInstances();
  readonly #hull = new Hull();
  readonly #sphere = createSphere();
  readonly #matrix = new Matrix4();
  readonly #eye = new Vector3();
  readonly #batchSphere = new Sphere();
  /** What is being read. */
  #mesh!: Mesh;
  #rule!: Rule;
  #sync!: Sync;
  #reading!: Reading;
  #instances: Instances | null = null;

  constructor(facts: RendererFacts) {
    this.#facts = facts;
    this.#batch = new BatchParts(facts);
  }

  #boxOf(geometry: BufferGeometry): NonNullable<BufferGeometry['boundingBox']> {
    if (!geometry.boundingBox) geometry.computeBoundingBox();
    return geometry.boundingBox as NonNullable<BufferGeometry['boundingBox']>;
  }

  hidesOriginal({ material }: Part): boolean {
    return writesDepth(material);
  }

  hidesNothing({ material }: Part): boolean {
    return hidesNothing(material);
  }

  isOpaque({ material }: Part): boolean {
    return !material.transparent;
  }

  writesDepth({ material }: Part): boolean {
    return writesDepth(material);
  }

  looksLikeSky({ material }: Part): boolean {
    const mesh = this.#mesh;
    const { uniforms } = material as Partial<ShaderMaterial>;
    if (uniforms && (uniforms.tCube || uniforms.tEquirect || skyUniformsOf(mesh))) return true;
    if (!mesh.isMesh || shapeOfGeometry(mesh.geometry) !== 'ball' || !isUnlit(material)) return false;
    const { center, radius } = mesh.geometry.boundingSphere as Sphere;
    return this.#localEye().distanceTo(center) < radius / 2;
  }

  #localEye(): Vector3 {
    const eye = this.#eye.fromArray(this.#reading.view.camera.inverse, 12);
    return eye.applyMatrix4(this.#matrix.copy(this.#mesh.matrixWorld).invert());
  }

  isGlass({ material }: Part): boolean {
    return transmissionOf(material) > 0;
  }

  countTriangles({ range }: Part): number {
    const { isMesh, geometry } = this.#mesh;
    return isMesh ? Math.min(range.count, (geometry.index ?? geometry.attributes.position)?.count ?? 0) / 3 : 0;
  }

  surroundsEye({ material }: Part): boolean {
    const mesh = this.#mesh;
    if (!mesh.isMesh || this.#instances) return false;
    const box = this.#boxOf(mesh.geometry);
    // One that its shader carries along with the eye has no culling, and may stand anywhere.
    if (!mesh.frustumCulled && material.side === BackSide) return true;
    const isSolid = box.min.x < box.max.x && box.min.y < box.max.y && box.min.z < box.max.z;
    return isSolid && box.containsPoint(this.#localEye());
  }

  #place(cached: CachedMesh | null): void {
    if (!cached) return;
    const { surface } = this.#batch;
    if (this.#instances) this.#found.addTo(this.#sync, this.#instances, cached, surface);
    else if (!isFlat(this.#mesh.matrixWorld.elements)) this.#sync.add(cached, surface, this.#mesh.matrixWorld.elements);
  }

  addApproximation(part: Part, onlyForRays: boolean): void {
    const mesh = this.#mesh;
    if (!mesh.isMesh || isFatLine(part.material) || !mesh.geometry.attributes.position?.array) return;
    this.#batch.surface.onlyForRays = onlyForRays;
    this.#place(this.#batch.read(mesh, part, this.#rule, this.#reading, false));
    this.#place(this.#batch.readFrames(mesh, part, this.#rule, this.#reading));
  }

  addIfPlain(part: Part): boolean {
    const mesh = this.#mesh;
    if (!isPlainMesh(mesh) || !isPlainMaterial(part.material) || this.#facts.clips(mesh, part.material)) return false;
    if (this.#instances ? !this.#found.fitsBatch : isFlat(mesh.matrixWorld.elements)) return false;
    if (!mesh.geometry.attributes.position?.array || !this.#batch.isStill(mesh, part, this.#reading)) return false;
    this.#batch.surface.onlyForRays = false;
    const cached = this.#batch.read(mesh, part, this.#rule, this.#reading, true);
    this.#place(cached);
    return !!cached?.mesh;
  }

  /** Returns true if the engine has to draw the part. */
  #route(part: Part): boolean {
    return !!part.material?.visible && routePart(this, part, this.#rule, this.#reading);
  }

  /** Returns true if the engine has to draw it, which it does as a whole. */
  #routeBatched(batch: BatchedMesh): boolean {
    const list = instancesOf(batch);
    const material = batch.material as AnyMaterial;
    if (!list) return material.visible && !hidesNothing(material);
    const matrices = new Float64Array(16);
    const instances = { matrices, count: 1, world: batch.matrixWorld.elements, sphere: this.#sphere };
    this.#instances = instances;
    let isDrawn = false;
    for (let i = 0; i < list.length; i++) {
      const { active, visible, geometryIndex: id } = list[i];
      const bounds = active && visible && batch.getBoundingSphereAt(id, this.#batchSphere);
      if (!bounds) continue;
      bounds.center.toArray(instances.sphere);
      instances.sphere[SPHERE.radius] = bounds.radius;
      batch.getMatrixAt(i, this.#matrix).toArray(matrices);
      if (!this.#found.search(instances, this.#reading.broadPhase).count) continue;
      const part = { material, range: batch.getGeometryRangeAt(id) ?? WHOLE, id: id + 1 };
      if (isDrawn) this.addApproximation(part, true);
      else if (this.#route(part)) {
        isDrawn = true;
        // What our batch has taken so far would count twice.
        this.#sync.undo();
        if (!this.#reading.hasRays) break;
      }
    }
    return isDrawn;
  }

  /** False if none of a mesh's instances lies before a light. */
  #findInstances(mesh: InstancedMesh): boolean {
    const { instanceMatrix } = mesh;
    const sphere = growLocally(boundGeometry(this.#sphere, mesh.geometry), mesh);
    const count = Math.min(mesh.count, instanceMatrix.count);
    const { array: matrices, version } = instanceMatrix;
    this.#instances = { matrices, count, world: mesh.matrixWorld.elements, sphere, owner: instanceMatrix, version };
    if (this.#found.search(this.#instances, this.#reading.broadPhase).count) return true;
    // A shader may move them, and the game says so by turning culling off.
    return !mesh.frustumCulled && ![mesh.material].flat().every(isStockShader);
  }

  #draw(parts: Part[], sphere: Float64Array): void {
    const mesh = this.#mesh;
    const { material } = parts[0];
    const isQuadCloud = 'isInstancedBufferGeometry' in mesh.geometry && mesh.geometry.attributes.position?.count <= 6;
    const needsPictureScale = widthInPixels(mesh, material) > 0 || (isQuadCloud && !isStockShader(material));
    const hasCustomShader = !parts.every(({ material }) => isStockShader(material));
    const drawn = { object: mesh, parts, rule: this.#rule, draws: parts.length, needsPictureScale, hasCustomShader };
    const { mask } = mesh.layers;
    const isStock = isPlainMesh(mesh) && !hasCustomShader;
    if (hasKnownInstances(mesh) && (mesh.frustumCulled || isStock)) this.#sync.draw(drawn, this.#found.hull, mask);
    else if (
      isStock &&
      !this.#instances &&
      !versionOf(mesh.geometry.attributes.position) &&
      !isFlat(mesh.matrixWorld.elements)
    ) {
      // For a pane or a floor, a box is far tighter than a sphere.
      const { min, max } = this.#boxOf(mesh.geometry);
      this.#sync.draw(drawn, { min: min.toArray(), max: max.toArray() }, mask, mesh.matrixWorld.elements);
    } else this.#sync.draw(drawn, this.#hull.clear().add(sphere), mask);
  }

  /** Adds the occluders of an object whose `sphere` lies before a light. */
  read(object: Object3D, sphere: Float64Array, rule: Rule, sync: Sync, reading: Reading): void {
    // three's own lens flare is a mesh that draws by itself.
    if ('isLensflare' in object || 'isLensflareMesh' in object) return;
    const mesh = object as Mesh;
    const { material, geometry } = mesh;
    this.#mesh = mesh;
    this.#rule = rule;
    this.#sync = sync;
    this.#reading = reading;
    this.#instances = null;
    if (hasKnownInstances(mesh) && !this.#findInstances(mesh as InstancedMesh)) return;
    if (Array.isArray(material)) {
      const parts = geometry.groups.map((range, i) => ({
        material: material[range.materialIndex ?? 0],
        range,
        id: i + 1,
      }));
      const drawn = parts.filter((part) => this.#route(part));
      if (drawn.length) this.#draw(drawn, sphere);
      return;
    }
    const part = { material, range: WHOLE, id: 0 };
    const isDrawn = (mesh as BatchedMesh).isBatchedMesh ? this.#routeBatched(mesh as BatchedMesh) : this.#route(part);
    if (isDrawn) this.#draw([part], sphere);
  }
}
