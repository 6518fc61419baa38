// What the lamps of models need of three.js. It is loaded when the first object needs it.
import type { GlowingSurface } from 'ecs-flare/lamps';
import {
  BackSide,
  type BufferAttribute,
  type Color,
  DoubleSide,
  type InstancedMesh,
  type InterleavedBufferAttribute,
  type Light,
  type Mesh,
  MirroredRepeatWrapping,
  type Object3D,
  RepeatWrapping,
  type Texture,
} from 'three';
import type { Pose, Rig } from '../adapter/deformer.js';
import type { Copies, Emission, LampReader, MapSource } from '../adapter/lamps/lamp-reader.js';
import { Models, type ModelsParts } from '../adapter/lamps/models.js';
import type { Signature } from '../planning/signature.js';
import {
  indicesOf,
  isDeformed,
  isSkinned,
  type Range,
  readPose,
  signAttribute,
  signGeometry,
  uvsOf,
} from './geometry.js';
import { type Emitting, instancedMeshOf, isSeeThrough, isUnlit } from './glow.js';
import type { RendererFacts } from './renderer-facts.js';
import { texelVersionOf } from './texture-versions.js';

type Attribute = BufferAttribute | InterleavedBufferAttribute;
type Mapped = Emitting & Partial<Record<'map' | 'emissiveMap', Texture | null> & { fog: boolean }>;

const WHOLE: Range = { start: 0, count: Infinity };

/** How many vertices are copied in one step. */
const VERTICES_A_STEP = 4096;

/** The mesh that has a node's vertices and materials. */
const meshOf = (node: Object3D): Mesh => instancedMeshOf(node) ?? (node as Mesh);

/** Whether a node is another one or lies below it. */
const isWithin = (node: Object3D | null, top: Object3D): boolean =>
  !!node && (node === top || isWithin(node.parent, top));

const materialOf = ({ material, geometry }: Mesh, part: number): Mapped | undefined =>
  Array.isArray(material) ? material[geometry.groups[part].materialIndex ?? 0] : material;

/** The first `size` numbers of some vertices, one after another. */
const pick = (attribute: Attribute, size: number, vertices: readonly number[]): number[] =>
  vertices.flatMap((vertex) => Array.from({ length: size }, (_, i) => attribute[`get${'XYZW'[i]}` as 'getX'](vertex)));

const rangeIn = ({ material, geometry }: Mesh, part: number): Range =>
  Array.isArray(material) ? geometry.groups[part] : WHOLE;

const wrapOf = (wrap: number): MapSource['wrapU'] =>
  wrap === RepeatWrapping ? 'repeat' : wrap === MirroredRepeatWrapping ? 'mirror' : 'clamp';

/** Makes a flat list with `size` numbers for each vertex of an attribute, which `write` gives. */
function* copyVertices(
  { count }: Attribute,
  size: number,
  write: (out: Float32Array, vertex: number) => void,
): Generator<void, Float32Array, void> {
  const out = new Float32Array(count * size);
  for (let vertex = 0; vertex < count; vertex++) {
    if (vertex % VERTICES_A_STEP === VERTICES_A_STEP - 1) yield;
    write(out, vertex);
  }
  return out;
}

/** `LampReader` for three.js. */
class ThreeLampReader implements LampReader<Object3D> {
  constructor(readonly facts: RendererFacts) {}

  isLight(node: Object3D): boolean {
    return (
      !!(node as Light).isLight && !('isAmbientLight' in node || 'isHemisphereLight' in node || 'isLightProbe' in node)
    );
  }

  countParts(node: Object3D, model: Object3D): number {
    const mesh = meshOf(node);
    const { isMesh, geometry, material } = mesh;
    if (mesh !== node && isWithin(mesh, model)) return 0;
    // These place their vertices in a shader, or have several geometries in one.
    if (!isMesh || 'isBatchedMesh' in node || 'isInstancedBufferGeometry' in geometry) return 0;
    if (!geometry.attributes.position?.array) return 0;
    return Array.isArray(material) ? geometry.groups.length : +material.visible;
  }

  readEmission(node: Object3D, part: number, out: Emission): void {
    const material = materialOf(meshOf(node), part);
    if (!material?.visible) {
      out.kind = 'none';
      out.color.fill(0);
      out.map = null;
      return;
    }
    const { emissive, emissiveIntensity = 1, color, side } = material;
    const emits = !!emissive && emissive.r + emissive.g + emissive.b > 0;
    const own = emits ? emissive : !emissive && color?.isColor && isUnlit(material) ? color : null;
    const tint = !emits && instancedMeshOf(node) ? (node as Object3D & { color?: Color }).color : undefined;
    out.kind = emits ? 'emissive' : own ? 'unlit' : 'none';
    out.color[0] = (own?.r ?? 1) * emissiveIntensity * (tint?.r ?? 1);
    out.color[1] = (own?.g ?? 1) * emissiveIntensity * (tint?.g ?? 1);
    out.color[2] = (own?.b ?? 1) * emissiveIntensity * (tint?.b ?? 1);
    out.tintPower = +(out.kind === 'unlit');
    out.usesVertexColors = material.vertexColors;
    out.map = (emissive ? material.emissiveMap : material.map) ?? null;
    out.side = side === DoubleSide ? 'both' : side === BackSide ? 'back' : 'front';
    out.isSeeThrough = isSeeThrough(material);
    out.ignoresFog = material.fog === false;
  }

