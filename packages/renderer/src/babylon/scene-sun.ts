// The sun in the panorama of a Babylon.js scene.
import type { AbstractMesh, BaseTexture, Camera, Scene, Texture } from '@babylonjs/core';
import type { PanoramaSun } from 'ecs-flare';
import { IDENTITY, SPHERE } from 'ecs-flare/internal';
import * as mat4 from '#mat4';
import type { LightState } from '../adapter/light-state.js';
import { aimAtPoint, isRound } from '../adapter/panoramas/dome.js';
import { type PanoramaSource, TOP_AT_ONE } from '../adapter/panoramas/panorama-copy.js';
import { PanoramaSuns } from '../adapter/panoramas/panorama-suns.js';
import type { SharedDevice } from '../planning/device.js';
import type { BufferVersions } from './buffer-versions.js';
import { DomeFinder, domeOf, imageOf, isSkyBox, windowOf } from './domes.js';
import { extentOf } from './glow.js';
import { deviceTextureOf, isSrgbBuffer, wasRgbd } from './internals.js';
import type { SceneMembers } from './scene-members.js';
import { FIXED_EQUIRECTANGULAR_MIRRORED_MODE, panoramaOf } from './sky.js';

// Babylon's constants by value, so that this module imports none of its code.
const INVCUBIC_MODE = 6;
const CLAMP_ADDRESSMODE = 0;

/** The most light that RGBD bytes hold. */
const RGBD_CEILING = 255;

const matrix = /* @__PURE__ */ new Float64Array(16) as unknown as number[];

function rotate(way: number[], m: ArrayLike<number>): void {
  const [x, y, z] = way;
  for (let i = 0; i < 3; i++) way[i] = m[i] * x + m[4 + i] * y + m[8 + i] * z;
}

/** Lengthens a direction from the middle of a sky box or a ball until it meets that mesh. */
function reachSurface(way: number[], mesh: AbstractMesh): void {
  const extent = extentOf(mesh);
  if (!extent) return;
  const length = isRound(extent)
    ? extent.sphere[SPHERE.radius] / Math.hypot(...way)
    : Math.min(...extent.half.map((half, i) => half / Math.abs(way[i])));
  for (let i = 0; i < 3; i++) way[i] *= length;
}

/** Reads the sun of a scene's sky box or dome, or else of its environment. */
export class SceneSun {
  readonly #suns: PanoramaSuns;
  readonly #finder: DomeFinder;

  constructor(
    readonly scene: Scene,
    shared: SharedDevice,
    readonly versions: BufferVersions,
    members: SceneMembers,
  ) {
    this.#finder = new DomeFinder(members);
    this.#suns = new PanoramaSuns(shared);
  }

  #locate(texture: BaseTexture, region: readonly number[], isFirst: boolean): PanoramaSource | null {
    const engine = this.scene.getEngine();
    // On WebGPU, Babylon's last steps of an upload wait in its encoder. A snapshot must keep its passes as they are.
    if (isFirst && !engine.snapshotRendering) engine.flushFramebuffer();
    const uploaded = deviceTextureOf(texture);
    const isGamma = texture.gammaSpace && !isSrgbBuffer(texture);
    return (
      uploaded && {
        texture: uploaded,
        ...texture.getSize(),
        regions: texture.isCube ? null : [region],
        repeats: [texture.wrapU, texture.wrapV].map((wrap) => +(wrap !== CLAMP_ADDRESSMODE)),
        encoding: texture.isRGBD ? 'rgbd' : isGamma ? 'gamma' : 'linear',
        ceiling: wasRgbd(texture) ? RGBD_CEILING : undefined,
      }
    );
  }

  /** `PanoramaSuns.read` for a region of a texture, with the texture's level. */
  #readTexture(state: LightState, texture: BaseTexture, region: readonly number[]): PanoramaSun | null | undefined {
    // A sky box has a clone of the environment, and the two share their texels.
    const texels = texture.isReady() && texture.getInternalTexture();
    if (!texels) {
      state.isWaiting ||= !texture.loadingError;
      return undefined;
    }
    const version = `${this.versions.of(texels)} ${texels.type} ${region}`;
    const sun = this.#suns.read(state, texels, version, (isFirst) => this.#locate(texture, region, isFirst));
    if (sun) state.intensity *= texture.level;
    return sun;
  }

  /** Takes a direction from a texture's own axes to those that it is looked up in, by undoing what Babylon's shaders do. */
  #unmirror(way: number[], texture: BaseTexture): void {
    const mode = texture.coordinatesMode;
    if (mode === FIXED_EQUIRECTANGULAR_MIRRORED_MODE) way[2] *= -1;
    if (!texture.isCube) return;
    if (texture.invertZ !== this.scene.useRightHandedSystem) way[2] *= -1;
    if (mode === INVCUBIC_MODE) way[1] *= -1;
    rotate(way, mat4.invert(matrix, texture.getReflectionTextureMatrix().m as unknown as number[]) ?? matrix);
  }

  /** Returns null if the mesh shows no sun, and false while that is not known. */
  #readMesh(mesh: AbstractMesh, eye: Camera, state: LightState): boolean | null {
    const byDirection = panoramaOf(mesh.material);
    const texture = byDirection ?? (imageOf(mesh) as BaseTexture);
    const shown = byDirection ? null : windowOf(mesh, texture as Texture, this.versions);
    const sun = this.#readTexture(state, texture, shown?.region ?? TOP_AT_ONE);
    if (!sun) return sun === null ? null : false;
    const world = mesh.computeWorldMatrix().m;
    const { toLight } = state;
    if (byDirection) {
      this.#unmirror(toLight, texture);
      // An equirectangular image is looked up in the world's axes, and a cube map in the mesh's.
      if (!texture.isCube) rotate(toLight, mat4.invert(matrix, world as unknown as number[]) ?? IDENTITY);
      reachSurface(toLight, mesh);
    }
    // Such a mesh is carried along with whichever camera draws it.
    const eyeMatrix = mesh.infiniteDistance ? world : eye.getWorldMatrix().m;
    aimAtPoint(toLight, shown ? domeOf(mesh, this.versions).placeOf(sun, shown) : toLight, world, eyeMatrix);
    state.layers = mesh.layerMask;
    return true;
  }

  /** Fills `state`, and returns false while there is no sun. */
  read(eye: Camera, state: LightState): boolean {
    const { environmentTexture: texture, environmentIntensity } = this.scene;
    const mesh = this.#finder.find(this.scene, eye);
    const onMesh = mesh ? this.#readMesh(mesh, eye, state) : null;
    // A plain ball with no sun may be only a gradient, which leaves the sun to the environment.
    if (onMesh !== null || (mesh && isSkyBox(mesh))) return !!onMesh;
    if (!texture || !this.#readTexture(state, texture, TOP_AT_ONE)) return false;
    this.#unmirror(state.toLight, texture);
    state.intensity *= environmentIntensity;
    state.layers = -1;
    return true;
  }
}

/** The way into this module, which loads by `import()`. */
export const createSceneSun = (
  scene: Scene,
  shared: SharedDevice,
  versions: BufferVersions,
  members: SceneMembers,
): SceneSun => new SceneSun(scene, shared, versions, members);
