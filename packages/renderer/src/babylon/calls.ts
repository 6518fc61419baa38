import type { Camera, LensFlareSystem, Material, Node, Scene } from '@babylonjs/core';
import type { EntityId } from 'bitecs';
import type { VisibilityReading } from 'ecs-flare';
import type { AttachedFlares, HostOccluderOptions } from '../adapter/attached-flares.js';
import type { Explanation } from '../adapter/explain/explanation.js';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import type { BabylonOccluder } from './scene-reader.js';

/** What can have a flare in Babylon.js: a node, the scene, or a `SkyMaterial`. */
export type BabylonLight = Node | Scene | Material;

/** The calls of both Babylon.js adapters, of which some take more than nodes. */
export interface BabylonCalls<Device> extends AttachedFlares<Node, Camera, Device> {
  /** As for any engine. It also takes the scene, for the sun of its sky box or environment, or a `SkyMaterial`. */
  addFlare(object: BabylonLight, options?: HostFlareOptions): void;
  /** As for any engine, of all that `addFlare` takes. */
  setFlare(object: BabylonLight, options: HostFlareOptions): void;
  /** Takes away the flare that `addFlare` gave. */
  removeFlare(object: BabylonLight): void;
  /**
   * Draws a `LensFlareSystem` of this scene in Babylon's place. It follows the live system: its flares and their textures,
   * its emitter, its switches, its `meshesSelectionPredicate` and its disposal.
   */
  addLensFlareSystem(system: LensFlareSystem): void;
  /** Gives a system back for Babylon.js to draw, as `dispose` does with all. */
  removeLensFlareSystem(system: LensFlareSystem): void;
  /** As for any engine, of all that `addFlare` and `addLensFlareSystem` take. */
  entityOf(object: BabylonLight | LensFlareSystem): EntityId | null;
  /** As for any engine, of all that `addFlare` and `addLensFlareSystem` take. */
  readVisibility(object: BabylonLight | LensFlareSystem, camera?: Camera): VisibilityReading | null;
  /** As for any engine, of all that `addFlare` and `addLensFlareSystem` take. */
  occludersOf(object: BabylonLight | LensFlareSystem, camera?: Camera): Node[];
  /** As for any engine, of all that `addFlare` and `addLensFlareSystem` take. */
  explain(object: BabylonLight | LensFlareSystem, camera?: Camera): Promise<Explanation<Node>>;
  /** As for any engine. It also takes the scene, a sprite manager or a particle system. */
  addOccluder(object: BabylonOccluder, options?: HostOccluderOptions): void;
  /** Stops what `addOccluder` takes from hiding lights, also inside a marked subtree. */
  removeOccluder(object: BabylonOccluder): void;
}
