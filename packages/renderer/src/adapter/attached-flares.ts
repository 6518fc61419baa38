import type { EntityId } from 'bitecs';
import type { ColorInput, Flares, FlareView, Vec3, ViewOutput, VisibilityReading } from 'ecs-flare';
import type { Explanation } from './explain/explanation.js';
import type { HostFlareOptions } from './light-entity.js';
import type { Placement } from './options.js';

/** One camera, several, or a test that picks them. */
export type CameraChoice<Camera> = Camera | readonly Camera[] | ((camera: Camera) => boolean);

/** Options of `addOccluder`. They hold for the object, and for all below it that has no mark of its own. */
export interface HostOccluderOptions {
  /** The part of the light that each drawn face stops, 0 to 1. Default: what the engine's picture shows. */
  opacity?: number;
  /** A colour of at most white that multiplies the light which passes. Default white, or the colour of glass. */
  tint?: ColorInput;
  /**
   * `engine` has the engine draw it. `batch` keeps it in our one draw, as a guess from its material's fields, with the
   * material's colour as its tint. Default `auto`: the batch for what is known to be plain, and else the engine.
   */
  path?: 'auto' | 'batch' | 'engine';
  /**
   * A promise that nothing in it moves, so that it costs nothing where no light looks. Hiding and removing still follow.
   * After you move, reshape or add something in it, call `addOccluder` again. Default false.
   */
  static?: boolean;
}

/** Options of `draw`, and of the passes that call it. */
export interface DrawOptions {
  /** What the picture holds at that point: `srgb` for display values, or `linear` light. Default: `srgb` on the screen. */
  output?: ViewOutput;
}

/** Flares that are attached to an engine's scene. By default they draw whenever a chosen camera renders it. */
export interface AttachedFlares<Node, Camera, Device> {
  /** While it is false, renders get no flares and change no fade. Default true. */
  enabled: boolean;
  /** Multiplies the brightness of all flares, as for a settings menu. Default 1. */
  intensity: number;
  /** Multiplies the colour of all flares. It reads as linear r, g, b, which may be changed in place. Default white. */
  get tint(): Vec3;
  set tint(color: ColorInput);
  /** Where the flares are drawn. It starts as the option of that name, and no call changes it. */
  placement: Placement;
  /** The core, for `configureFlares` and for entities of your own. */
  readonly core: Flares;
  /** The device, for `setImage` and `getVisibilityTexture`. */
  readonly device: Device;
  /**
   * Measures the lights, and draws their flares over what was last rendered: the bound target, or the canvas. It does
   * nothing if that picture has them. Default camera: the chosen camera that last rendered the scene.
   */
  draw(camera?: Camera, options?: DrawOptions): void;
  /**
   * Gives a flare to a light, to each lamp and light in or below an object, or to the sun of a sky or of the scene's panorama.
   * An object with nothing that glows is a point. A second call replaces the options and keeps the fades, so that it can be
   * made in each frame. The flare's images load by themselves.
   */
  addFlare(object: Node, options?: HostFlareOptions): void;
  /** Changes the options that it names of an object's flare, also those under `light`, and keeps the others. */
  setFlare(object: Node, options: HostFlareOptions): void;
  /** Takes away the flare that `addFlare` gave an object. */
  removeFlare(object: Node): void;
  /**
   * Makes an object and all below it hide lights, also what is added there later. Until the first call the whole scene
   * hides them, and from then on only what is marked does.
   */
  addOccluder(object: Node, options?: HostOccluderOptions): void;
  /** Stops an object and all below it from hiding lights. All else goes on as it did. */
  removeOccluder(object: Node): void;
  /** @internal For a mark that a React component has made. */
  forgetOccluder(object: Node): void;
  /** @internal Set by React's `Flares`: asks a canvas that renders on demand for a frame. */
  requestFrame?(): void;
  /** Changes which cameras get flares. Default: all. */
  setCamera(camera?: CameraChoice<Camera>): void;
  /**
   * Spares the first frame its hitch: finds lamps, loads images, links shaders, bakes flares, and copies the meshes that lie
   * before a light. Await it once the scene is built. Default: for each camera that was named, or else the scene's own.
   */
  prepare(camera?: Camera): Promise<void>;
  /** The entity of an object's flare, and for a model that of its strongest lamp; null while the object is not shown. */
  entityOf(object: Node): EntityId | null;
  /** A camera's view; null until it has been rendered. Default: the camera that was rendered last. */
  viewOf(camera?: Camera): FlareView | null;
  /** The core's `readVisibility` for an object's flare. It is the mean over a camera's eyes, and over a model's measured lamps by their size. */
  readVisibility(object: Node, camera?: Camera): VisibilityReading | null;
  /**
   * The objects that hid an object's flare in the last render, those that hid most first. One that the engine draws is
   * listed last, and already when its bounds lie before the light.
   */
  occludersOf(object: Node, camera?: Camera): Node[];
  /** Says why an object's flare did or did not show in the last render. Its code loads with the first call. */
  explain(object: Node, camera?: Camera): Promise<Explanation<Node>>;
  /** Drops the fades, as after a cut. The next render shows each light's raw value. Default: for all cameras. */
  resetFades(camera?: Camera): void;
  /** For rendering on demand: whether another render would still change the flares. Default: for any camera. */
  needsFrame(camera?: Camera): boolean;
  /** Takes the flares off the engine, and frees all that they made. */
  dispose(): void;
}
