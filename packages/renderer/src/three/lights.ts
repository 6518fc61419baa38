import { SPHERE } from 'ecs-flare/internal';
import type {
  DirectionalLight,
  Light,
  Mesh,
  MeshBasicMaterial,
  Object3D,
  RectAreaLight,
  ShaderMaterial,
  SpotLight,
  Vector3,
} from 'three';
import { readEmission } from '../adapter/emission.js';
import { copyColor, copyVector } from '../adapter/engine-vectors.js';
import { type LightState, shapeAsPanel } from '../adapter/light-state.js';
import { readSkySun } from '../adapter/sky-sun.js';
import { createSphere } from '../adapter/spheres.js';
import { boundTightly, type Emitting, emissionOf } from './glow.js';

type SkyUniforms = Partial<
  Record<'sunPosition' | 'up' | 'upUniform', { value: Vector3 }> &
    Record<'turbidity' | 'rayleigh' | 'mieCoefficient', { value: number }>
>;

const UP = { x: 0, y: 1, z: 0 };

const sphere = /* @__PURE__ */ createSphere();

/** The uniforms of a `Sky`, also one of drei or three-stdlib, or of a `SkyMesh`. */
export function skyUniformsOf(node: Object3D): SkyUniforms | undefined {
  const uniforms = ('isSkyMesh' in node ? node : (node as Mesh<never, ShaderMaterial>).material?.uniforms) as
    | SkyUniforms
    | undefined;
  return uniforms?.sunPosition && (uniforms.turbidity || uniforms.mieCoefficient) ? uniforms : undefined;
}

/** Reads the sun of a sky, and returns false once it has set. */
export function readSky(uniforms: SkyUniforms, state: LightState): boolean {
  const { sunPosition, up, upUniform = up, turbidity, rayleigh, mieCoefficient } = uniforms;
  if (sunPosition) copyVector(state.toLight, sunPosition.value);
  const air = { turbidity: turbidity?.value, rayleigh: rayleigh?.value, mieCoefficient: mieCoefficient?.value };
  return readSkySun(state, upUniform?.value ?? UP, air);
}

/** A mesh's light is the sphere around its vertices, in the colour of its most emissive material. */
function readMesh(mesh: Mesh, state: LightState): void {
  boundTightly(sphere, mesh);
  if (sphere[SPHERE.radius] > 0) {
    for (let i = 0; i < 3; i++) state.position[i] = sphere[i];
    state.radius = sphere[SPHERE.radius];
    state.form = 'ball';
  }
  const materials = mesh.material as Emitting | Emitting[];
  const material = Array.isArray(materials)
    ? materials.reduce((a, b) => (b.emissive && emissionOf(b) >= emissionOf(a) ? b : a))
    : materials;
  if (material?.emissive) readEmission(state, mesh, material.emissive, material.emissiveIntensity ?? 1);
}

/** Reads a light or a mesh, or any other object as a white point light that would shine along its -z. */
export function readLight(node: Object3D, state: LightState): void {
  const { position, toLight, color } = state;
  const world = node.matrixWorld.elements;
  for (let i = 0; i < 3; i++) {
    position[i] = world[12 + i];
    toLight[i] = world[8 + i];
  }
  if ((node as Mesh).isMesh) readMesh(node as Mesh, state);
  // What shows through fog flares through it too.
  if ((node as Mesh<never, MeshBasicMaterial>).material?.fog === false) state.fogDistance = 0;
  const light = node as Light;
  if (!light.isLight) return;
  copyColor(color, light.color);
  state.intensity = light.intensity;
  // That of an area light is in nits.
  state.isEmissive = light.type === 'RectAreaLight';
  if (light.type === 'RectAreaLight')
    shapeAsPanel(state, world, (light as RectAreaLight).width, (light as RectAreaLight).height);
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
