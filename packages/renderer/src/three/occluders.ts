import { type BatchedMesh, type InstancedMesh, Matrix4, type Mesh, type Object3D, Sphere } from 'three';
import { copyVector } from '../adapter/engine-vectors.js';
import { FoundInstances, type Instances } from '../adapter/instances.js';
import type { CachedMesh } from '../adapter/mesh-cache.js';
import { type PartReader, routePart } from '../adapter/occluder-policy.js';
import { PlainTwins } from '../adapter/plain-twins.js';
import type { Candidate } from '../adapter/scene-reader.js';
import { createSphere, Hull, isFlat } from '../adapter/spheres.js';
import { BatchParts, type Part } from './batch-parts.js';
import { boundGeometry, copySphere, fitBounds, growLocally, widthInPixels } from './bounds.js';
import type { DrawnObject } from './drawn-object.js';
import { type Range, versionOf } from './geometry.js';
import { instancesOf, transmissionOf } from './internals.js';
import { type AnyMaterial, isFatLine } from './material.js';
import { hasKnownInstances, hidesNothing, isPlainMaterial, isPlainMesh, isStockShader, writesDepth } from './paths.js';
import type { RendererFacts } from './renderer-facts.js';
import { isOpaque, isSky, shellOf } from './sky.js';

const WHOLE: Range = { start: 0, count: Infinity };

/** The facts of the object that is being read. */
interface Facts extends Candidate<DrawnObject> {
  mesh: Mesh;
  instances: Instances | null;
}

/** Sends each part of an object that lies before a light down one of the two paths. */
export class OccluderReader implements PartReader<Part, Facts> {
  readonly originalCastsRays = false;
  readonly #renderer: RendererFacts;
  readonly #batch: BatchParts;
  readonly #found = new FoundInstances();
  readonly #twins = new PlainTwins();
  readonly #hull = new Hull();
  readonly #sphere = createSphere();
  readonly #matrix = new Matrix4();
  readonly #batchSphere = new Sphere();

  constructor(renderer: RendererFacts) {
    this.#renderer = renderer;
    this.#batch = new BatchParts(renderer);
  }

  writesDepth({ material }: Part): boolean {
    return writesDepth(material);
  }

  hidesNothing({ material }: Part, facts: Facts): boolean {
    return hidesNothing(material) || isSky(facts.mesh, material, facts);
  }

  surroundsEye({ material }: Part, facts: Facts): boolean {
    return isOpaque(material) && !!shellOf(facts.mesh, facts);
  }

  isGlass({ material }: Part): boolean {
    return transmissionOf(material) > 0;
  }

  countTriangles({ range }: Part, { mesh: { isMesh, geometry } }: Facts): number {
    return isMesh ? Math.min(range.count, (geometry.index ?? geometry.attributes.position)?.count ?? 0) / 3 : 0;
  }

