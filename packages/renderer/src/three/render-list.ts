// The ways into the frame of a WebGLRenderer that its documentation does not promise.

import type { Layers, Material, Object3D, Scene, WebGLRenderer } from 'three';
import type { Listed } from '../adapter/scene-reader.js';

/** One draw of a list. */
export interface ListItem {
  object: object;
  material: object;
  groupOrder: number;
  renderOrder: number;
}

/** What three is about to draw. */
export interface RenderList {
  opaque: ListItem[];
  transmissive: ListItem[];
  transparent: ListItem[];
  finish(): void;
  sort(...args: unknown[]): void;
}

/** Runs `after` once, when the next call of an object's method has returned. */
function afterNextCall<Owner, Result>(
  owner: Owner,
  key: keyof Owner,
  after: (result: Result, args: unknown[]) => void,
): void {
  const original = owner[key] as (...args: unknown[]) => Result;
  owner[key] = ((...args: unknown[]): Result => {
    owner[key] = original as never;
    const result = original.apply(owner, args);
    after(result, args);
    return result;
  }) as never;
}

/** Call it from a scene's `onBeforeRender`. `listen` then gets the render's list while it is empty. */
export function onRenderList(renderer: WebGLRenderer, scene: Scene, listen: (list: RenderList) => void): void {
  afterNextCall(renderer.renderLists, 'get', (list: RenderList, [listed]) => {
    if (listed === scene) listen(list);
  });
}

/** Runs `listen` when a list is full and in its order. */
export const whenSorted = (renderer: WebGLRenderer, list: RenderList, listen: () => void): void =>
  afterNextCall(list, renderer.sortObjects ? 'sort' : 'finish', listen);

/**
 * Has `listen` called for each eye after all that a sorted list holds so far, whatever sort the game uses. That is inside
 * the scene's pass, so a multisampled target is neither loaded nor resolved again. It rides on three's test of an item's
 * layers, and draws nothing.
 */
export function appendCallback(list: RenderList, listen: (eyeLayers: Layers) => void): void {
  const test = (layers: Layers): boolean => {
    listen(layers);
    return false;
  };
  list.transparent.push({ object: { layers: { test } }, material: {}, groupOrder: 0, renderOrder: 0 });
}

/** How many items' matrices are read ahead of their visits. */
const PREFETCH_COUNT = 64;

/** Takes what `prefetchMatrices` reads, so that the compiler keeps those reads. */
const prefetched = /* @__PURE__ */ new Float64Array(1);

/**
 * Brings the matrices of the next items into the processor's cache. A list is sorted by depth, so its objects lie all over
 * the memory. In a loop this short the waits for them overlap, where each visit would wait in turn.
 */
function prefetchMatrices(items: readonly ListItem[], first: number): void {
  const end = Math.min(first + PREFETCH_COUNT, items.length);
  let sum = 0;
  for (let i = first; i < end; i++) {
    const elements = (items[i].object as Partial<Object3D>).matrixWorld?.elements;
    if (elements) sum += elements[0] + elements[7] + elements[14];
  }
  prefetched[0] = sum;
}

/** The objects of a full list. */
export const objectsOf = ({
  opaque,
  transmissive = [],
  transparent,
}: Pick<RenderList, 'opaque' | 'transparent'> & Partial<RenderList>): Listed<Object3D> => ({
  count: opaque.length + transmissive.length + transparent.length,
  visitAll(visit): void {
    for (const items of [opaque, transmissive, transparent]) {
      for (let i = 0; i < items.length; i++) {
        if (i % PREFETCH_COUNT === 0) prefetchMatrices(items, i);
        visit(items[i].object as Object3D);
      }
    }
  },
});

/** How many items of a list have a material. */
export function usersOf({ opaque, transparent }: RenderList, material: Material): number {
  return (material.transparent ? transparent : opaque).reduce((sum, item) => sum + +(item.material === material), 0);
}
