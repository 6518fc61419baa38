// What the lamps of models need of Babylon.js. It is loaded when the first object needs it.
import type {
  AbstractMesh,
  BaseTexture,
  Color3,
  InstancedMesh,
  Mesh,
  MultiMaterial,
  Node,
  SubMesh,
} from '@babylonjs/core';
import type { Mat4 } from 'ecs-flare';
import type { GlowingSurface } from 'ecs-flare/lamps';
import type { Pose, Rig } from '../adapter/deformer.js';
import type { Copies, Emission, LampReader, MapSource } from '../adapter/lamps/lamp-reader.js';
import { Models, type ModelsParts } from '../adapter/lamps/models.js';
import type { Signature } from '../planning/signature.js';
import type { BufferVersions } from './buffer-versions.js';
import {
  indicesOf,
  isDeformed,
  readInfluences,
  readPose,
  signGeometry,
  uvKindOf,
  versionOf,
  verticesOf,
} from './geometry.js';
import { type Emitting, isLight, isSeeThrough } from './glow.js';
import { deviceTextureOf, isSrgbBuffer, thinColorsOf, thinInstancesOf } from './internals.js';
import { WRAPS } from './material.js';
import type { SceneMembers } from './scene-members.js';

type Mapped = Emitting &
  Partial<Record<'diffuseTexture' | 'albedoTexture', BaseTexture | null> & { albedoColor: Color3 }> &
  Partial<Record<'unlit' | 'useEmissiveAsIllumination', boolean>>;

/** How many vertices' uvs are worked out in one step. */
const VERTICES_A_STEP = 32768;

const WHITE = { r: 1, g: 1, b: 1 };

/** The mesh that has a node's vertices and materials. */
const meshOf = (node: Node): Mesh => (node as InstancedMesh).sourceMesh ?? (node as Mesh);

const subMeshOf = (node: Node, part: number): SubMesh => meshOf(node).subMeshes[part];

function materialOf(node: Node, part: number): Mapped | null {
  const { material } = meshOf(node);
  const { subMaterials } = (material ?? {}) as Partial<MultiMaterial>;
  return subMaterials ? subMaterials[subMeshOf(node, part).materialIndex] : material;
}

function setEmission(
  out: Emission,
  kind: Emission['kind'],
  { r, g, b }: typeof WHITE,
  power: number,
  strength: number,
): void {
  out.kind = kind;
  // All that a standard material shows is tinted, but not a PBR material's emission.
  out.tintPower = power > 1 || kind === 'unlit' ? power : 0;
  out.color[0] = (r * strength) ** power;
  out.color[1] = (g * strength) ** power;
  out.color[2] = (b * strength) ** power;
}

/** `LampReader` for Babylon.js. */
class BabylonLampReader implements LampReader<Node> {
  constructor(
    readonly versions: BufferVersions,
    readonly members: SceneMembers,
  ) {}

  isLight(node: Node): boolean {
    return isLight(node) && node.getClassName() !== 'HemisphericLight' && this.members.has(node);
  }

  countParts(node: Node): number {
    const { isVisible, visibility } = node as AbstractMesh;
    const { geometry, subMeshes } = meshOf(node);
    return geometry && isVisible && visibility > 0 && this.members.has(node) ? (subMeshes?.length ?? 0) : 0;
  }

  instanceNodesOf(node: Node): readonly Node[] | undefined {
    return (node as Mesh).instances;
  }

  readEmission(node: Node, part: number, out: Emission): void {
    const material = materialOf(node, part);
    const { emissiveColor: color, emissiveIntensity = 1, albedoColor, unlit }: Partial<Mapped> = material ?? {};
    const map = (material?.emissiveTexture ?? null) as BaseTexture | null;
    const emits = !!color && color.r + color.g + color.b > 0;
    out.map = map;
    out.usesVertexColors = meshOf(node).useVertexColors;
    if (material?.getClassName() === 'StandardMaterial' && (emits || map)) {
      // Its colours are display values. Its emissive texture adds to its emissive colour, and its diffuse one multiplies that.
      setEmission(out, 'emissive', map ? WHITE : (color as Color3), 2.2, map?.level ?? 1);
      if (material.useEmissiveAsIllumination) out.tintPower = 0;
      else out.map = map ?? material.diffuseTexture ?? null;
    } else if (emits) setEmission(out, 'emissive', color, 1, emissiveIntensity * (map?.level ?? 1));
    else if (unlit && albedoColor) {
      setEmission(out, 'unlit', albedoColor, 1, 1);
      out.map = material?.albedoTexture ?? null;
    } else setEmission(out, 'none', WHITE, 1, emissiveIntensity);
    const { color: own, instanceColor: tint = own } = (node as Mesh).instancedBuffers ?? {};
    for (let i = 0; tint && i < 3; i++) out.color[i] *= (tint['rgb'[i]] ?? tint['xyz'[i]]) ** out.tintPower;
    // The normals tell the side that shines, whichever way the faces wind.
    out.side = material?.backFaceCulling === false || !meshOf(node).isVerticesDataPresent('normal') ? 'both' : 'front';
    out.isSeeThrough = !!material && isSeeThrough(material, node as AbstractMesh);
    out.ignoresFog = !(node as AbstractMesh).applyFog || material?.fogEnabled === false;
  }

