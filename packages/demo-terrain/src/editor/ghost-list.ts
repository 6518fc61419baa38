import type { Bounces, LensPlan } from 'ecs-flare/internal';
import { element } from '../app/page.js';
import type { UntickedGains } from './storage/records.js';
import { numberBox } from './text-box.js';

type Optics = LensPlan['optics'];

/** The editor counts surfaces from 1. */
export const nameOf = ({ front, back }: Bounces): string => `${front + 1} and ${back + 1}`;

/**
 * The fields of a lens with one ghost at another gain. They list each ghost that was drawn and set `keep` to 0, since the
 * ghosts that it picks change with the f-number.
 */
export function withGain(plan: LensPlan, { front, back }: Bounces, gain: number): Pick<Optics, 'keep' | 'ghosts'> {
  const { keep, ghosts } = plan.optics;
  const kept = keep ? plan.rank().slice(0, keep) : [];
  const isKept = (a: number, b: number): boolean => kept.some((ghost) => ghost.front === a && ghost.back === b);
  const all: Optics['ghosts'] = [
    ...kept.map((ghost) => [ghost.front, ghost.back, 1] as const),
    // An unticked ghost in the list counts toward the exposure, so one that did not count must not enter it.
    ...ghosts.filter(([a, b, listedGain]) => listedGain || !keep || isKept(a, b)),
    [front, back, gain],
  ];
  const lastOfEach = new Map(all.map((ghost) => [`${ghost[0]} ${ghost[1]}`, ghost]));
  return { keep: 0, ghosts: [...lastOfEach.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]) };
}

/** A row for each ghost of a lens, with a tick and a gain. */
export interface GhostList {
  rows: HTMLElement[];
  /** The one whose rays show. */
  chosen: Bounces;
  /** Shows which ghosts a plan of the same surfaces draws. The rows stay where they are. */
  show(plan: LensPlan): void;
}

/** What the user does in the list. */
export interface GhostActions {
  /** `read` gives the new gain, and may throw. */
  setGain(ghost: Bounces, read: () => number): void;
  choose(): void;
}

const gainsOf = ({ ghosts }: LensPlan): Map<string, number> =>
  new Map(ghosts.map((ghost) => [nameOf(ghost), ghost.gain]));

/** Builds the list, with the ghosts that are drawn or were unticked first. An unticked ghost's gain goes into `untickedGains`. */
export function createGhostList(plan: LensPlan, untickedGains: UntickedGains, actions: GhostActions): GhostList {
  let gains = gainsOf(plan);
  const listed = plan.optics.ghosts.map(([front, back]) => nameOf({ front, back }));
  const first = new Set([...gains.keys(), ...listed]);
  const ghosts = [...plan.rank()].sort((a, b) => +first.has(nameOf(b)) - +first.has(nameOf(a)));

  function createRow(ghost: Bounces): { root: HTMLElement; show(): void } {
    const name = nameOf(ghost);
    // The radii tell this lens from the flare's others, wherever it is in the list of elements.
    const key = [ghost.front, ghost.back].map((at) => `${at} ${plan.optics.surfaces[at].radiusMm}`).join();
    const gainIfTicked = (): number => gains.get(name) ?? untickedGains[key] ?? 1;
    function setGain(read: () => number): void {
      actions.setGain(ghost, () => {
        const gain = read();
        if (!gain) untickedGains[key] = gainIfTicked();
        return gain;
      });
      show();
    }
    const tick = element('input', { type: 'checkbox', ariaLabel: `Ghost ${name}` });
    tick.onchange = (): void => setGain(() => (tick.checked ? gainIfTicked() : 0));
    const box = numberBox(`Gain of ${name}`, gainIfTicked(), setGain);
    const onclick = (): void => {
      list.chosen = ghost;
      for (const row of rows) row.show();
      actions.choose();
    };
    const button = element('button', { type: 'button', className: 'pick', onclick }, `surfaces ${name}`);
    const root = element('li', {}, tick, button, box);
    function show(): void {
      tick.checked = gains.has(name);
      if (document.activeElement !== box) box.value = `${gainIfTicked()}`;
      root.ariaCurrent = ghost === list.chosen ? 'true' : null;
    }
    return { root, show };
  }

  const rows = ghosts.map(createRow);
  const list: GhostList = {
    rows: rows.map(({ root }) => root),
    chosen: ghosts[0],
    show(next): void {
      gains = gainsOf(next);
      for (const row of rows) row.show();
    },
  };
  return list;
}
