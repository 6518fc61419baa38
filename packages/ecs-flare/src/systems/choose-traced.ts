import type { Light } from '../components/light-source.js';
import type { CompiledFlare } from '../flare/flare.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import { FADE_SECONDS, INCUMBENT } from './budget.js';

/** The lights of one view whose lenses are traced. */
export interface TracedLights {
  /** Never more than the budget: one that is fading out keeps its place until it has gone. */
  readonly lights: ViewLight[];
  /** Those that deserve a place, brightest first. */
  readonly brightest: ViewLight[];
  /** The view's run in which they were chosen. */
  run: number;
}

/** The flare of a selected light, unless the game has taken it away since. */
export const flareOf = (seen: ViewLight): CompiledFlare | undefined => (seen.light as Light).emitter?.flare;

const claimOf = ({ sight }: ViewLight): number => sight.rank * (sight.traced ? INCUMBENT : 1);

function findBrightest(
  brightest: ViewLight[],
  { frame, selection }: Pick<FlareView, 'frame' | 'selection'>,
  count: number,
  canTrace: (flare: CompiledFlare) => boolean,
): void {
  brightest.length = 0;
  for (let i = 0; i < frame.lightCount; i++) {
    const seen = selection.lights[i];
    const flare = flareOf(seen);
    if (!flare?.lens || !seen.sight.gain) continue;
    let at = brightest.length;
    while (at && claimOf(brightest[at - 1]) < claimOf(seen)) at--;
    if (at >= count || !canTrace(flare)) continue;
    for (let from = Math.min(brightest.length, count - 1); from > at; from--) brightest[from] = brightest[from - 1];
    brightest[at] = seen;
  }
}

/** @internal Gives the `maxLights` brightest lights with a lens their traced ghosts, and fades the others to their sprites. */
export function chooseTraced(
  traced: TracedLights,
  view: Pick<FlareView, 'frame' | 'selection'>,
  maxLights: number,
  canTrace: (flare: CompiledFlare) => boolean,
): void {
  const { frame, selection } = view;
  const { lights, brightest } = traced;
  const step = traced.run === selection.run ? 0 : frame.endsFades ? 1 : frame.deltaSeconds / FADE_SECONDS;
  traced.run = selection.run;
  findBrightest(brightest, view, maxLights, canTrace);

  let count = 0;
  for (let i = 0; i < lights.length; i++) {
    const seen = lights[i];
    const { sight } = seen;
    const flare = flareOf(seen);
    const shows = sight.selectedRun === selection.run && sight.gain > 0 && flare?.lens && canTrace(flare);
    if (brightest.includes(seen)) sight.traced = sight.fresh ? 1 : Math.min(sight.traced + step, 1);
    else sight.traced = shows && !sight.fresh ? Math.max(sight.traced - step, 0) : 0;
    if (sight.traced) lights[count++] = seen;
  }
  lights.length = count;
  for (let i = 0; i < brightest.length && lights.length < maxLights; i++) {
    const { sight } = brightest[i];
    if (sight.traced) continue;
    // A light that has just come has no sprites to fade from, and while time stands still no fade would end.
    sight.traced = sight.fresh || !step ? 1 : Math.min(step, 1);
    lights.push(brightest[i]);
  }
}
