// The sun in the panorama of a three.js scene.
import type { Panorama, Texels } from 'ecs-flare';
import { type CubeTexture, Euler, REVISION, type Scene, type Texture, UVMapping, Vector3 } from 'three';
import type { LightState } from '../adapter/light-state.js';
import { PanoramaSuns } from '../adapter/panorama-suns.js';
import type { RendererFacts } from './renderer-facts.js';

/** An image of up to this many texels is copied at once. A larger one would stall a frame, and is read from the GPU. */
const MAX_COPIED_TEXELS = 1024 * 512;

type Image = Partial<{ data: Texels; image: Image; width: number; height: number }>;

const isPanorama = (value: unknown): value is Texture =>
  !!(value as Texture)?.isTexture && (value as Texture).mapping !== UVMapping;

/** A texture's one image, or its six. The faces of an HDR cube are textures of their own. */
const imagesOf = ({ image }: Texture): Image[] => [image as Image].flat().map((face) => face?.image ?? face);

const hasTexels = ({ data, width = 0, height = 0 }: Image): boolean => data?.length === width * height * 4;

/** Whether the CPU has a texture's texels as the GPU shows them, or can get them at little cost. */
function isOnCpu(texture: Texture): boolean {
  const images = imagesOf(texture);
  const { width = 0, height = 0 } = images[0];
  if (texture.isRenderTargetTexture || 'isCompressedTexture' in texture || (images.length > 1 && texture.flipY))
    return false;
  return 'data' in images[0]
    ? images.every(hasTexels)
    : width > 0 && width * height * images.length <= MAX_COPIED_TEXELS;
}

function copyTexels(texture: Texture): Panorama {
  const images = imagesOf(texture);
  const { width = 0, height = 0 } = images[0];
  const faces = images.map((image) => {
    if (image.data) return image.data;
    const pen = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    }) as OffscreenCanvasRenderingContext2D;
    pen.drawImage(image as CanvasImageSource, 0, 0, width, height);
    return pen.getImageData(0, 0, width, height).data;
  });
  return { data: faces.length > 1 ? faces : faces[0], width, height };
}

const toSun = /* @__PURE__ */ new Vector3();
const oldRotation = /* @__PURE__ */ new Euler();

/** Up to r183, three looks a direction up by the negated angles, which is not quite the inverse rotation. */
const asRotationOfSun = ({ x, y, z, order }: Euler): Euler =>
  oldRotation.set(
    x,
    y,
    z,
    (Number.parseInt(REVISION, 10) < 184 ? [...order].reverse().join('') : order) as Euler['order'],
  );

/** Reads the sun of a scene's background, or else of its environment. */
export class SceneSun {
  readonly #suns = new PanoramaSuns();

  constructor(readonly facts: RendererFacts) {}

  /** Fills `state`, and returns false while there is no sun. */
  read(scene: Scene, state: LightState): boolean {
    const isBackground = isPanorama(scene.background);
    const texture = isBackground ? scene.background : scene.environment;
    // A loader's texture is empty until its file has come.
    if (!isPanorama(texture) || !(texture.version || texture.isRenderTargetTexture) || !imagesOf(texture)[0])
      return false;
    const isCopied = isOnCpu(texture);
    const read = (): Panorama | Promise<Panorama> =>
      isCopied ? copyTexels(texture) : this.facts.renderPanorama(texture);
    if (!this.#suns.read(state, texture, texture.version + (texture.pmremVersion ?? 0), read)) return false;
    toSun.fromArray(state.toLight);
    if (isCopied && (texture as CubeTexture).isCubeTexture) toSun.x *= -1;
    // WebGL ignores `flipY` for a bitmap.
    else if (isCopied && (!texture.flipY || 'close' in (texture.image as object))) toSun.y *= -1;
    const rotation: Euler | undefined = isBackground ? scene.backgroundRotation : scene.environmentRotation;
    (rotation ? toSun.applyEuler(asRotationOfSun(rotation)) : toSun).toArray(state.toLight);
    state.intensity = (isBackground ? scene.backgroundIntensity : scene.environmentIntensity) ?? 1;
    return true;
  }
}