  worldOf(node: Object3D): number[] {
    return node.matrixWorld.elements;
  }

  layersOf(node: Object3D): number {
    return meshOf(node).layers.mask;
  }

  copiesOf(node: Object3D): Copies | null {
    const { isInstancedMesh, instanceMatrix, instanceColor, count } = node as InstancedMesh;
    if (!isInstancedMesh) return null;
    return {
      matrices: instanceMatrix.array,
      count: Math.min(count, instanceMatrix.count),
      colors: instanceColor?.array ?? null,
      colorStride: instanceColor?.itemSize ?? 3,
    };
  }

  signCopies(signature: Signature, node: Object3D): void {
    const { instanceMatrix, instanceColor } = node as InstancedMesh;
    signAttribute(signature, instanceMatrix);
    signAttribute(signature, instanceColor);
  }

  vertexColorsOf(node: Object3D, vertices: readonly number[]): number[] | null {
    const { color } = meshOf(node).geometry.attributes;
    return color ? pick(color, 3, vertices) : null;
  }

  geometryOf(node: Object3D): object {
    return meshOf(node).geometry;
  }

  rangeOf(node: Object3D, part: number): number {
    return Array.isArray(meshOf(node).material) ? part : -1;
  }

  signSurface(signature: Signature, node: Object3D, part: number, map: Texture | null): void {
    const mesh = meshOf(node);
    signAttribute(signGeometry(signature, mesh, rangeIn(mesh, part), map), mesh.geometry.attributes.color);
  }

  *readSurface(node: Object3D, part: number, map: Texture | null): Generator<void, GlowingSurface, void> {
    const mesh = meshOf(node);
    const { position } = mesh.geometry.attributes;
    const uv = map && uvsOf(mesh.geometry, map);
    const m = map?.matrix.elements ?? [];
    const indices = indicesOf(mesh.geometry, rangeIn(mesh, part));
    // The getters undo interleaving, normalized integers and half floats.
    const positions = yield* copyVertices(position, 3, (out, vertex) => {
      out[vertex * 3] = position.getX(vertex);
      out[vertex * 3 + 1] = position.getY(vertex);
      out[vertex * 3 + 2] = position.getZ(vertex);
    });
    if (!uv) return { positions, indices };
    const uvs = yield* copyVertices(position, 2, (out, vertex) => {
      for (let i = 0; i < 2; i++) out[vertex * 2 + i] = m[i] * uv.getX(vertex) + m[3 + i] * uv.getY(vertex) + m[6 + i];
    });
    return { positions, indices, uvs };
  }

  versionOf(map: Texture): unknown {
    return texelVersionOf(map);
  }

  sourceOf(map: Texture): MapSource | 'loading' | null {
    // A loader's texture is empty until its file has come, and gets a new version then.
    const { width, height, videoWidth = width, videoHeight = height } = (map.image ?? {}) as Record<string, number>;
    if (!(map.version || map.isRenderTargetTexture) || !videoWidth) return null;
    if (!map.isRenderTargetTexture) this.facts.upload(map);
    const { texture } = this.facts.uploadOf(map);
    if (!texture) return null;
    return {
      texture,
      width: videoWidth,
      height: videoHeight,
      isSrgb: false,
      wrapU: wrapOf(map.wrapS),
      wrapV: wrapOf(map.wrapT),
    };
  }

  rigOf(node: Object3D, vertices: readonly number[]): Rig {
    const mesh = meshOf(node);
    const { attributes, morphAttributes, morphTargetsRelative } = mesh.geometry;
    const rest = pick(attributes.position, 3, vertices);
    return {
      morphs: (morphAttributes.position ?? []).map((target) =>
        pick(target, 3, vertices).map((value, i) => (morphTargetsRelative ? value : value - rest[i])),
      ),
      joints: isSkinned(mesh) ? pick(attributes.skinIndex, 4, vertices) : [],
      weights: isSkinned(mesh) ? pick(attributes.skinWeight, 4, vertices) : [],
    };
  }

  poseOf(node: Object3D): Pose | null {
    return isDeformed(meshOf(node)) ? readPose(meshOf(node)) : null;
  }
}

/** The lamps of the models in a three.js scene. */
export const createModels = (parts: ModelsParts<Object3D>, facts: RendererFacts): Models<Object3D> =>
  new Models(parts, new ThreeLampReader(facts));
