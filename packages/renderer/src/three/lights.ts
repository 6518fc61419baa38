import type { DirectionalLight, Light, Mesh, MeshBasicMaterial, Object3D, SpotLight } from 'three';
import type { LightState } from '../adapter/light-entity.js';

/** Reads a light, or any other object as a white point light. A mesh's light is as large as the mesh. */
export function readLight(node: Object3D, state: LightState): void {
  const { position, toLight, color } = state;
  const world = node.matrixWorld.elements;
  for (let i = 0; i < 3; i++) position[i] = world[12 + i];
  state.layers = node.layers.mask;
  if ((node as Mesh).isMesh) {
    const { geometry } = node as Mesh;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    const sphere = geometry.boundingSphere;
    if (sphere && sphere.radius > 0) {
      state.radius = (sphere.center.length() + sphere.radius) * node.matrixWorld.getMaxScaleOnAxis();
    }
  }
  // What shows through fog flares through it too.
  if ((node as Mesh<never, MeshBasicMaterial>).material?.fog === false) state.fogDistance = 0;
  const light = node as Light;
  if (!light.isLight) return;
  light.color.toArray(color);
  state.intensity = light.intensity;
  if ('isSunLight' in light) {
    // Its position is its direction.
    state.type = 'directional';
    for (let i = 0; i < 3; i++) toLight[i] = world[12 + i];
  }
  const spot = light as SpotLight;
  if (!spot.isSpotLight && !(light as DirectionalLight).isDirectionalLight) return;
  state.type = spot.isSpotLight ? 'spot' : 'directional';
  for (let i = 0; i < 3; i++) toLight[i] = world[12 + i] - spot.target.matrixWorld.elements[12 + i];
  if (!spot.isSpotLight) return;
  state.outerConeDeg = Math.min(Math.max((spot.angle * 180) / Math.PI, 0), 180) || 0;
  state.innerConeDeg = state.outerConeDeg * Math.min(Math.max(1 - spot.penumbra, 0), 1) || 0;
}
