import type { AbstractMesh, Material, Mesh, Node, RectAreaLight, SpotLight, Vector3 } from '@babylonjs/core';
import type { Air } from 'ecs-flare';
import { IDENTITY, SPHERE } from 'ecs-flare/internal';
import { readEmission } from '../adapter/emission.js';
import { copyColor, copyVector } from '../adapter/engine-vectors.js';
import { type LightState, shapeAsPanel } from '../adapter/light-state.js';
import { readSkySun } from '../adapter/sky-sun.js';
import { createSphere, moveSphere } from '../adapter/spheres.js';
import type { BufferVersions } from './buffer-versions.js';
import { brightestMaterialOf, extentOf } from './glow.js';

/** The fields of a `SkyMaterial`, from @babylonjs/materials. */
export interface SkyMaterial extends Material, Air {
  useSunPosition: boolean;
  sunPosition: Vector3;
  inclination: number;
  azimuth: number;
  up: Vector3;
}

/** Whether something is a `SkyMaterial`. */
export const isSkyMaterial = (value: unknown): value is SkyMaterial =>
  (value as Material | null)?.getClassName?.() === 'SkyMaterial';

/** Reads the sun of a sky, and returns false once it has set. */
export function readSky(sky: SkyMaterial, state: LightState): boolean {
  const { useSunPosition, sunPosition, inclination, azimuth, up } = sky;
  // The material works its `sunPosition` out as it is drawn, which is a frame late, so only a tilted sky takes that.
  if (useSunPosition || up.x || up.z || up.y < 0) copyVector(state.toLight, sunPosition);
  else {
    const [theta, phi] = [Math.PI * (inclination - 0.5), 2 * Math.PI * (azimuth - 0.5)];
    state.toLight.splice(0, 3, Math.cos(phi) * Math.cos(theta), -Math.sin(theta), Math.sin(phi) * Math.cos(theta));
  }
  return readSkySun(state, up, sky);
}

const sphere = /* @__PURE__ */ createSphere();
const linear = { r: 0, g: 0, b: 0 };

/** A mesh's light is the sphere around its vertices, in the colour of its most emissive material. */
function readMesh(mesh: AbstractMesh, own: ArrayLike<number>, state: LightState): void {
  moveSphere(sphere, own, mesh.getWorldMatrix().m);
  for (let i = 0; i < 3; i++) state.position[i] = sphere[i];
  state.radius = sphere[SPHERE.radius] || state.radius;
  state.form = 'ball';
  const material = brightestMaterialOf(mesh);
  const color = material?.emissiveColor;
  if (!color) return;
  // A standard material's colours are display values.
  const power = material.getClassName() === 'StandardMaterial' ? 2.2 : 1;
  linear.r = color.r ** power;
  linear.g = color.g ** power;
  linear.b = color.b ** power;
  readEmission(state, mesh, linear, material.emissiveIntensity ?? 1);
}

/** It has no rotation of its own, and turns with its parent. */
function readAreaLight({ parent, position, width, height }: RectAreaLight, state: LightState): void {
  const m = parent?.getWorldMatrix().m ?? IDENTITY;
  for (let i = 0; i < 3; i++)
    state.position[i] = m[i] * position.x + m[4 + i] * position.y + m[8 + i] * position.z + m[12 + i];
  shapeAsPanel(state, m, width, height);
}

/** Reads a light or a mesh, or any other node as a white point light that would shine along its -z. */
export function readLight(node: Node, state: LightState, versions: BufferVersions): void {
  const { color } = state;
  const kind = node.getClassName();
  state.layers = (node as AbstractMesh).layerMask ?? -1;
  if (!kind.endsWith('Light')) {
    const world = node.getWorldMatrix().m;
    for (let i = 0; i < 3; i++) {
      state.position[i] = world[12 + i];
      state.toLight[i] = world[8 + i];
    }
    // What shows through fog flares through it too.
    const { applyFog, material } = node as Mesh;
    if (applyFog === false || material?.fogEnabled === false) state.fogDistance = 0;
    const extent = extentOf(node, versions);
    if (extent) readMesh(node as AbstractMesh, extent.sphere, state);
    return;
  }
  const light = node as SpotLight;
  const hasParent = light.computeTransformedInformation?.();
  const position = hasParent ? light.transformedPosition : light.position;
  const direction = hasParent ? light.transformedDirection : light.direction;
  copyColor(color, light.diffuse);
  state.intensity = light.intensity;
  state.isEmissive = kind === 'RectAreaLight';
  if (position) copyVector(state.position, position);
  if (kind === 'RectAreaLight') readAreaLight(node as RectAreaLight, state);
  if (kind !== 'SpotLight' && kind !== 'DirectionalLight' && kind !== 'HemisphericLight') return;
  state.type = kind === 'SpotLight' ? 'spot' : 'directional';
  // A hemispheric light's direction points at the sky, and the others' where they shine.
  copyVector(state.toLight, direction);
  if (kind !== 'HemisphericLight') for (let i = 0; i < 3; i++) state.toLight[i] *= -1;
  if (kind !== 'SpotLight') return;
  state.outerConeDeg = Math.min(Math.max((light.angle * 90) / Math.PI, 0), 180) || 0;
  state.innerConeDeg = Math.max((light.innerAngle * 90) / Math.PI, 0) || 0;
}

/** After `readLight`: keeps only what a `LensFlareSystem` takes from its emitter, which is its place. */
export function readEmitter(node: Node, state: LightState): void {
  if ((node as Partial<SpotLight>).position) state.type = 'point';
  if (extentOf(node)) {
    const origin = node.getWorldMatrix().m.slice(12, 15);
    state.radius += Math.hypot(...state.position.map((part, i) => part - origin[i]));
    state.position.splice(0, 3, ...origin);
  }
  state.intensity = state.color[0] = state.color[1] = state.color[2] = 1;
  state.fogDistance = 0;
}
