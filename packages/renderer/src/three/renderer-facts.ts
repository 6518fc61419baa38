import type { Material, Object3D, Texture } from 'three';

/** What reading a scene needs to know of either of three's renderers. */
export interface RendererFacts {
  pixelRatio(): number;
  /** Whether clipping planes cut an object with this material. */
  clips(object: Object3D, material: Material): boolean;
  /** Has three upload a texture now, if it has not. */
  upload(texture: Texture): void;
  /** What three has uploaded of a texture, as the device's own type, and which version that is. */
  uploadOf(texture: Texture): { texture?: object | null; version?: number };
  /** What draws: `WebGLRenderer`, or a back end of `WebGPURenderer`. Each turns some textures in a way of its own. */
  backEnd(): 'WebGLRenderer' | 'WebGL2' | 'WebGPU';
}
