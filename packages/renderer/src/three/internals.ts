// The fields of three.js that its documentation does not promise. Those of a render's list are in render-list.ts.
import type { BatchedMesh, WebGLRenderer } from 'three';
import type { RendererFacts } from './renderer-facts.js';

interface BatchedInstance {
  active: boolean;
  visible: boolean;
  geometryIndex: number;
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
