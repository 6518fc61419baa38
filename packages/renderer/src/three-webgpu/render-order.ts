import type { Camera, Group, Object3D } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { type Draw, keepBack } from './internals.js';
import type { SideRender } from './side-render.js';

/** As three sorts: by the order of the nearest group, and if that is 0 by the object's own. */
function orderOf(object: Object3D): number {
  let group = object.parent;
  while (group && !(group as Group).isGroup) group = group.parent;
  return group?.renderOrder || object.renderOrder;
}

/** Keeps back the draws of the render under way that go over the flares. Returns the function that then makes them. */
export function deferDrawsAbove(
  renderer: WebGPURenderer,
  side: SideRender,
  camera: Camera,
  renderOrder: number,
): () => void {
  const deferred: Draw[] = [];
  keepBack(renderer, (object) => orderOf(object) > renderOrder, deferred);
  return () => {
    if (!deferred.length) return;
    side.run(camera, false, () => {
      for (const draw of deferred) side.draw(...draw);
    });
  };
}
