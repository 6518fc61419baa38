// Says why one light does or does not flare, from what the last render has left in its view.
import type { EntityId } from 'bitecs';
import type { Flares, FlareView } from 'ecs-flare';
import { applyFacing, CPU_RESULT, PROJECTED, rawVisibilityIn, type ViewLight } from 'ecs-flare/internal';
import type { Finding } from './explanation.js';

/** A light that shows less of itself than this is hidden. */
const LEAST_VISIBLE = 0.001;

const figure = (value: number): string => `${Number(value.toPrecision(3))}`;
const degrees = (cosine: number): string =>
  `${Math.round((Math.acos(Math.max(-1, Math.min(cosine, 1))) * 180) / Math.PI)}°`;
const hex = (mask: number): string => `0x${(mask >>> 0).toString(16)}`;

/** The cosine of the angle at a light between one of its directions and the eye. */
function cosineToEye(projected: Float64Array, way: ArrayLike<number>): number {
  const [x, y, z] = projected.subarray(PROJECTED.rayDirection);
  return -(x * way[0] + y * way[1] + z * way[2]) / Math.hypot(way[0], way[1], way[2]);
}

/** Why a light has no gain before fog and budget. `projected` is a copy of its `PROJECTED`. */
function explainNoGain(core: Flares, view: FlareView, entity: EntityId, projected: Float64Array): Finding {
  const { LightSource: source, FlareEmitter: emitters } = core.components;
  const { shape, emitter, isEmissive } = core.lights.get(entity);
  if (!(source.intensity[entity] > 0))
    return ['dark', `has an ${isEmissive ? 'emissive strength' : 'intensity'} of 0. Turn it up.`];
  if (!source.color[entity].some((part) => part > 0)) return ['dark', 'has the colour black. Give it another.'];
  if (!(emitters.intensity[entity] * emitters.scale[entity] > 0))
    return ['dark', 'was given an intensity or a scale of 0. Raise it with setFlare.'];
  if (!(emitters.layers[entity] & view.layers)) {
    const masks = `layers ${hex(emitters.layers[entity])}, and the camera sees ${hex(view.layers)}`;
    return ['layers', `is on the ${masks}. Enable one layer on both.`];
  }
  if (projected[PROJECTED.ndc] === Infinity) return ['off-screen', 'is behind the camera. Turn the camera toward it.'];
  const offCentre = Math.max(Math.abs(projected[PROJECTED.fullNdc]), Math.abs(projected[PROJECTED.fullNdc + 1]));
  const limit = 1 + (emitter?.flare.margin ?? 0);
  if (offCentre >= (emitter?.flare.responses?.edgeFadePixels ? 1 : limit)) {
    const place = `${figure(offCentre)} half pictures from the centre, and its flare ends at ${figure(limit)}`;
    return ['off-screen', `is ${place}. Turn the camera toward it, or raise the flare's offScreenMargin.`];
  }
  const distance = projected[PROJECTED.distance];
  const isLamp = projected[PROJECTED.radius] > 0;
  if (isLamp && distance >= source.range[entity])
    return [
      'out-of-range',
      `is ${figure(distance)} away, and its range is ${figure(source.range[entity])}. Raise light.range.`,
    ];
  const onAxis = cosineToEye(projected, source.direction[entity]);
  const outer = source.outerConeDeg[entity];
  if (source.type[entity] === 'spot' && !shape?.spill && onAxis <= Math.cos((outer * Math.PI) / 180))
    return [
      'facing-away',
      `points ${degrees(onAxis)} away from the eye, and its cone ends at ${figure(outer)}°. Turn it, or widen the cone.`,
    ];
  projected[PROJECTED.fullGain] = 1;
  if (shape && isLamp) applyFacing(projected, 0, shape);
  if (shape && !projected[PROJECTED.fullGain]) {
    const mend = 'It shines one way, so look at it from the front, or make it a ball with light: { radius }.';
    return ['facing-away', `faces ${degrees(cosineToEye(projected, shape.facing))} away from the eye. ${mend}`];
  }
  if (!view.exposed.factor) return ['dark', 'is under an exposure of 0. Raise the exposure.'];
  return [
    'dark',
    `has a flare whose own intensity, scale or curves give 0 at a distance of ${figure(distance)}. Change the flare.`,
  ];
}

/** The part of a measured light that showed; NaN if that is not known yet. */
export function visibilityOf(
  { frame }: FlareView,
  { slot, gpuMethods, resultFrame, measuredSinceFrame }: ViewLight,
): number {
  if (resultFrame < 0) return NaN;
  if (!gpuMethods) return frame.cpuResults[slot * CPU_RESULT.stride + CPU_RESULT.visible];
  return frame.visibility && frame.visibility.frame >= measuredSinceFrame
    ? rawVisibilityIn(frame.visibility, slot)
    : NaN;
}

/** What became of a light in a view. `hiders` names the objects before it, or is empty. */
export function explainLight(core: Flares, view: FlareView, entity: EntityId, hiders: string): Finding {
  const light = core.lights.get(entity);
  const viewLight = view.selection.bySlot[light.slot];
  if (light.fault) return ['invalid', `is skipped, because ${light.fault}.`];
  if (view.camera.state !== 'sound')
    return [
      'invalid',
      'is seen by a camera whose matrices are not finite, as on a canvas of no size. Mend the camera.',
    ];
  if (viewLight?.light !== light)
    return ['not-rendered', 'has not been rendered with this camera yet. Render a frame.'];
  const projected = view.frame.projected.subarray(light.slot * PROJECTED.stride, (light.slot + 1) * PROJECTED.stride);
  if (!projected[PROJECTED.fullGain]) return explainNoGain(core, view, entity, projected.slice());
  const color = [0, 1, 2].map((i) => projected[PROJECTED.color + i]);
  if (!color.some((part, i) => part * view.frame.tint[i] > 0))
    return ['dark', `has the colour [${color.map(figure)}], of which flares.tint leaves black. Change either.`];
  if (!projected[PROJECTED.foggedGain]) {
    const mend = 'Thin the fog, or give it light: { fogDistance: 0 }.';
    return ['fog', `is ${figure(projected[PROJECTED.distance])} away, where the fog leaves nothing of it. ${mend}`];
  }
  const isMeasured = viewLight.selectedAt === view.selection.tick;
  const visible = isMeasured ? visibilityOf(view, viewLight) : 1;
  if (Number.isNaN(visible)) return ['loading', 'has no visibility from the GPU yet. Render another frame.'];
  if (visible < LEAST_VISIBLE) {
    const unnamed = view.horizon ? "the view's horizon" : 'what the depth buffer holds before it';
    return [
      'occluded',
      `is wholly hidden by ${hiders || unnamed}.${hiders && ' If that should not hide it, call removeOccluder on it.'}`,
    ];
  }
  if (!projected[PROJECTED.gain])
    return ['max-flares', `is not among the ${core.settings.maxFlares} brightest lights that show. Raise maxFlares.`];
  const gain = `at ${figure(projected[PROJECTED.gain])} times the flare's own brightness`;
  return ['shown', `flares ${gain}, and ${figure(visible * 100)}% of it is visible${hiders && ` past ${hiders}`}.`];
}
