// The ways into the frame of a WebGLRenderer that its documentation does not promise.

import type { Layers, Material, Object3D, Scene, WebGLRenderer } from 'three';
import type { Listed } from '../hosts/scene-reader.js';

interface Item {
  object: object;
  material: object;
  groupOrder: number;
  renderOrder: number;
}

/** What three is about to draw. */
export interface RenderList {
  opaque: Item[];
  transmissive: Item[];
  transparent: Item[];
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

/**
 * Call it from a scene's `onBeforeRender`. `listen` then gets the render's list while it is empty, and how many renders
 * this one is inside of.
 */
export function onRenderList(
  renderer: WebGLRenderer,
  scene: Scene,
  listen: (list: RenderList, depth: number) => void,
): void {
  afterNextCall(renderer.renderLists, 'get', (list: RenderList, [listed, depth]) => {
    if (listed === scene) listen(list, depth as number);
  });
}

/** Runs `listen` when a list is full and in its order. */
export const whenSorted = (renderer: WebGLRenderer, list: RenderList, listen: () => void): void =>
  afterNextCall(list, renderer.sortObjects ? 'sort' : 'finish', listen);

/**
 * Has `turn` called for each eye after all of a sorted list up to `renderOrder`, whatever sort the game uses. That is
 * inside the scene's pass, before any resolve or tone map. It rides on three's test of an item's layers, so nothing is
 * drawn and the scene holds nothing of ours.
 */
export function takeTurn(list: RenderList, renderOrder: number, turn: (eyeLayers: Layers) => void): void {
  const test = (layers: Layers): boolean => {
    turn(layers);
    return false;
  };
  const later: Item[] = [];
  const isLater = (item: Item): boolean => (item.groupOrder || item.renderOrder) > renderOrder;
  for (const items of renderOrder < Infinity ? [list.opaque, list.transparent] : []) {
    let kept = 0;
    for (const item of items) {
      if (isLater(item)) later.push(item);
      else items[kept++] = item;
    }
    items.length = kept;
  }
  list.transparent.push({ object: { layers: { test } }, material: {}, groupOrder: 0, renderOrder }, ...later);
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
      for (let i = 0; i < items.length; i++) visit(items[i].object as Object3D);
    }
  },
});

/** How many items of a list have a material. */
export function usersOf({ opaque, transparent }: RenderList, material: Material): number {
  return (material.transparent ? transparent : opaque).reduce((sum, item) => sum + +(item.material === material), 0);
}

const standIns = /* @__PURE__ */ new WeakMap<Object3D, Object3D>();

/**
 * three uploads an object's buffers and bones only when it lists the object. This is a likeness that it never culls and
 * never draws, to put among a scene's children while the list is filled.
 */
export function standInFor(object: Object3D): Object3D {
  const standIn =
    standIns.get(object) ??
    Object.create(object, {
      visible: { value: true },
      frustumCulled: { value: false },
      children: { value: [] },
      layers: { value: { test: () => true } },
      material: { value: { visible: false } },
      addEventListener: { value: object.addEventListener.bind(object) },
      hasEventListener: { value: object.hasEventListener.bind(object) },
    });
  standIns.set(object, standIn);
  return standIn;
}
