import type { Panorama } from 'ecs-flare';
import { CUBE_FACES } from 'ecs-flare/internal';
import { FloatType, PerspectiveCamera, Scene, type Texture, type WebGLRenderer, WebGLRenderTarget } from 'three';
import { withFields } from '../planning/with-fields.js';
import { whileBound } from './bound-target.js';

/** Texels along a face: 0.22° at its middle. */
const FACE_SIZE = 512;

/** What both of three's renderers do alike. */
type AnyRenderer = Pick<
  WebGLRenderer,
  'render' | 'setRenderTarget' | 'getRenderTarget' | 'getActiveCubeFace' | 'getActiveMipmapLevel'
> & {
  xr: object;
};

/**
 * Has three draw a texture as the background of a cube map's six faces, each in a task of its own, and reads those back. So any
 * mapping and format that three can show will do. `read` gives a target's texels, bottom row first.
 */
export async function renderPanorama(
  renderer: AnyRenderer,
  texture: Texture,
  read: (target: WebGLRenderTarget) => Promise<Float32Array>,
): Promise<Panorama> {
  const target = new WebGLRenderTarget(FACE_SIZE, FACE_SIZE, { type: FloatType, depthBuffer: false });
  const scene = Object.assign(new Scene(), { background: texture });
  const camera = new PerspectiveCamera(90, 1);
  const data: Float32Array[] = [];
  try {
    for (const [[x, y, z], , alongRows] of CUBE_FACES) {
      await new Promise((resolve) => setTimeout(resolve));
      camera.up.fromArray(alongRows);
      camera.lookAt(x, y, z);
      whileBound(renderer, target, () =>
        withFields(renderer.xr, { enabled: false }, () => renderer.render(scene, camera)),
      );
      data.push(await read(target));
    }
  } finally {
    target.dispose();
  }
  return { data, width: FACE_SIZE, height: FACE_SIZE };
}
