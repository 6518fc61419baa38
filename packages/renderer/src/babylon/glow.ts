// What Babylon's materials and geometries say of how a mesh shines.
import type { AbstractMesh, Color3, InstancedMesh, Material, Mesh, MultiMaterial, Node } from '@babylonjs/core';
import { SPHERE } from 'ecs-flare/internal';
import { MIN_GLOW } from '../adapter/emission.js';
import { createSphere, type Extent, Hull } from '../adapter/spheres.js';
import type { BufferVersions } from './buffer-versions.js';
import { verticesOf } from './geometry.js';

/** The fields of the materials that can emit. */
export type Emitting = Material & {
  emissiveColor?: Color3;
  emissiveIntensity?: number;
  emissiveTexture?: object | null;
};

/** Babylon's usual blend, by value. */
const ALPHA_COMBINE = 2;

/** A standard material's colours are display values. */
const MIN_STANDARD_GLOW = MIN_GLOW ** (1 / 2.2);

const extents = /* @__PURE__ */ new WeakMap<object, Extent & { version: number }>();

/**
 * The extent of what a mesh or an instance draws; null for a node with no vertices. Babylon's own sphere is not tight. With
 * `versions`, it follows each write to the vertices.
 */
export function extentOf(node: Node, versions?: BufferVersions): Extent | null {
  const mesh = (node as InstancedMesh).sourceMesh ?? (node as Mesh);
  // Baking a transform into the vertices gives them a new buffer.
  const buffer = mesh.geometry?.getVertexBuffer('position');
  if (!buffer) return null;
  let extent = extents.get(buffer);
  const version = versions?.of(buffer.getBuffer()) ?? extent?.version ?? 0;
  if (extent?.version !== version) {
    const at = verticesOf(mesh, 'position', versions) ?? [];
    const hull = new Hull().clear();
    const sphere = createSphere();
    for (let i = 0; i < at.length; i += 3) {
      for (let axis = 0; axis < 3; axis++) sphere[axis] = at[i + axis];
      hull.add(sphere);
    }
    hull.toSphere(sphere);
    let reach = 0;
    for (let i = 0; i < at.length; i += 3)
      reach = Math.max(reach, (at[i] - sphere[0]) ** 2 + (at[i + 1] - sphere[1]) ** 2 + (at[i + 2] - sphere[2]) ** 2);
    sphere[SPHERE.radius] = Math.sqrt(reach);
    extent = { sphere, half: hull.max.map((most, axis) => most - sphere[axis]), version };
    extents.set(buffer, extent);
  }
  return extent;
}

/** The light that a material emits, in its brightest channel. */
const emissionOf = ({ emissiveColor: color, emissiveIntensity = 1 }: Emitting): number =>
  color ? Math.max(color.r, color.g, color.b) * emissiveIntensity : 0;

/** A mesh's material, or the most emissive of its several. */
export function brightestMaterialOf({ material }: AbstractMesh): Emitting | null {
  const { subMaterials } = (material ?? {}) as Partial<MultiMaterial>;
  return subMaterials
    ? subMaterials.reduce((a, b) => (b && (!a || emissionOf(b) > emissionOf(a)) ? b : a), null)
    : material;
}

/** Whether a material shows the same in any light, as far as is known. A custom shader counts. */
export function isUnlit(material: Material): boolean {
  const { disableLighting, unlit } = material as { disableLighting?: boolean; unlit?: boolean };
  return !!(disableLighting || unlit) || /^(Shader|Node|Gradient)Material$/.test(material.getClassName());
}

/** Whether a material has an emissive colour or texture. */
export const emits = (material: Emitting): boolean => emissionOf(material) > 0 || !!material.emissiveTexture;

/** Whether a material blends with what lies behind it, or transmits it. */
export function isSeeThrough(material: Material, mesh: AbstractMesh): boolean {
  const { alpha, alphaMode, subSurface } = material as Material & { subSurface?: { isRefractionEnabled: boolean } };
  return (
    alpha * mesh.visibility < 1 ||
    !!subSurface?.isRefractionEnabled ||
    (alphaMode !== ALPHA_COMBINE && material.needAlphaBlendingForMesh(mesh))
  );
}

/** Whether a node is one of Babylon's lights. */
export const isLight = (node: Node): boolean => node.getClassName().endsWith('Light');

/** `SceneReader.glows` for a node of Babylon.js. */
export function glows(node: Node): boolean {
  const material = brightestMaterialOf(node as AbstractMesh);
  if (!material) return false;
  if (!(material as { disableLighting?: boolean }).disableLighting) return emits(material) || isUnlit(material);
  // It shows only its emissive colour, which is how Babylon.js draws anything unlit.
  const least = material.getClassName() === 'StandardMaterial' ? MIN_STANDARD_GLOW : MIN_GLOW;
  return emissionOf(material) > least || !!material.emissiveTexture;
}
