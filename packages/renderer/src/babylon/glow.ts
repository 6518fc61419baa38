// What Babylon's materials and geometries say of how a mesh shines.
import type { AbstractMesh, Color3, InstancedMesh, Material, Mesh, MultiMaterial, Node } from '@babylonjs/core';
import { SPHERE } from 'ecs-flare/internal';
import { moveSphere, shapeOf } from '../adapter/spheres.js';
import { thinInstancesOf } from './internals.js';

/** The fields of the materials that can emit. */
export type Emitting = Material & {
  emissiveColor?: Color3;
  emissiveIntensity?: number;
  emissiveTexture?: object | null;
};

/** A geometry's tight sphere, and what it is. Babylon's own sphere is the one around the box, and so too large. */
interface Extent {
  sphere: Float64Array;
  shape: ReturnType<typeof shapeOf>;
}

const extents = /* @__PURE__ */ new WeakMap<object, Extent>();

/** That of the vertices that a mesh or an instance draws, in its own space. Null for a node with none. */
export function extentOf(node: Node): Extent | null {
  const mesh = (node as InstancedMesh).sourceMesh ?? (node as Mesh);
  // Baking a transform into the vertices gives them a new buffer.
  const buffer = mesh.geometry?.getVertexBuffer('position');
  if (!buffer) return null;
  let extent = extents.get(buffer);
  if (!extent) {
    const at = mesh.getVerticesData('position') ?? [];
    const { minimum, maximum } = mesh.geometry?.extend ?? mesh.getBoundingInfo();
    const centre = minimum.add(maximum).scale(0.5);
    const half = maximum.subtract(centre);
    let reach = 0;
    for (let i = 0; i < at.length; i += 3)
      reach = Math.max(reach, Math.hypot(at[i] - centre.x, at[i + 1] - centre.y, at[i + 2] - centre.z));
    extent = {
      sphere: Float64Array.of(centre.x, centre.y, centre.z, reach),
      shape: shapeOf(half.x, half.y, half.z, reach),
    };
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

/** `SceneReader.readGlowingShape` for a node of Babylon.js. */
export function readGlowingShape(node: Node, sphere: Float64Array): Extent['shape'] {
  const extent = extentOf(node);
  const material = extent?.shape && !thinInstancesOf(node as Mesh) && brightestMaterialOf(node as AbstractMesh);
  if (!material) return null;
  // Without lighting, a standard material shows only what it emits.
  const showsOwnColor = isUnlit(material) && material.getClassName() !== 'StandardMaterial';
  if (!(emissionOf(material) > 0 || material.emissiveTexture || showsOwnColor)) return null;
  moveSphere(sphere, extent.sphere, node.getWorldMatrix().m);
  const { x, y, z } = (node as AbstractMesh).absoluteScaling;
  const isSquashed =
    sphere[SPHERE.radius] > extent.sphere[SPHERE.radius] * Math.min(Math.abs(x), Math.abs(y), Math.abs(z)) * 1.2;
  return extent.shape === 'ball' && isSquashed ? null : extent.shape;
}
