// The mesh that shows a panorama in a three.js scene: a photo sphere, a sky dome or a `GroundedSkybox`.
import type { BufferGeometry, Camera, Mesh, Object3D, Scene, Texture } from 'three';
import { Dome, isDome } from '../adapter/panoramas/dome.js';
import { Signature } from '../planning/signature.js';
import { signAttribute } from './geometry.js';
import { type Emitting, emissionOf, extentOf, isUnlit } from './glow.js';
import type { AnyMaterial } from './material.js';
import { writesDepth } from './paths.js';
import { isOpaque } from './sky.js';

/** Each frame looks for a dome among this many nodes from the top of the scene, and one frame in `SEARCH_FRAMES` among more. */
const NODES_A_FRAME = 64;
const NODES_A_SEARCH = 4096;
const SEARCH_FRAMES = 30;

type Pictured = AnyMaterial & Emitting & { emissiveMap?: Texture | null };

/** The image that a mesh shows in any light, if it has one. */
export function imageOf(mesh: Mesh): Texture | null {
  const material = mesh.material as Pictured;
  return material.emissiveMap ?? (material.map && isUnlit(material) ? material.map : null);
}

/** What multiplies that image, in its brightest channel. */
export function levelOf(mesh: Mesh): number {
  const material = mesh.material as Pictured;
  const { r = 1, g = 1, b = 1 } = material.color ?? {};
  return material.emissiveMap ? emissionOf(material) : Math.max(r, g, b);
}

function showsPanorama(node: Object3D, eye: Camera): node is Mesh {
  const mesh = node as Mesh<BufferGeometry, Pictured>;
  if (!mesh.isMesh || !imageOf(mesh) || !mesh.geometry.attributes.uv || !mesh.layers.test(eye.layers)) return false;
  const { material } = mesh;
  if (!material.visible || !isOpaque(material)) return false;
  return isDome(extentOf(mesh), mesh.matrixWorld.elements, eye.matrixWorld.elements, writesDepth(material));
}

const isShownIn = (node: Object3D | null, scene: Scene): boolean =>
  node === scene || (!!node?.visible && isShownIn(node.parent, scene));

/** Finds the dome of one scene, and keeps it while it shows. */
export class DomeFinder {
  #found: Mesh | null = null;
  #frames = 0;

  find(scene: Scene, eye: Camera): Mesh | null {
    const found = this.#found;
    if (found && isShownIn(found, scene) && showsPanorama(found, eye)) return found;
    const most = found || this.#frames++ % SEARCH_FRAMES === 0 ? NODES_A_SEARCH : NODES_A_FRAME;
    const queue: Object3D[] = [scene];
    this.#found = null;
    for (const node of queue) {
      if (!node.visible) continue;
      if (showsPanorama(node, eye)) {
        this.#found = node;
        break;
      }
      // The newest first, since a dome is added once its image has loaded.
      const { children } = node;
      for (let i = children.length - 1; i >= 0 && queue.length < most; i--) queue.push(children[i]);
    }
    return this.#found;
  }
}

const domes = /* @__PURE__ */ new WeakMap<BufferGeometry, { dome: Dome; signature: Signature }>();

/** The `Dome` of a geometry as it is now. */
export function domeOf(geometry: BufferGeometry): Dome {
  const { position, uv } = geometry.attributes;
  const known = domes.get(geometry);
  const signature = known?.signature ?? new Signature();
  signAttribute(signature, position);
  signAttribute(signature, uv);
  if (!signAttribute(signature, geometry.index).changed() && known) return known.dome;
  const dome = new Dome({
    vertexCount: position.count,
    indices: geometry.index?.array ?? null,
    uvOf: (vertex, axis) => uv.getComponent(vertex, axis),
    positionOf: (vertex, axis) => position.getComponent(vertex, axis),
  });
  domes.set(geometry, { dome, signature });
  return dome;
}
