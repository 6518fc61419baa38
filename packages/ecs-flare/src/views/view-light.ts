// Fields that hold fractions start as one, so that V8 stores them as doubles and a write allocates nothing.
import type { EntityId } from 'bitecs';
import { LightResult } from '../device/known.js';
import type { FrameLight, LightPlace } from '../device/light.js';
import type { OcclusionMethod } from '../device/passes.js';
import type { Shading } from '../flare/responses.js';
import { DISC } from '../geometry/disc.js';
import { FRUSTUM } from '../geometry/frustum.js';

const NO_METHODS: readonly OcclusionMethod[] = [];

/** What `selectLights` makes of a light. No later system reads the light's own columns. */
export class Sight implements LightPlace, Shading {
  sinceFrame = 0;
  fresh = true;
  ndcX = 0.5;
  ndcY = 0.5;
  pictureX = 0.5;
  pictureY = 0.5;
  distance = 0.5;
  radius = 0.5;
  fadeInSeconds = 0.5;
  fadeOutSeconds = 0.5;
  /** The unit vector in world space along which the view sees it. */
  readonly toward = new Float64Array(3);
  /** From the eye to a lamp's centre, or the unit direction to a directional light, in view space. */
  readonly centre = new Float64Array(3);
  /** The light's own lists. */
  position: readonly number[] = [0.5];
  color: readonly number[] = this.position;
  angularDiameterDeg = 0.5;
  occluderLayers = 0;
  alwaysMeasure = false;
  methods = NO_METHODS;
  /** Brightness and size of its flare before visibility; a gain of 0 draws nothing. */
  gain = 0.5;
  scale = 0.5;
  intensity = 0.5;
  lux = 0.5;
  angleDeg = 0.5;
  /** Its claim on the budget, and how far the budget has let it in, 0 to 1. */
  rank = 0.5;
  share = 0.5;
  /** How far its lens is traced, 0 to 1. Only `chooseTraced` writes it. */
  traced = 0;
  /** The view's run in which it was last selected, and the one in which it last could flare. */
  selectedRun = -1;
  flaringRun = -1;
}

/** Whether a light's methods read occluders. Nothing can come between a lamp and an eye that is inside it. */
export const needsOccluders = ({ methods, distance, radius }: Sight): boolean =>
  (methods.length > 1 || !methods[0].screenSpace) && distance > radius;

/** What `computeSunCameras` makes of a light, beside its disc. */
export class Aim {
  readonly eye = new Float64Array(3);
  /** A `FRUSTUM` in world space. */
  readonly frustum = new Float64Array(FRUSTUM.stride);
  /** Radians. */
  fov = 0.5;
  /** To the light's centre. */
  distance = 0.5;
  /** The stamp of the last time that the sun camera moved. */
  changedAt = 0;
}

/** One light in one view. Each part is written by one system, and read by those after it. */
export class ViewLight implements FrameLight {
  /** By `selectLights`. */
  readonly sight = new Sight();
  /** By `computeSunCameras`. */
  readonly camera = new Aim();
  readonly disc = new Float64Array(DISC.stride);
  /**
   * By `cullOccluders`: its entries of the view's render list, the last run in which they held, and the layers that they
   * were culled for. An adapter may put off drawing them to a later frame.
   */
  readonly culled = { first: 0, end: 0, run: -1, viewLayers: 0, lightLayers: 0, isPostponed: false };
  /** By `queuePasses` and the methods. */
  readonly result = new LightResult();
  readonly entity: EntityId;
  readonly slot: number;

  /** `light` is the record that it stands for. An entity that gets a new one gets a new `ViewLight`. */
  constructor(readonly light: { readonly entity: EntityId; readonly slot: number }) {
    this.entity = light.entity;
    this.slot = light.slot;
  }
}

/** The lights of one view. `selectLights` writes it. */
export interface Selection {
  /** Every light of the world, by slot. */
  readonly bySlot: (ViewLight | undefined)[];
  /** The same array as `ViewFrame.lights`. */
  readonly lights: ViewLight[];
  /** Counts runs of `selectLights`. */
  run: number;
  /** The time and the device's epoch at the last run. */
  seconds: number;
  epoch: number;
  /** True from `resetFades` until the next run. */
  isCut: boolean;
}
