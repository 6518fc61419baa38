import fillWgsl from '../gpu/fill.wgsl';
import { BLACK, type Gpu } from '../gpu/gpu.js';
import halveWgsl from './halve.wgsl';

/** Fills a texture's mip levels from its first. */
export function makeMipmaps(gpu: Gpu, texture: GPUTexture): void {
  const { format, width, height } = texture;
  const levelOf = (baseMipLevel: number): GPUTextureView => texture.createView({ baseMipLevel, mipLevelCount: 1 });
  for (let level = 1; level < texture.mipLevelCount; level++) {
    const halve = gpu.pipeline(`halve ${format}`, () => ({
      code: fillWgsl + halveWgsl,
      bindings: ['color', 'sampler'],
      targets: [{ format }],
    }));
    const pass = gpu.into([levelOf(level)], width >> level || 1, height >> level || 1, BLACK);
    gpu.use(pass, halve, levelOf(level - 1), gpu.smooth);
    gpu.draw(pass);
    pass.end();
  }
}
