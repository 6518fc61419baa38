import type { EntityId } from 'bitecs';
import { reject } from '../checks/arguments.js';
import type { Light } from '../components/light-source.js';
import type { FrameLight } from '../device/frame.js';
import type { OcclusionMethod } from '../device/passes.js';
import { FRUSTUM_SIZE } from '../geometry/frustum.js';
import type { Flares } from '../world/flares.js';
import type { FlareView } from './view.js';
import type { VisibilityReading } from './visibility.js';

/** What the systems keep about one light in one view. The device sees the `FrameLight` part. */
export class ViewLight implements FrameLight {
  readonly light: Light;
  readonly slot: number;
  sinceFrame = 0;
  fresh = true;
  // Fields that hold fractions start as one, so that V8 stores them as doubles and a write allocates nothing.
  ndcX = 0.5;
  ndcY = 0.5;
  distance = 0.5;
  radius = 0.5;
  fadeInSeconds = 0.5;
  fadeOutSeconds = 0.5;
  readonly disc = new Float64Array(9);
  gpuLanes = 0;
  hold = false;
  readonly known = new Float64Array(6);
  knownFrame = 0;

  /** The view's run in which it was last selected, and the one in which it last could flare. */
  selectedRun = -1;
  flaringRun = -1;
  /** The last frame in which a late method had no answer yet. */
  unansweredFrame = -1;
  methods: readonly OcclusionMethod[] = [];
  /** Brightness and size of its flare before visibility; a gain of 0 draws nothing. */
  gain = 0.5;
  scale = 0.5;
  /** Its illuminance at the eye, and for a spot the eye's angle from its axis. */
  lux = 0.5;
  angleDeg = 0.5;
  /** Its claim on the budget, and how far the budget has let it in, 0 to 1. */
  rank = 0.5;
  share = 0.5;

  /** The unit vector in world space along which the view sees it. */
  readonly toward = new Float64Array(3);

  /** The sun camera. */
  readonly eye = new Float64Array(3);
  readonly frustum = new Float64Array(FRUSTUM_SIZE);
  fov = 0.5;
  /** The change stamp of the last time that the sun camera moved. */
  aimedAt = 0;

  /** Its part of the view's render list. */
  firstOccluder = 0;
  occluderCount = 0;

  /** Of its last sun map: the run in which it last held, the change stamp then, and how many occluders it showed. */
  mappedRun = -1;
  mappedAt = 0;
  mappedCount = 0;

  reading: VisibilityReading | null = null;

  constructor(light: Light) {
    this.light = light;
    this.slot = light.slot;
  }
}

/** An entity's light as the view last measured it, or null if it did not. */
export function findViewLight(flares: Flares, entity: EntityId, view: FlareView): ViewLight | null {
  if (!flares.views.has(view)) reject('view', view, 'from createView on these flares, and not freed');
  const light = flares.lights.get(entity);
  const seen = view.seen[light.slot];
  return seen?.light === light && seen.selectedRun === view.run ? seen : null;
}
