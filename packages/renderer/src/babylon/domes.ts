// The mesh that shows a panorama in a Babylon.js scene: a sky box, a `PhotoDome` or `VideoDome`, or a ball with a photograph.
import type { AbstractMesh, BaseTexture, Camera, PhotoDome, Scene, Texture } from '@babylonjs/core';
import { Dome, isDome, type TextureWindow } from '../adapter/panoramas/dome.js';
import { Signature } from '../planning/signature.js';
import type { BufferVersions } from './buffer-versions.js';
import { versionOf } from './geometry.js';
import { type Emitting, extentOf, isUnlit } from './glow.js';
import { type AnyMaterial, baseTextureOf } from './material.js';
import type { SceneMembers } from './scene-members.js';
import { isOpaque, panoramaOf } from './sky.js';

// Babylon's constants by value, so that this module imports none of its code.
const WRAP_ADDRESSMODE = 1;
const SIDE_BY_SIDE = 2;

/** The scene's meshes are searched when one is added or removed, and once in this many frames. */
const SEARCH_FRAMES = 30;

/** The `PhotoDome` or `VideoDome` that a mesh belongs to, if any. */
const photoDomeOf = ({ parent }: AbstractMesh): PhotoDome | null =>
  parent && 'fovMultiplier' in parent ? (parent as PhotoDome) : null;

/** The image that a mesh lays on its uvs and shows in any light, if it has one. */
export function imageOf(mesh: AbstractMesh): BaseTexture | null {
  const material = mesh.material as (AnyMaterial & Emitting) | null;
  if (!material) return null;
  const base = baseTextureOf(material);
  return (material.emissiveTexture as BaseTexture) ?? (base && (photoDomeOf(mesh) || isUnlit(material)) ? base : null);
}

const isShown = (mesh: AbstractMesh): boolean => mesh.isVisible && mesh.isEnabled() && !mesh.isDisposed();

/** Whether a mesh is one of Babylon's own ways to show a panorama. */
export const isSkyBox = (mesh: AbstractMesh): boolean =>
  !!(panoramaOf(mesh.material) ?? (photoDomeOf(mesh) && imageOf(mesh))) && isShown(mesh);

function isPhotoSphere(mesh: AbstractMesh, eye: Camera): boolean {
  if (!imageOf(mesh) || !isShown(mesh) || !(mesh.layerMask & eye.layerMask)) return false;
  const material = mesh.material as AnyMaterial;
  const world = mesh.computeWorldMatrix().m;
  if (!mesh.getBoundingInfo().boundingSphere.intersectsPoint(eye.globalPosition)) return false;
  if (!mesh.isVerticesDataPresent('uv') || !isOpaque(material, mesh as never)) return false;
  return isDome(extentOf(mesh), world, eye.getWorldMatrix().m, !material.disableDepthWrite);
}

/** Finds the sky box or the dome of a scene, and keeps it while it shows. */
export class DomeFinder {
  #found: AbstractMesh | undefined;
  #searchedVersion = -1;
  #framesSinceSearch = 0;

  constructor(readonly members: SceneMembers) {}

  find({ meshes }: Scene, eye: Camera): AbstractMesh | undefined {
    const found = this.#found;
    if (found && this.members.has(found) && isSkyBox(found)) return found;
    const isDue = this.members.version !== this.#searchedVersion || ++this.#framesSinceSearch >= SEARCH_FRAMES;
    if (!isDue && (!found || isPhotoSphere(found, eye))) return found;
    this.#found = meshes.find(isSkyBox) ?? meshes.find((mesh) => isPhotoSphere(mesh, eye));
    this.#searchedVersion = this.members.version;
    this.#framesSinceSearch = 0;
    return this.#found;
  }
}

const domes = /* @__PURE__ */ new WeakMap<object, { dome: Dome; signature: Signature }>();

/** The `Dome` of a mesh as it is now. */
export function domeOf(mesh: AbstractMesh, versions: BufferVersions): Dome {
  const known = domes.get(mesh);
  const signature = known?.signature ?? new Signature();
  signature.add(versionOf(mesh, 'position', versions)).add(versionOf(mesh, 'uv', versions));
  if (!signature.add(versions.of(mesh.geometry?.getIndexBuffer())).changed() && known) return known.dome;
  const [positions, uvs] = ['position', 'uv'].map((kind) => mesh.getVerticesData(kind) ?? []);
  const indices = mesh.getIndices();
  const dome = new Dome({
    vertexCount: uvs.length / 2,
    indices: indices?.length ? indices : null,
    uvOf: (vertex, axis) => uvs[vertex * 2 + axis],
    positionOf: (vertex, axis) => positions[vertex * 3 + axis],
  });
  domes.set(mesh, { dome, signature });
  return dome;
}

/** What a mesh shows of its image. A stereo dome shifts that for each eye as it draws, and this is the first eye's. */
export function windowOf(mesh: AbstractMesh, texture: Texture, versions: BufferVersions): TextureWindow {
  const { uScale = 1, vScale = 1, uOffset = 0, vOffset = 0, wrapU } = texture;
  const dome = photoDomeOf(mesh);
  const offsets = dome?.textureMode
    ? { uOffset: dome.textureMode === SIDE_BY_SIDE && dome.halfDome ? -0.5 : 0, vOffset: 0 }
    : { uOffset, vOffset };
  return domeOf(mesh, versions).windowOn({ uScale, vScale, ...offsets, repeatsInU: wrapU === WRAP_ADDRESSMODE });
}
