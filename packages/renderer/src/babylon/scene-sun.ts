// The sun in the panorama of a Babylon.js scene.
import type { AbstractMesh, BaseTexture, Material, Scene } from '@babylonjs/core';
import type { Panorama, Texels } from 'ecs-flare';
import * as mat4 from '#mat4';
import type { LightState } from '../adapter/light-state.js';
import { PanoramaSuns } from '../adapter/panorama-suns.js';

// Babylon's constants by value, so that this module imports none of its code.
const SKYBOX_MODE = 5;
const INVCUBIC_MODE = 6;
const FIXED_EQUIRECTANGULAR_MODE = 8;
const FIXED_EQUIRECTANGULAR_MIRRORED_MODE = 9;

/** The scene's meshes are searched for a sky box when their number changes, and once in this many frames. */
const SEARCH_FRAMES = 30;

/** About this many texels are read in one task. */
const TEXELS_A_READ = 512 * 512;

type Textured = Material & { reflectionTexture?: BaseTexture | null; diffuseTexture?: BaseTexture | null };

/** The panorama that a material shows as a sky box or as a dome, if it does. */
export function panoramaOf(material: Textured | null): BaseTexture | null {
  const texture = material?.reflectionTexture;
  const mode = texture?.coordinatesMode;
  if (mode === SKYBOX_MODE) return texture ?? null;
  if (material?.getClassName() !== 'BackgroundMaterial') return null;
  return mode === FIXED_EQUIRECTANGULAR_MODE || mode === FIXED_EQUIRECTANGULAR_MIRRORED_MODE ? (texture ?? null) : null;
}

/** A `PhotoDome` lays its image on the uvs of a sphere, by default. */
const domeImageOf = ({ parent, material }: AbstractMesh): BaseTexture | null =>
  parent && 'fovMultiplier' in parent ? ((material as Textured | null)?.diffuseTexture ?? null) : null;

const imageOf = (mesh: AbstractMesh): BaseTexture | null => panoramaOf(mesh.material) ?? domeImageOf(mesh);

/** Light that is stored as bytes, with a divisor in alpha. */
const fromRgbd = (bytes: Texels): Float32Array =>
  Float32Array.from(bytes, (byte, i) => ((byte / 255) ** 2.2 * 255) / (bytes[i | 3] || 1));

/** Reads a texture back, some rows in each task. Its first row is the bottom one. */
async function readTexels(texture: BaseTexture): Promise<Panorama> {
  const { width, height } = texture.getSize();
  const rowsARead = Math.ceil(TEXELS_A_READ / width);
  const faces: Texels[] = [];
  for (let face = 0; face < (texture.isCube ? 6 : 1); face++) {
    for (let row = 0; row < height; row += rowsARead) {
      await new Promise((resolve) => setTimeout(resolve));
      const rows = Math.min(rowsARead, height - row);
      const read = (await texture.readPixels(face, 0, null, true, false, 0, row, width, rows)) as Texels | null;
      if (!read) throw new Error(`Babylon.js cannot read the texture "${texture.name}" back. Is it compressed?`);
      const texels = texture.isRGBD ? fromRgbd(read) : read;
      faces[face] ??= new (texels.constructor as typeof Float32Array)(width * height * 4);
      faces[face].set(texels.subarray(0, width * rows * 4), row * width * 4);
    }
  }
  return { data: texture.isCube ? faces : faces[0], width, height };
}

const matrix = /* @__PURE__ */ new Float64Array(16) as unknown as number[];

function rotate(way: number[], m: ArrayLike<number>): void {
  const [x, y, z] = way;
  for (let i = 0; i < 3; i++) way[i] = m[i] * x + m[4 + i] * y + m[8 + i] * z;
}

/** Reads the sun of a scene's sky box or dome, or else of its environment. */
export class SceneSun {
  readonly #suns = new PanoramaSuns();
  #sky: AbstractMesh | undefined;
  #meshCount = -1;
  #framesSinceSearch = 0;

  constructor(readonly scene: Scene) {}

  #findSky(): AbstractMesh | undefined {
    const { meshes } = this.scene;
    const shows = (mesh?: AbstractMesh): boolean => !!mesh && !!imageOf(mesh) && mesh.isVisible && mesh.isEnabled();
    const isDue = meshes.length !== this.#meshCount || ++this.#framesSinceSearch >= SEARCH_FRAMES;
    if (shows(this.#sky) ? this.#sky?.isDisposed() : isDue || this.#sky) {
      this.#sky = meshes.find(shows);
      this.#meshCount = meshes.length;
      this.#framesSinceSearch = 0;
    }
    return this.#sky;
  }

  /** Takes a direction from a texture's own axes to the world, by undoing what Babylon's shaders do. */
  #toWorld(way: number[], texture: BaseTexture, sky: AbstractMesh | undefined): void {
    const mode = texture.coordinatesMode;
    if (sky && texture === domeImageOf(sky)) {
      way[0] *= -1;
      rotate(way, sky.getWorldMatrix().m);
    } else if (!texture.isCube) {
      way[1] *= -1;
      if (mode === FIXED_EQUIRECTANGULAR_MIRRORED_MODE) way[2] *= -1;
    } else {
      if (texture.invertZ !== this.scene.useRightHandedSystem) way[2] *= -1;
      if (mode === INVCUBIC_MODE) way[1] *= -1;
      rotate(way, mat4.invert(matrix, texture.getReflectionTextureMatrix().m as unknown as number[]) ?? matrix);
      if (sky) rotate(way, sky.getWorldMatrix().m);
    }
  }

  /** Fills `state`, and returns false while there is no sun. */
  read(state: LightState): boolean {
    const sky = this.#findSky();
    const texture = sky ? imageOf(sky) : this.scene.environmentTexture;
    if (!texture) return false;
    // A sky box has a clone of the environment, and the two share their texels.
    const texels = texture.isReady() && texture.getInternalTexture();
    state.isWaiting = !texels && !texture.loadingError;
    if (!texels || !this.#suns.read(state, texels, texels.type, () => readTexels(texture))) return false;
    this.#toWorld(state.toLight, texture, sky);
    state.intensity = texture.level * (sky ? 1 : this.scene.environmentIntensity);
    state.layers = sky?.layerMask ?? -1;
    return true;
  }
}
