import type { AbstractMesh, Mesh, Node, SpotLight } from '@babylonjs/core';
import type { LightState } from '../adapter/light-entity.js';

const reaches = /* @__PURE__ */ new WeakMap<object, number>();

/** From a mesh's origin to its farthest vertex. Babylon's own sphere is the one around the box, and so too large. */
function reachOf(mesh: Mesh): number {
  if (!mesh.geometry) return 0;
  let reach = reaches.get(mesh.geometry);
  if (reach === undefined) {
    const at = mesh.getVerticesData('position') ?? [];
    reach = 0;
    for (let i = 0; i < at.length; i += 3) reach = Math.max(reach, Math.hypot(at[i], at[i + 1], at[i + 2]));
    reaches.set(mesh.geometry, reach);
  }
  return reach;
}

/** Reads a light, or any other node as a white point light. A mesh's light is as large as the mesh. */
export function readLight(node: Node, state: LightState): void {
  const { color } = state;
  const kind = node.getClassName();
  state.layers = (node as AbstractMesh).layerMask ?? -1;
  if (!kind.endsWith('Light')) {
    const world = node.getWorldMatrix().m;
    for (let i = 0; i < 3; i++) state.position[i] = world[12 + i];
    // What shows through fog flares through it too.
    const { applyFog, material } = node as Mesh;
    if (applyFog === false || material?.fogEnabled === false) state.fogDistance = 0;
    const reach = reachOf(node as Mesh);
    if (reach)
      state.radius = reach * Math.max(...[0, 4, 8].map((at) => Math.hypot(world[at], world[at + 1], world[at + 2])));
    return;
  }
  const light = node as SpotLight;
  const hasParent = light.computeTransformedInformation?.();
  const position = hasParent ? light.transformedPosition : light.position;
  const direction = hasParent ? light.transformedDirection : light.direction;
  light.diffuse.toArray(color);
  state.intensity = light.intensity;
  position?.toArray(state.position);
  if (kind !== 'SpotLight' && kind !== 'DirectionalLight' && kind !== 'HemisphericLight') return;
  state.type = kind === 'SpotLight' ? 'spot' : 'directional';
  // A hemispheric light's direction points at the sky, and the others' where they shine.
  direction.toArray(state.toLight);
  if (kind !== 'HemisphericLight') for (let i = 0; i < 3; i++) state.toLight[i] *= -1;
  if (kind !== 'SpotLight') return;
  state.outerConeDeg = Math.min(Math.max((light.angle * 90) / Math.PI, 0), 180) || 0;
  state.innerConeDeg = Math.max((light.innerAngle * 90) / Math.PI, 0) || 0;
}

/** After `readLight`: keeps only what a `LensFlareSystem` takes from its emitter, which is its place. */
export function readEmitter(node: Node, state: LightState): void {
  if ((node as Partial<SpotLight>).position) state.type = 'point';
  state.intensity = state.color[0] = state.color[1] = state.color[2] = 1;
  state.fogDistance = 0;
}