  worldOf(node: Node): Mat4 {
    return node.getWorldMatrix().m;
  }

  layersOf(node: Node): number {
    return (node as AbstractMesh).layerMask;
  }

  copiesOf(node: Node): Copies | null {
    const thin = thinInstancesOf(node as Mesh);
    if (!thin) return null;
    const { versions } = this;
    const colors = (node as Mesh).getVertexBuffer('instanceColor');
    return {
      matrices: versions.contentsOf(thin.buffer) ?? thin.matrixData,
      count: thin.instancesCount,
      colors: colors ? (versions.contentsOf(colors.getBuffer()) ?? thinColorsOf(node as Mesh)) : null,
      colorStride: colors?.getSize() ?? 4,
    };
  }

  signCopies(signature: Signature, node: Node): void {
    signature.add(this.versions.of(thinInstancesOf(node as Mesh)?.buffer));
    signature.add(versionOf(node as Mesh, 'instanceColor', this.versions));
  }

  vertexColorsOf(node: Node, vertices: readonly number[]): number[] | null {
    const mesh = meshOf(node);
    const buffer = mesh.getVertexBuffer('color');
    const all = buffer && !buffer.getIsInstanced() && verticesOf(mesh, 'color');
    return all ? vertices.flatMap((vertex) => [0, 1, 2].map((i) => all[vertex * buffer.getSize() + i])) : null;
  }

  geometryOf(node: Node): object {
    return meshOf(node).geometry as object;
  }

  rangeOf(node: Node, part: number): number {
    return subMeshOf(node, part).indexStart;
  }

  signSurface(signature: Signature, node: Node, part: number, map: BaseTexture | null): void {
    const colors = meshOf(node).getVertexBuffer('color');
    signGeometry(signature, meshOf(node), subMeshOf(node, part), map, this.versions);
    signature.add(versionOf(meshOf(node), 'normal', this.versions));
    if (colors && !colors.getIsInstanced()) signature.add(this.versions.of(colors.getBuffer()));
  }

  *readSurface(node: Node, part: number, map: BaseTexture | null): Generator<void, GlowingSurface, void> {
    const mesh = meshOf(node);
    const indices = indicesOf(mesh, subMeshOf(node, part));
    const positions = verticesOf(mesh, 'position', this.versions) ?? [];
    if (positions.length > VERTICES_A_STEP) yield;
    const normals = verticesOf(mesh, 'normal');
    const source = map && verticesOf(mesh, uvKindOf(map));
    if (!source) return { positions, indices, normals };
    const { m } = map.getTextureMatrix();
    const uvs = new Float32Array(source.length);
    for (let at = 0; at < uvs.length; at += 2) {
      if (at % (2 * VERTICES_A_STEP) === 0) yield;
      for (let i = 0; i < 2; i++) uvs[at + i] = m[i] * source[at] + m[4 + i] * source[at + 1] + m[8 + i];
    }
    return { positions, indices, normals, uvs };
  }

  versionOf(map: BaseTexture): unknown {
    return map.isReady() && this.versions.of(map.getInternalTexture());
  }

  sourceOf(map: BaseTexture): MapSource | 'loading' | null {
    const texture = map.isReady() && deviceTextureOf(map);
    if (!texture) return map.loadingError || !map.getInternalTexture()?.url ? null : 'loading';
    const isSrgb = map.gammaSpace && !isSrgbBuffer(map);
    return { texture, ...map.getSize(), isSrgb, wrapU: WRAPS[map.wrapU], wrapV: WRAPS[map.wrapV] };
  }

  rigOf(node: Node, vertices: readonly number[]): Rig {
    const mesh = meshOf(node);
    const { morphTargetManager: manager } = mesh;
    const rest = verticesOf(mesh, 'position', this.versions) ?? [];
    const pick = (all: ArrayLike<number>): number[] => {
      const size = Math.round((all.length * 3) / rest.length);
      return vertices.flatMap((vertex) => Array.from({ length: size }, (_, i) => all[vertex * size + i]));
    };
    const before = pick(rest);
    return {
      morphs: Array.from({ length: manager?.numTargets ?? 0 }, (_, target) =>
        pick(manager?.getTarget(target).getPositions() ?? rest).map((value, i) => value - before[i]),
      ),
      joints: pick(readInfluences(mesh, 'matricesIndices')),
      weights: pick(readInfluences(mesh, 'matricesWeights')),
    };
  }

  poseOf(node: Node): Pose | null {
    return isDeformed(meshOf(node)) ? readPose(meshOf(node)) : null;
  }
}

/** The lamps of the models in a Babylon.js scene. Of the things in a scene, only nodes are taken for models. */
export const createModels = <Thing extends object>(
  parts: ModelsParts<Thing>,
  versions: BufferVersions,
  members: SceneMembers,
): Models<Thing> =>
  new Models(parts, new BabylonLampReader(versions, members) as LampReader<object> as LampReader<Thing>);
