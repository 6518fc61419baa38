// The fields of three.js that its documentation does not promise. Those of a render's list are in render-list.ts.
import {
  type BatchedMesh,
  type Material,
  REVISION,
  type ShaderMaterial,
  type Texture,
  type WebGLRenderer,
} from 'three';
import { requireFields } from '../adapter/internals.js';
import type { RendererFacts } from './renderer-facts.js';

interface BatchedInstance {
  active: boolean;
  visible: boolean;
  geometryIndex: number;
}

const RENDERER_MEMBERS = [
  'properties.get',
  'renderBufferDirect',
  'renderLists.get',
  'state.bindFramebuffer',
  'state.buffers.color.setMask',
  'state.buffers.depth.setFunc',
  'state.buffers.depth.setMask',
  'state.buffers.stencil.setMask',
  'state.scissor',
  'state.setBlending',
  'state.setFlipSided',
  'state.setMaterial',
  'state.setScissorTest',
  'state.viewport',
];

/** Throws unless a renderer has the undocumented members that the adapter calls. */
export function checkRenderer(renderer: WebGLRenderer): void {
  requireFields(renderer, RENDERER_MEMBERS, `three.js r${REVISION}`, 'r160 and later');
}

/** The instances of a batch, which older versions do not list. Its public getters throw for a deleted one. */
export const instancesOf = (batch: BatchedMesh): BatchedInstance[] | undefined =>
  (batch as { _instanceInfo?: BatchedInstance[] })._instanceInfo;

/** What a `WebGLRenderer` has uploaded of a texture. */
export function uploadOf(renderer: WebGLRenderer, texture: object): ReturnType<RendererFacts['uploadOf']> {
  const { __webglTexture, __version } = renderer.properties.get(texture) as {
    __webglTexture?: WebGLTexture;
    __version?: number;
  };
  return { texture: __webglTexture, version: __version };
}

/** The textures that a material reads, also through the uniforms that an `onBeforeCompile` has added. */
export function texturesOf(renderer: WebGLRenderer, material: Material): Texture[] {
  const compiled = renderer.properties.get(material) as Partial<ShaderMaterial>;
  const uniforms = (material as ShaderMaterial).uniforms ?? compiled.uniforms;
  const textures: Texture[] = [];
  const add = (value?: Texture | null): unknown => value?.isTexture && textures.push(value);
  for (const name in uniforms) {
    const value = uniforms[name]?.value;
    if (Array.isArray(value)) value.forEach(add);
    else add(value);
  }
  add((material as { map?: Texture }).map);
  return textures;
}

/** How much light a glass material transmits, 0 to 1. drei's `MeshTransmissionMaterial` keeps that in a uniform of its own. */
export function transmissionOf(material: Material): number {
  const { transmission, _transmission } = material as { transmission?: number; _transmission?: number };
  return transmission || _transmission || 0;
}

/** The framebuffer that a multisampled target is resolved into. */
export const resolvedFramebufferOf = (renderer: WebGLRenderer, target: object): WebGLFramebuffer =>
  [(renderer.properties.get(target) as { __webglFramebuffer: WebGLFramebuffer }).__webglFramebuffer].flat()[0];

/**
 * The fields with which a `BatchedMesh` culls its instances for some camera, and not for the one that draws it. Newer
 * versions of `WebGPURenderer` cull during the draw, and older ones in the mesh's `onBeforeRender`.
 */
export function culledFor(batch: object, camera: object): object {
  const update: ((...args: unknown[]) => void) | undefined = Reflect.get(batch, '_updateDrawParameters');
  return { _updateDrawParameters: (_drawing: object, ...rest: unknown[]) => update?.call(batch, camera, ...rest) };
}
