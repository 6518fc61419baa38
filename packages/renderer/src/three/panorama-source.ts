// How a panorama lies in a texture of three.js, on the GPU.
import { ClampToEdgeWrapping, type CubeTexture, type Texture, UnsignedByteType } from 'three';
import { type PanoramaSource, TOP_AT_ONE } from '../adapter/panoramas/panorama-copy.js';
import { hasSrgbTransfer } from './color-space.js';
import type { RendererFacts } from './renderer-facts.js';

/** The mapping of older versions' `PMREMGenerator`, by value. Newer ones make a cube map. */
const CUBE_UV_MAPPING = 306;

type Image = Partial<Record<'width' | 'height' | 'videoWidth' | 'videoHeight', number> & { image: Image }>;

/** A texture's image, or its first face. The faces of an HDR cube are textures of their own. */
function imageOf(texture: Texture): Image | undefined {
  const first = [texture.image as Image | undefined].flat()[0];
  return first?.image ?? first;
}

/** Whether a texture has texels. That of a loader has none until its file has come. */
export const isLoaded = (texture: Texture): boolean =>
  (texture.version > 0 || texture.isRenderTargetTexture) && !!imageOf(texture);

const isCube = (texture: Texture): boolean => !!(texture as CubeTexture).isCubeTexture;

/** The six sharpest faces of a CubeUV atlas, in the order of `Panorama`. Each is turned by 180°, and has a border of one texel. */
function facesOfAtlas(width: number, height: number): number[][] {
  const side = height / 4;
  return [0, 1, 2, 3, 4, 5].map((face) => [
    ((Math.floor(face / 2) + 1) * side - 1) / width,
    (((face % 2) + 1) * side - 1) / height,
    (2 - side) / width,
    (2 - side) / height,
  ]);
}

/** Whether three's shaders turn v over, as those of `WebGPURenderer` do on WebGL2 for what the upload could not. */
const flipsV = (facts: RendererFacts, texture: Texture): boolean =>
  facts.backEnd() === 'WebGL2' &&
  (texture.isRenderTargetTexture || (texture.flipY && texture.image instanceof ImageBitmap));

/** Takes a direction from the axes of a texture's panorama to those of the scene, before any rotation. */
export function unmirror(way: { x: number; y: number }, facts: RendererFacts, texture: Texture): void {
  const backEnd = facts.backEnd();
  if (isCube(texture) && (!texture.isRenderTargetTexture || backEnd === 'WebGPU')) way.x *= -1;
  if ((texture.mapping as number) === CUBE_UV_MAPPING && backEnd !== 'WebGLRenderer') way.y *= -1;
}

/** A texture as `Locate` gives it. `region` is the part that a dome shows; without it, the texture's mapping tells. */
export function locate(
  facts: RendererFacts,
  texture: Texture,
  mayUpload: boolean,
  region?: readonly number[],
): PanoramaSource | null {
  if (mayUpload && !texture.isRenderTargetTexture) facts.upload(texture);
  const uploaded = facts.uploadOf(texture).texture;
  if (!uploaded) return null;
  const image = imageOf(texture);
  const [width, height] = [image?.videoWidth ?? image?.width ?? 0, image?.videoHeight ?? image?.height ?? 0];
  const isAtlas = (texture.mapping as number) === CUBE_UV_MAPPING;
  const regions = (isAtlas ? facesOfAtlas(width, height) : [region ?? TOP_AT_ONE]).map(([u, v, uSpan, vSpan]) =>
    flipsV(facts, texture) ? [u, 1 - v, uSpan, -vSpan] : [u, v, uSpan, vSpan],
  );
  // A photograph is sRGB also if the game has not said so. The GPU decodes what is declared, but for a video.
  const isPhoto =
    texture.type === UnsignedByteType && !texture.isRenderTargetTexture && !('isCompressedTexture' in texture);
  const isEncoded = isPhoto && (!hasSrgbTransfer(texture.colorSpace) || 'isVideoTexture' in texture);
  return {
    ...{ texture: uploaded, width, height },
    regions: isCube(texture) ? null : regions,
    repeats: [texture.wrapS, texture.wrapT].map((wrap) => +(wrap !== ClampToEdgeWrapping)),
    encoding: isEncoded ? 'gamma' : 'linear',
  };
}
