import type { AbstractMesh, Camera, LensFlare, LensFlareSystem, Scene } from '@babylonjs/core';
import { createImageFlare, type PlainImage, reject } from 'ecs-flare/internal';
import { copyVector } from '../adapter/engine-vectors.js';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import type { LightState } from '../adapter/light-state.js';
import { StandInFlares, shapeAsDisc } from '../adapter/stand-in.js';
import type { DrawingDevice } from '../planning/device.js';
import { Signature } from '../planning/signature.js';
import { fadesOf, toElement } from './convert.js';
import { FlareTextures, type TextureCopy } from './flare-textures.js';
import { isSrgbBuffer } from './internals.js';

/**
 * Babylon's alpha modes that add, and whether each weighs by alpha: ADD, ONEONE, ONEONE_ONEONE and ONEONE_ONEZERO. Any other
 * depends on the order of drawing, which our sprites do not keep.
 */
const USES_ALPHA: Record<number, boolean | undefined> = { 1: true, 6: false, 11: false, 15: false };

/** What is known of a system that we follow. */
interface Followed {
  readonly signature: Signature;
  /** Those of its flare, as it was last read. */
  options: HostFlareOptions;
  /** Why we cannot draw it. */
  fault: string | null;
  /** True while a texture loads or is being copied. */
  isWaiting: boolean;
  /** True while Babylon.js goes on drawing it: until we have its textures, or for as long as there is a fault. */
  isLeftToBabylon: boolean;
}

/** By system: each adapter's record of it. A game may attach anew before it disposes the old flares. */
const followers = /* @__PURE__ */ new WeakMap<LensFlareSystem, Set<Followed>>();

/** Takes the place of a followed system's own `render`. */
function renderIfLeft(this: LensFlareSystem): boolean {
  const isLeft = [...(followers.get(this) ?? [])].every(({ isLeftToBabylon }) => isLeftToBabylon);
  return isLeft && Object.getPrototypeOf(this).render.call(this);
}

/** Whether something is a `LensFlareSystem`. */
export const isLensFlareSystem = (value: unknown): value is LensFlareSystem =>
  !!(value as LensFlareSystem | null)?.getEmitterPosition;

/** Follows the live `LensFlareSystem`s of a scene, and keeps Babylon.js from drawing them. */
export class LensFlareSystems {
  readonly #followed = new WeakMap<LensFlareSystem, Followed>();
  /** A system that the game has disposed is not kept alive. */
  #systems: WeakRef<LensFlareSystem>[] = [];
  readonly #flares = new StandInFlares(createImageFlare);
  readonly #textures: FlareTextures;

  constructor(
    readonly scene: Scene,
    device: DrawingDevice,
  ) {
    this.#textures = new FlareTextures(scene.getEngine(), device);
  }

  /** Whether any system is followed. */
  get hasAny(): boolean {
    return this.#systems.length > 0;
  }

