// Decides which of a model's lamps and lights flare, and how they weigh against each other.

import type { FoundLamp } from 'ecs-flare/lamps';
import { createLightState, type LightState } from '../light-state.js';
import { distanceBetween } from '../spheres.js';
import type { GlowingPart } from './glowing-part.js';
import { holdsPoint } from './place-lamp.js';

/** One lamp of a model. */
export interface ChosenLamp<Node> {
  part: GlowingPart<Node>;
  lamp: FoundLamp;
  /** What multiplies its flare, 0 to 1: 1 for the model's main lamps. */
  weight: number;
}

/** A light among a model's nodes, and how it was last read. */
export interface CarriedLight<Node> {
  node: Node;
  state: LightState;
}

interface Candidate<Node> extends ChosenLamp<Node> {
  state: LightState;
  /** The area in the world of the whole part that it is a piece of. */
  size: number;
}

/** Two lamps, or a lamp and a light, that flare as one, and how far apart they were found. */
export interface Merge<Node> {
  pair: [Candidate<Node>, Candidate<Node> | CarriedLight<Node>];
  distance: number;
}

/** What flares as one is looked at again once it has moved apart by this part of the lamp's radius. */
const PARTING = 0.25;

/** Whether a merge may no longer hold. A light's state must be current. */
export function hasParted<Node>({ pair, distance }: Merge<Node>): boolean {
  for (const each of pair) if ('part' in each && each.part.hasChanged) each.part.place(each.state, each.lamp, -1);
  return distanceBetween(pair[0].state.position, pair[1].state.position) > distance + pair[0].state.radius * PARTING;
}

/** A lamp inside another is the same one if it is more than this part as large. */
const SAME_LAMP = 0.4;

/** A lamp with less than this part of the strength of a light in it, which counts as 1 at most, is only lit by that. */
const FAINT_GLOW = 0.25;

/** A lamp's weight is its part of the main lamp's light to this power. */
const SPECK_POWER = 0.75;

/** Under this weight a lamp is a speck, and fades faster still. */
const SPECK_WEIGHT = 0.2;

/** Whether two candidates show as one lamp, of which the first is the better one to measure. */
function standsFor<Node>(a: Candidate<Node>, b: Candidate<Node>, isStronger: boolean): boolean {
  if (a.part !== b.part && (a.part.copies || b.part.copies)) return false;
  if (!(a.state.intensity > 0) || (a.part === b.part && a.lamp.wholeArea === b.lamp.wholeArea)) return false;
  if (distanceBetween(a.state.position, b.state.position) > Math.max(a.state.radius, b.state.radius) * 4) return false;
  const [aShowsThrough, bShowsThrough] = [a, b].map(({ part }) => part.emission.isSeeThrough);
  // Only what is opaque gives a lamp its size. What is around it is its glass, or its corona.
  if (aShowsThrough !== bShowsThrough) return bShowsThrough && holdsPoint(b.state, a.state.position, 1);
  const [inner, outer] = a.state.radius < b.state.radius ? [a.state, b.state] : [b.state, a.state];
  const isOuter = a.state.radius === b.state.radius ? isStronger : outer === a.state;
  return isOuter && inner.radius > outer.radius * SAME_LAMP && holdsPoint(outer, inner.position, 0.8);
}

const shinesFrom = ({ part, state }: Candidate<unknown>, light: LightState): boolean =>
  !part.copies &&
  state.intensity > Math.min(light.intensity, 1) * FAINT_GLOW &&
  distanceBetween(state.position, light.position) < state.radius &&
  holdsPoint(state, light.position, 1.2);

/** The candidates of some parts, the strongest first. */
function rankLamps<Node>(parts: readonly GlowingPart<Node>[]): Candidate<Node>[] {
  const candidates = parts.flatMap((part) =>
    part.lamps.map((lamp) => {
      const state = createLightState();
      part.place(state, lamp, -1);
      part.shine(state, lamp, -1);
      return { part, lamp, state, weight: 1, size: lamp.wholeArea * (state.radius / lamp.radius) ** 2 };
    }),
  );
  // A body with a faint glow all over must not count as the main lamp, and a light bar only as one of its pieces.
  const claimOf = ({ size, lamp, state }: Candidate<Node>): number =>
    ((size * lamp.area) / lamp.wholeArea) * Math.min(state.intensity, 1) ** 2;
  const main = candidates.reduce((a, b) => (claimOf(b) > claimOf(a) ? b : a), candidates[0]);
  for (const candidate of candidates) {
    const { lamp, size, state } = candidate;
    const brighter = Math.max(state.intensity / Math.max(main.state.intensity, 1), 1);
    const againstMain = Math.min((size * brighter) / claimOf(main), 1) || 1;
    const share = againstMain ** SPECK_POWER;
    candidate.weight = share * Math.min(share / SPECK_WEIGHT, 1) * Math.sqrt(lamp.area / lamp.wholeArea);
  }
  return candidates.sort((a, b) => b.weight * b.state.intensity - a.weight * a.state.intensity || b.size - a.size);
}

/** At most `most` of a model's lights and lamps: the lights first, and then the strongest lamps. A light and its lamp are one. */
export function chooseLamps<Node>(
  parts: readonly GlowingPart<Node>[],
  lights: readonly CarriedLight<Node>[],
  most: number,
): { lamps: ChosenLamp<Node>[]; lights: Node[]; merges: Merge<Node>[] } {
  const merges: Merge<Node>[] = [];
  const merge = (lamp?: Candidate<Node>, other?: Merge<Node>['pair'][1]): boolean => {
    if (lamp && other)
      merges.push({ pair: [lamp, other], distance: distanceBetween(lamp.state.position, other.state.position) });
    return !!(lamp && other);
  };
  const ranked = rankLamps(parts).slice(0, most * 2 + 16);
  const distinct = ranked.filter((lamp, i) => {
    const better = ranked.find((other, k) => k !== i && standsFor(other, lamp, k < i));
    return !merge(better, lamp);
  });
  // A lit spot's cone says more than its lens does, and a bulb's shape more than a point light.
  const spots = lights.filter(({ state }) => state.type === 'spot' && state.intensity > 0);
  const lamps = distinct.filter((lamp) => {
    const spot = spots.find(({ state }) => shinesFrom(lamp, state));
    return !merge(lamp, spot);
  });
  const kept = lights
    .filter((light) => {
      const bulb = light.state.type === 'point' ? lamps.find((lamp) => shinesFrom(lamp, light.state)) : undefined;
      return !merge(bulb, light);
    })
    .sort((a, b) => b.state.intensity - a.state.intensity)
    .slice(0, most);
  return { lamps: lamps.slice(0, most - kept.length), lights: kept.map(({ node }) => node), merges };
}
