import type { EntityId } from 'bitecs';
import type { FrameLight } from '../device/light.js';
import type { OcclusionMethod } from '../device/passes.js';

const NO_METHODS: readonly OcclusionMethod[] = [];

/**
 * One light in one view. Each field is written by one system, and read by those after it. Its measures are in those
 * systems' arrays, at its slot. Fields that end in `At` are change ticks.
 */
export class ViewLight implements FrameLight {
  readonly entity: EntityId;
  readonly slot: number;

  // By `selectLights`.
  /** When its `PROJECTED` last changed. */
  changedAt = 0;
  /** When it was last selected, and when it last could flare. */
  selectedAt = -1;
  flaredAt = -1;
  /** When a budget last wanted it measured, with or without a place. */
  watchedAt = -1;
  /** The frame since which it has been selected without a break. Unlike `sinceFrame`, a cut does not count. */
  measuredSinceFrame = 0;
  /** When it last became fresh, or got other methods or layers. What was culled or drawn for it before is void. */
  restartedAt = 0;
  isFresh = true;
  sinceFrame = 0;
  alwaysMeasure = false;
  methods = NO_METHODS;
  /** The layers whose occluders can hide it; 0 if its methods read none, or if the eye is inside the lamp. */
  occluderLayers = 0;

  // By `computeSunCameras`.
  frustumChangedAt = 0;

  // By `cullOccluders`.
  /** Its entries of the view's render list. */
  firstEntry = 0;
  endEntry = 0;
  /** When its frustum, or anything in it, last changed. */
  occlusionChangedAt = 0;

  // By `queuePasses` and the methods.
  gpuMethods = 0;
  isHeld = false;
  resultFrame = 0;
  unansweredFrame = -1;

  /** `light` is the record that it stands for. An entity that gets a new one gets a new `ViewLight`. */
  constructor(readonly light: { readonly entity: EntityId; readonly slot: number }) {
    this.entity = light.entity;
    this.slot = light.slot;
  }
}

/** The lights of one view. `selectLights` writes it, and `ViewFrame.projected`. */
export interface Selection {
  /** Every light of the world, by slot. */
  readonly bySlot: (ViewLight | undefined)[];
  /** The same array as `ViewFrame.lights`. */
  readonly lights: ViewLight[];
  /** The ticks of the last selection and of the one before; 0 for none. */
  tick: number;
  previousTick: number;
  /** When a light last came, went or restarted. */
  restartedAt: number;
  /** When that last happened, or a selected light's `PROJECTED` changed. */
  changedAt: number;
  /** The oldest frame whose visibility a budget has gone by since the last selection began; `Infinity` if none had to choose. */
  oldestAnswerFrame: number;
  /** The device's epoch at the last selection. */
  epoch: number;
  /** True from `resetFades` until the next selection. */
  isCut: boolean;
}
