import {
  BufferGeometry,
  Float32BufferAttribute,
  Mesh,
  NoBlending,
  OrthographicCamera,
  ShaderMaterial,
  type Texture,
  type WebGLRenderer,
} from 'three';
import copyFragment from './copy.frag.glsl';

/**
 * What a copy does to its picture. `toScreen` takes linear light through three's own colour space, and `toneMapToScreen`
 * through its tone mapping first. `encode` and `decode` go between linear light and sRGB.
 */
export type Conversion = 'none' | 'encode' | 'decode' | 'toScreen' | 'toneMapToScreen';

const VERTEX = 'varying vec2 at; void main() { at = position.xy * 0.5 + 0.5; gl_Position = vec4(position, 1); }';

/** Copies a texture over the bound target. */
export class CopyPass {
  readonly #camera = new OrthographicCamera();
  readonly #triangle = new Mesh(
    new BufferGeometry().setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 3, -1, 0, -1, 3, 0], 3)),
  );
  readonly #materials = new Map<Conversion, ShaderMaterial>();

  render(renderer: WebGLRenderer, source: Texture, conversion: Conversion): void {
    const material =
      this.#materials.get(conversion) ??
      new ShaderMaterial({
        defines: { [`COPY_${conversion}`]: '' },
        uniforms: { source: { value: null } },
        vertexShader: VERTEX,
        fragmentShader: copyFragment,
        blending: NoBlending,
        depthTest: false,
        depthWrite: false,
        toneMapped: conversion === 'toneMapToScreen',
      });
    this.#materials.set(conversion, material);
    material.uniforms.source.value = source;
    renderer.render(Object.assign(this.#triangle, { material, frustumCulled: false }), this.#camera);
  }

  dispose(): void {
    this.#triangle.geometry.dispose();
    for (const material of this.#materials.values()) material.dispose();
  }
}