  #list(): LensFlareSystem[] {
    return this.#systems.flatMap((system) => system.deref() ?? []);
  }

  #check(system: LensFlareSystem): void {
    if (!isLensFlareSystem(system) || system.getScene() !== this.scene)
      reject('system', system, 'a LensFlareSystem of the scene that the flares are attached to');
  }

  add(system: LensFlareSystem): void {
    this.#check(system);
    if (this.#followed.has(system)) return;
    const followed = { signature: new Signature(), options: {}, fault: null, isWaiting: false, isLeftToBabylon: false };
    this.#followed.set(system, followed);
    this.#systems = [...this.#systems.filter((other) => other.deref()), new WeakRef(system)];
    followers.set(system, (followers.get(system) ?? new Set<Followed>()).add(followed));
    system.render = renderIfLeft;
  }

  remove(system: LensFlareSystem): void {
    this.#check(system);
    const followed = this.#followed.get(system);
    if (!followed) return;
    this.#followed.delete(system);
    this.#systems = this.#systems.filter((other) => other.deref() !== system);
    followers.get(system)?.delete(followed);
    if (!followers.get(system)?.size) delete (system as Partial<LensFlareSystem>).render;
    this.#freeUnusedTextures();
  }

  #freeUnusedTextures(): void {
    this.#textures.keepOnly(this.#list().flatMap(({ lensFlares }) => lensFlares.map(({ texture }) => texture)));
  }

  #toElement({ size, position, color, alphaMode, texture }: LensFlare, copy: TextureCopy | null): PlainImage[] {
    // Babylon draws nothing for one whose texture is missing or still loads.
    if (!texture || !copy) return [];
    if (copy.fault) throw new Error(`the texture "${texture.name}" cannot be copied: ${copy.fault}`);
    const useAlpha = USES_ALPHA[alphaMode];
    if (useAlpha === undefined) throw new Error(`no blend of ours matches the alphaMode ${alphaMode}`);
    const tint = color.asArray().map((part) => Math.max(part, 0));
    const colorSpace = isSrgbBuffer(texture) ? 'srgb' : 'linear';
    return [{ ...toElement(copy.image, Math.abs(size), position, tint), useAlpha, colorSpace }];
  }

  #rebuild(system: LensFlareSystem, followed: Followed, copies: (TextureCopy | null)[]): void {
    followed.fault = null;
    try {
      if (system.viewportBorder > 0) throw new Error('no fade of ours matches its viewportBorder');
      const elements = system.lensFlares.flatMap((flare, i) => this.#toElement(flare, copies[i]));
      followed.options = this.#flares.optionsOf({ version: 1, ...fadesOf(system.borderLimit), elements });
    } catch (error) {
      followed.fault = (error as Error).message.replace(/^ecs-flare: |\.$/g, '');
    }
  }

  /** The options of a system's flare: the same object until the system changes. Null unless it is followed. */
  optionsOf(system: LensFlareSystem): HostFlareOptions | null {
    const followed = this.#followed.get(system);
    if (!followed) return null;
    const { lensFlares, borderLimit, viewportBorder } = system;
    const copies = lensFlares.map(({ texture }) => texture && this.#textures.copyOf(texture));
    const signature = followed.signature.add(borderLimit).add(viewportBorder);
    let isCopied = true;
    followed.isWaiting = false;
    lensFlares.forEach(({ size, position, color, alphaMode, texture }, i) => {
      const copy = copies[i];
      signature.add(copy).add(copy?.fault).add(size).add(position).add(alphaMode);
      signature.add(color.r).add(color.g).add(color.b);
      if (copy ? copy.isReading : texture?.getInternalTexture() && !texture.loadingError) followed.isWaiting = true;
      if (copy && !copy.hasImage) isCopied = false;
    });
    if (signature.changed()) this.#rebuild(system, followed, copies);
    // A new texture may have taken the place of another.
    if (!isCopied && !followed.fault) this.#freeUnusedTextures();
    followed.isLeftToBabylon = !isCopied || !!followed.fault;
    return followed.options;
  }

  /** After `optionsOf`: fills `state` with a system's light, and returns false if it is off. */
  readLight(system: LensFlareSystem, eye: Camera, state: LightState): boolean {
    const { fault, isWaiting, isLeftToBabylon } = this.#followed.get(system) ?? {};
    state.isWaiting = !!isWaiting;
    if (fault)
      state.advice = `Babylon.js goes on drawing the LensFlareSystem "${system.name}" itself, because ${fault}.`;
    const emitter = system.getEmitter();
    if (isLeftToBabylon || !system.isEnabled || !this.scene.lensFlaresEnabled || !emitter) return false;
    copyVector(state.position, system.getEmitterPosition());
    const view = eye.getWorldMatrix().m;
    shapeAsDisc(state, view[12], view[13], view[14]);
    state.layers = system.layerMask;
    state.original = { picks: system.meshesSelectionPredicate ?? isPickable, isGamesChoice: true, emitter };
    return true;
  }

  /** Gives every system back to Babylon.js. */
  dispose(): void {
    this.#textures.dispose();
    for (const system of this.#list()) this.remove(system);
  }
}

/** What Babylon casts a ray at when it is given no predicate. */
function isPickable(mesh: AbstractMesh): boolean {
  return mesh.isEnabled() && mesh.isVisible && mesh.isPickable;
}
