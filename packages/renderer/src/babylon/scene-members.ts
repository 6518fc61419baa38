import type { AbstractMesh, Light, Node, Scene } from '@babylonjs/core';
import { wrapMethod } from '../planning/wrap-method.js';
import { isLight } from './glow.js';
import { childrenOf, clusterOf, isRoot } from './internals.js';

const LIST_EDITS = [
  'addMesh',
  'removeMesh',
  'addLight',
  'removeLight',
  'addTransformNode',
  'removeTransformNode',
] as const;

/** Nothing tells of a new parent. So each frame looks at the parents of a part of the meshes, and of at least this many. */
const CHECKED_PART = 1 / 60;
const MIN_CHECKED = 64;

const isMesh = (node: Node): node is AbstractMesh => 'getBoundingInfo' in node;

/** Whether a node is a bone. No scene lists one, though a mesh may be attached to it. */
export const isBone = (node: Node): boolean => 'getSkeleton' in node;

function topOf(node: Node): Node {
  return node.parent && !isBone(node) ? topOf(node.parent) : node;
}

/**
 * Which nodes are in a scene. Babylon draws from flat lists, and not from the tree: a mesh that is removed keeps its parent
 * and is not drawn, and the children of a node that is removed still are.
 */
export class SceneMembers {
  /** Counts the nodes that were added or removed. */
  version = 0;
  readonly #isListed = new WeakMap<Node, boolean>();
  /** The nodes that were added or removed since `#outerRoots` was brought up to date. */
  readonly #edited = new Set<Node>();
  readonly #outerRoots = new Set<Node>();
  /** The frame in which parents were last checked, and the mesh that is next. */
  #checkedAt = -1;
  #nextChecked = 0;

  constructor(readonly scene: Scene) {}

  /** Starts to follow the scene, and returns the functions that end that. Its own observables tell of a new mesh too late. */
  watch(): (() => void)[] {
    const { scene } = this;
    for (const node of [...scene.meshes, ...scene.lights]) {
      this.#isListed.set(node, true);
      if (node.parent) this.#edited.add(node);
    }
    const observer = scene.onAfterRenderObservable.add(() => this.#findOuterRoots());
    const stops = LIST_EDITS.map((name) =>
      wrapMethod(scene, name, (node: Node) => this.#noteEdit(node, name === 'removeTransformNode'), 'after'),
    );
    return [...stops, () => observer.remove()];
  }

  #noteEdit(node: Node, isRemovedTransform: boolean): void {
    if (!node) return;
    if (isRemovedTransform) this.#isListed.set(node, false);
    else this.#isListed.delete(node);
    this.#edited.add(node);
    this.version++;
  }

  /** Whether a node is in the scene. An empty one is until it is removed, since `addMesh` leaves out those of a model. */
  has(node: Node): boolean {
    let isListed = this.#isListed.get(node);
    if (isListed === undefined) {
      const { meshes, lights } = this.scene;
      // What is new is at the end.
      if (isMesh(node)) isListed = meshes.lastIndexOf(node) >= 0;
      else isListed = isLight(node) ? lights.includes(node as Light) : !isBone(node);
      this.#isListed.set(node, isListed);
    }
    return isListed || !!clusterOf(node);
  }

  readonly #holdsMember = (node: Node): boolean =>
    childrenOf(node).some(
      (child) => ((isMesh(child) || isLight(child)) && this.has(child)) || this.#holdsMember(child),
    );

  #checkParent(node: Node): void {
    const top = node.parent && topOf(node);
    if (top && !isRoot(this.scene, top) && !this.#outerRoots.has(top)) this.#edited.add(node);
  }

  /** Notes the lights and some of the meshes that have been put under a bone, or under a node that the scene does not hold. */
  #checkParents(): void {
    const { meshes, lights } = this.scene;
    const count = Math.min(Math.max(meshes.length * CHECKED_PART, MIN_CHECKED), meshes.length);
    for (let i = 0; i < count; i++) this.#checkParent(meshes[this.#nextChecked++ % meshes.length]);
    for (const light of lights) this.#checkParent(light);
  }

  #findOuterRoots(): void {
    if (!this.#edited.size) return;
    const tops = new Set(this.#outerRoots);
    for (const node of this.#edited) tops.add(topOf(node));
    this.#edited.clear();
    this.#outerRoots.clear();
    for (const top of tops) if (!isRoot(this.scene, top) && this.#holdsMember(top)) this.#outerRoots.add(top);
  }

  /** The nodes at the top of a tree that is not among the scene's roots, though a mesh or a light in it is in the scene. */
  get outerRoots(): ReadonlySet<Node> {
    const frame = this.scene.getFrameId();
    if (frame !== this.#checkedAt) this.#checkParents();
    this.#checkedAt = frame;
    // One may have been given a parent.
    if (this.#outerRoots.size)
      for (const top of this.#outerRoots) if (top.parent && !isBone(top)) this.#edited.add(top);
    this.#findOuterRoots();
    return this.#outerRoots;
  }
}