  #place(cached: CachedMesh | null, { mesh, instances, entities }: Facts): void {
    if (!cached) return;
    const { surface } = this.#batch;
    if (instances) this.#found.addTo(entities, instances, cached, surface);
    else if (!isFlat(mesh.matrixWorld.elements)) entities.add(cached, surface, mesh.matrixWorld.elements);
  }

  addApproximation(part: Part, facts: Facts, onlyForRays: boolean): void {
    const { mesh, rule, reading } = facts;
    if (!mesh.isMesh || isFatLine(part.material) || !mesh.geometry.attributes.position?.array) return;
    this.#batch.surface.onlyForRays = onlyForRays;
    this.#place(this.#batch.read(mesh, part, rule, reading, false), facts);
    this.#place(this.#batch.readFrames(mesh, part, rule, reading), facts);
  }

  addIfPlain(part: Part, facts: Facts): boolean {
    const { mesh, instances, rule, reading } = facts;
    if (!isPlainMesh(mesh) || !isPlainMaterial(part.material) || this.#renderer.clips(mesh, part.material))
      return false;
    if (instances ? !this.#found.fitsBatch : isFlat(mesh.matrixWorld.elements)) return false;
    if (!mesh.geometry.attributes.position?.array || !this.#batch.isStill(mesh, part, reading)) return false;
    this.#batch.surface.onlyForRays = false;
    const cached = this.#batch.read(mesh, part, rule, reading, true);
    this.#place(cached, facts);
    if (!cached?.mesh) return false;
    // Without depth, the order of drawing decides whether a mesh is a backdrop.
    if (part.range === WHOLE && writesDepth(part.material))
      this.#twins.note(mesh.geometry, part.material, facts, cached, this.#batch.surface);
    return true;
  }

  /** Returns true if the engine has to draw the part. */
  #route(part: Part, facts: Facts): boolean {
    return !!part.material?.visible && routePart(this, part, facts);
  }

  /** Returns true if the engine has to draw it, which it does as a whole. */
  #routeBatched(batch: BatchedMesh, facts: Facts): boolean {
    const list = instancesOf(batch);
    const material = batch.material as AnyMaterial;
    if (!list) return material.visible && !hidesNothing(material);
    const matrices = new Float64Array(16);
    const instances = { matrices, count: 1, world: batch.matrixWorld.elements, sphere: this.#sphere };
    const ofInstance = { ...facts, instances };
    let isDrawn = false;
    for (let i = 0; i < list.length; i++) {
      const { active, visible, geometryIndex: id } = list[i];
      const bounds = active && visible && batch.getBoundingSphereAt(id, this.#batchSphere);
      if (!bounds) continue;
      copySphere(instances.sphere, bounds);
      matrices.set(batch.getMatrixAt(i, this.#matrix).elements);
      if (!this.#found.search(instances, facts).count) continue;
      const part = { material, range: batch.getGeometryRangeAt(id) ?? WHOLE, id: id + 1 };
      if (isDrawn) this.addApproximation(part, ofInstance, true);
      else if (this.#route(part, ofInstance)) {
        isDrawn = true;
        // What our batch has taken so far would count twice.
        facts.entities.undo();
        if (!facts.reading.hasRays) break;
      }
    }
    return isDrawn;
  }

  #instancesOf(mesh: InstancedMesh): Instances {
    const { instanceMatrix: owner, matrixWorld } = mesh;
    const sphere = growLocally(boundGeometry(this.#sphere, mesh.geometry), mesh);
    const count = Math.min(mesh.count, owner.count);
    return { matrices: owner.array, count, world: matrixWorld.elements, sphere, owner, version: owner.version };
  }

  #draw(parts: Part[], { mesh, instances, sphere, rule, entities }: Facts): void {
    const { geometry, matrixWorld, layers } = mesh;
    const { material } = parts[0];
    const isQuadCloud = 'isInstancedBufferGeometry' in mesh.geometry && mesh.geometry.attributes.position?.count <= 6;
    const needsPictureScale = widthInPixels(mesh, material) > 0 || (isQuadCloud && !isStockShader(material));
    const hasCustomShader = !parts.every(({ material }) => isStockShader(material));
    const drawn = { object: mesh, parts, rule, draws: parts.length, needsPictureScale, hasCustomShader };
    const isStock = isPlainMesh(mesh) && !hasCustomShader;
    const isSingle = !instances && !('isBatchedMesh' in mesh);
    if (instances && (mesh.frustumCulled || isStock)) entities.draw(drawn, this.#found.hull, layers.mask);
    else if (isStock && isSingle && !versionOf(geometry.attributes.position) && !isFlat(matrixWorld.elements)) {
      // For a pane or a floor, a box is far tighter than a sphere.
      const { min, max } = fitBounds(geometry).boundingBox;
      entities.draw(drawn, { min: copyVector([], min), max: copyVector([], max) }, layers.mask, matrixWorld.elements);
    } else entities.draw(drawn, this.#hull.clear().add(sphere), layers.mask);
  }

  /** Adds a single mesh that is like one before it, and returns whether it is. */
  #repeatTwin(mesh: Mesh, candidate: Candidate<DrawnObject>): boolean {
    const { geometry, material, matrixWorld, layers } = mesh;
    if (Array.isArray(material) || 'isInstancedMesh' in mesh || 'isBatchedMesh' in mesh) return false;
    if (!isPlainMesh(mesh) || this.#renderer.clips(mesh, material)) return false;
    return this.#twins.repeat(geometry, material, candidate, matrixWorld.elements, layers.mask);
  }

  /** Adds the occluders of an object that lies before a light. */
  read(object: Object3D, candidate: Candidate<DrawnObject>): void {
    const { sphere, rule, entities, reading, mayEnclose, admitsCopy } = candidate;
    // three's own lens flare is a mesh that draws by itself.
    if ('isLensflare' in object || 'isLensflareMesh' in object) return;
    const mesh = object as Mesh;
    if (this.#repeatTwin(mesh, candidate)) return;
    const { material, geometry } = mesh;
    const instances = hasKnownInstances(mesh) ? this.#instancesOf(mesh as InstancedMesh) : null;
    const isMissed = instances && !this.#found.search(instances, candidate).count;
    // A shader may move instances, and the game says so by turning culling off.
    if (isMissed && (mesh.frustumCulled || [material].flat().every(isStockShader))) return;
    const facts = { mesh, instances, sphere, rule, entities, reading, mayEnclose, admitsCopy };
    if (Array.isArray(material)) {
      const drawn = geometry.groups
        .map((range, i) => ({ material: material[range.materialIndex ?? 0], range, id: i + 1 }))
        .filter((part) => this.#route(part, facts));
      if (drawn.length) this.#draw(drawn, facts);
      return;
    }
    const part = { material, range: WHOLE, id: 0 };
    const batch = mesh as BatchedMesh;
    if (batch.isBatchedMesh ? this.#routeBatched(batch, facts) : this.#route(part, facts)) this.#draw([part], facts);
  }
}
