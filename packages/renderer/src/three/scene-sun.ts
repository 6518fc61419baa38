// The sun in the panorama of a three.js scene.

import {
  type Camera,
  Euler,
  type Mesh,
  REVISION,
  RepeatWrapping,
  type Scene,
  type Texture,
  UVMapping,
  Vector3,
} from 'three';
import { copyVector } from '../adapter/engine-vectors.js';
import type { LightState } from '../adapter/light-state.js';
import { aimAtPoint } from '../adapter/panoramas/dome.js';
import { PanoramaSuns } from '../adapter/panoramas/panorama-suns.js';
import type { SharedDevice } from '../planning/device.js';
import { DomeFinder, domeOf, imageOf, levelOf } from './domes.js';
import { isLoaded, locate, unmirror } from './panorama-source.js';
import type { RendererFacts } from './renderer-facts.js';
import { texelVersionOf } from './texture-versions.js';

const isPanorama = (value: unknown): value is Texture =>
  !!(value as Texture)?.isTexture && (value as Texture).mapping !== UVMapping;

/** `needsPMREMUpdate` tells of a write that we do not see, such as a compute shader's. */
const versionOf = (texture: Texture): number => texelVersionOf(texture) + (texture.pmremVersion ?? 0);

const toSun = /* @__PURE__ */ new Vector3();
const oldRotation = /* @__PURE__ */ new Euler();

/**
 * Up to r183, three looks a direction up by the negated angles, which is not quite the inverse rotation
 * (https://github.com/mrdoob/three.js/pull/33077). This can go once r184 is the oldest that we support.
 */
const asRotationOfSun = ({ x, y, z, order }: Euler): Euler =>
  oldRotation.set(
    x,
    y,
    z,
    (Number.parseInt(REVISION, 10) < 184 ? [...order].reverse().join('') : order) as Euler['order'],
  );

/** Reads the sun of a scene's dome, or else of its background, or else of its environment. */
export class SceneSun {
  /** A dome reads its texture by another region than a background does, so each has its own searches. */
  readonly #onDomes: PanoramaSuns;
  readonly #atInfinity: PanoramaSuns;
  readonly #finders = new WeakMap<Scene, DomeFinder>();

  constructor(
    readonly facts: RendererFacts,
    shared: SharedDevice,
  ) {
    this.#onDomes = new PanoramaSuns(shared);
    this.#atInfinity = new PanoramaSuns(shared);
  }

  /** Fills `state`, and returns false while there is no sun. */
  read(scene: Scene, eye: Camera, state: LightState): boolean {
    const finder = this.#finders.get(scene) ?? new DomeFinder();
    this.#finders.set(scene, finder);
    const mesh = finder.find(scene, eye);
    return (mesh && this.#readDome(mesh, eye, state)) ?? this.#readBackground(scene, state);
  }

  /** Returns null if the dome shows no sun, as one that is only a gradient, and false while that is not known. */
  #readDome(mesh: Mesh, eye: Camera, state: LightState): boolean | null {
    const texture = imageOf(mesh) as Texture;
    if (!isLoaded(texture)) return null;
    const dome = domeOf(mesh.geometry);
    if (texture.matrixAutoUpdate) texture.updateMatrix();
    const m = texture.matrix.elements;
    const repeatsInU = texture.wrapS === RepeatWrapping;
    const shown = dome.windowOn({ uScale: m[0], vScale: m[4], uOffset: m[6], vOffset: m[7], repeatsInU });
    const { region } = shown;
    const sun = this.#onDomes.read(state, texture, `${versionOf(texture)} ${region}`, (isFirst) =>
      locate(this.facts, texture, isFirst, region),
    );
    if (!sun) return sun === undefined && state.isWaiting ? false : null;
    aimAtPoint(state.toLight, dome.placeOf(sun, shown), mesh.matrixWorld.elements, eye.matrixWorld.elements);
    state.intensity *= levelOf(mesh);
    state.layers = mesh.layers.mask;
    return true;
  }

  #readBackground(scene: Scene, state: LightState): boolean {
    const { facts } = this;
    const isBackground = isPanorama(scene.background);
    const texture = isBackground ? scene.background : scene.environment;
    if (!isPanorama(texture) || !isLoaded(texture)) return false;
    if (!this.#atInfinity.read(state, texture, versionOf(texture), (isFirst) => locate(facts, texture, isFirst)))
      return false;
    unmirror(toSun.fromArray(state.toLight), facts, texture);
    const rotation: Euler | undefined = isBackground ? scene.backgroundRotation : scene.environmentRotation;
    copyVector(state.toLight, rotation ? toSun.applyEuler(asRotationOfSun(rotation)) : toSun);
    state.intensity *= (isBackground ? scene.backgroundIntensity : scene.environmentIntensity) ?? 1;
    // A background shows on every layer.
    state.layers = -1;
    return true;
  }
}

/** The way into this module, which loads by `import()`. */
export const createSceneSun = (facts: RendererFacts, shared: SharedDevice): SceneSun => new SceneSun(facts, shared);
