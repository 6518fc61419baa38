// Decides which of a model's lamps and lights flare, and how they weigh against each other.
import type { FoundLamp } from 'ecs-flare/lamps';
import { createLightState, type LightState } from '../light-state.js';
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

/** A lamp inside another is the same one if it is more than this part as large. */
const SAME_LAMP = 0.4;

/** A lamp's weight is its part of the main lamp's light to this power. At 0.5, a dashboard's specks add up to a lamp. */
const SPECK_POWER = 0.75;

/** Whether two candidates show as one lamp, of which the first is the better one to measure. */
function standsFor<Node>(a: Candidate<Node>, b: Candidate<Node>, isStronger: boolean): boolean {
  if (a.part !== b.part && (a.part.copies || b.part.copies)) return false;
  if (!(a.state.intensity > 0) || (a.part === b.part && a.lamp.wholeArea === b.lamp.wholeArea)) return false;
  const [aShowsThrough, bShowsThrough] = [a, b].map(({ part }) => part.emission.isSeeThrough);
  // Only what is opaque gives a lamp its size. What is around it is its glass, or its corona.
  if (aShowsThrough !== bShowsThrough) return bShowsThrough && holdsPoint(b.state, a.state.position, 1);
  const [inner, outer] = a.state.radius < b.state.radius ? [a.state, b.state] : [b.state, a.state];
  const isOuter = a.state.radius === b.state.radius ? isStronger : outer === a.state;
  return isOuter && inner.radius > outer.radius * SAME_LAMP && holdsPoint(outer, inner.position, 0.8);
}

const shinesFrom = ({ state }: Candidate<unknown>, light: LightState): boolean =>
  state.intensity > 0 &&
  holdsPoint(state, light.position, 1.2) &&
  Math.hypot(...state.position.map((value, i) => value - light.position[i])) < state.radius;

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
  // A body with a faint glow all over must not count as the main lamp.
  const claimOf = ({ size, state }: Candidate<Node>): number => size * Math.min(state.intensity, 1) ** 2;
  const main = candidates.reduce((a, b) => (claimOf(b) > claimOf(a) ? b : a), candidates[0]);
  for (const candidate of candidates) {
    const { lamp, size, state } = candidate;
    const brighter = Math.max(state.intensity / Math.max(main.state.intensity, 1), 1);
    const againstMain = Math.min((size * brighter) / claimOf(main), 1) || 1;
    candidate.weight = againstMain ** SPECK_POWER * Math.sqrt(lamp.area / lamp.wholeArea);
  }
  return candidates.sort((a, b) => b.weight * b.state.intensity - a.weight * a.state.intensity || b.size - a.size);
}

/** At most `most` of a model's lights and lamps: the lights first, and then the strongest lamps. A light and its lamp are one. */
export function chooseLamps<Node>(
  parts: readonly GlowingPart<Node>[],
  lights: readonly CarriedLight<Node>[],
  most: number,
): { lamps: ChosenLamp<Node>[]; lights: Node[] } {
  const ranked = rankLamps(parts).slice(0, most * 2 + 16);
  const distinct = ranked.filter((b, i) => !ranked.some((a, k) => k !== i && standsFor(a, b, k < i)));
  // A spot's cone says more than its lens does, and a bulb's shape more than a point light.
  const lamps = distinct.filter(
    (lamp) => !lights.some(({ state }) => state.type === 'spot' && shinesFrom(lamp, state)),
  );
  const kept = lights
    .filter(
      ({ state }) => state.type !== 'point' || !lamps.some((lamp) => !lamp.part.copies && shinesFrom(lamp, state)),
    )
    .sort((a, b) => b.state.intensity - a.state.intensity)
    .slice(0, most);
  return { lamps: lamps.slice(0, most - kept.length), lights: kept.map(({ node }) => node) };
}
