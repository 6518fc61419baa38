import type { EntityId } from 'bitecs';
import type { Flares, FlareView, VisibilityReading } from 'ecs-flare';
import type { HostFlareOptions } from './light-sync.js';

/** One camera, several, or a test that picks them. */
export type CameraChoice<Camera> = Camera | readonly Camera[] | ((camera: Camera) => boolean);

/** Flares that are attached to an engine's scene. They draw whenever the scene is rendered with a chosen camera. */
export interface AttachedFlares<Node, Camera, Device> {
  /** The core, for `configureFlares` and for entities of your own. */
  readonly core: Flares;
  /** The device, for `setImage` and `getVisibilityTexture`. */
  readonly device: Device;
  /** Gives a light or any object a flare, or replaces the one that it has. The flare's images load by themselves. */
  addFlare(object: Node, options?: HostFlareOptions): void;
  removeFlare(object: Node): void;
  /** Makes an object and all below it hide lights, also what is added there later. */
  addOccluder(object: Node): void;
  /** Stops an object and all below it from hiding lights, also inside a marked subtree. */
  removeOccluder(object: Node): void;
  /** Changes which cameras get flares. */
  setCamera(camera: CameraChoice<Camera>): void;
  /** The entity of an object's flare; null while the object is not shown. */
  entityOf(object: Node): EntityId | null;
  /** A camera's view; null until it has been rendered. Default: the camera that was rendered last. */
  viewOf(camera?: Camera): FlareView | null;
  /** The core's `readVisibility` for an object's flare. */
  readVisibility(object: Node, camera?: Camera): VisibilityReading | null;
  /** Takes the flares off the engine, and frees all that they made. */
  dispose(): void;
}
