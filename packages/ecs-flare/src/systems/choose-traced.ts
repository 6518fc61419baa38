import type { Light } from '../components/light-source.js';
import { currentTick } from '../data/change-tick.js';
import { grow } from '../data/grow.js';
import { PROJECTED } from '../device/light.js';
import type { CompiledFlare } from '../flare/flare.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import { FADE_SECONDS, INCUMBENT } from './budget.js';
import { weighByVisibility } from './late-visibility.js';

/** The lights of one view whose lenses are traced. */
export interface TracedLights {
  /** Never more than the budget: one that is fading out keeps its place until it has gone. */
  readonly lights: ViewLight[];
  /** Those that deserve a place, brightest first. */
  readonly brightest: ViewLight[];
  /** The tick of the selection that they were chosen from. */
  selectionTick: number;
}

type TracingView = Pick<FlareView, 'frame' | 'selection' | 'emitted'>;

/** The flare of a selected light, unless the game has taken it away since. */
export const flareOf = (viewLight: ViewLight): CompiledFlare | undefined => (viewLight.light as Light).emitter?.flare;

const isFlaring = ({ frame }: TracingView, { slot }: ViewLight): boolean =>
  frame.projected[slot * PROJECTED.stride + PROJECTED.gain] > 0;

/** The claims of `TracedLights.brightest`, while those are chosen. */
const claims: number[] = [];

const wantsTracing = (view: TracingView, viewLight: ViewLight): boolean =>
  !!flareOf(viewLight)?.lens && isFlaring(view, viewLight);

/** A light's claim on a place. What hides it only counts while there are more lights than places. */
function claimOf({ frame, selection, emitted }: TracingView, viewLight: ViewLight, isContested: boolean): number {
  const hasPlace = emitted.traced[viewLight.slot] > 0;
  const rank = frame.projected[viewLight.slot * PROJECTED.stride + PROJECTED.rank] * (hasPlace ? INCUMBENT : 1);
  return isContested ? rank * weighByVisibility(frame, selection, viewLight, selection.tick, hasPlace) : rank;
}

function setTraced({ emitted }: TracingView, { slot }: ViewLight, weight: number): void {
  if (emitted.traced[slot] !== weight) emitted.tracedChangedAt = currentTick();
  emitted.traced[slot] = weight;
}

function findBrightest(
  brightest: ViewLight[],
  view: TracingView,
  count: number,
  canTrace: (flare: CompiledFlare) => boolean,
): void {
  const { lights } = view.selection;
  let wanting = 0;
  for (let i = 0; i < view.frame.lightCount && wanting <= count; i++) if (wantsTracing(view, lights[i])) wanting++;
  brightest.length = 0;
  for (let i = 0; count && i < view.frame.lightCount; i++) {
    const viewLight = lights[i];
    if (!wantsTracing(view, viewLight)) continue;
    const claim = claimOf(view, viewLight, wanting > count);
    let at = brightest.length;
    while (at && claims[at - 1] < claim) at--;
    if (at >= count || !canTrace(flareOf(viewLight) as CompiledFlare)) continue;
    for (let from = Math.min(brightest.length, count - 1); from > at; from--) {
      brightest[from] = brightest[from - 1];
      claims[from] = claims[from - 1];
    }
    brightest[at] = viewLight;
    claims[at] = claim;
  }
}

/** @internal Gives the `maxLights` brightest lights that show and have a lens their traced ghosts, and fades the others to their sprites. */
export function chooseTraced(
  traced: TracedLights,
  view: TracingView,
  maxLights: number,
  canTrace: (flare: CompiledFlare) => boolean,
): void {
  const { frame, selection, emitted } = view;
  const { lights, brightest } = traced;
  const step = traced.selectionTick === selection.tick ? 0 : frame.endsFades ? 1 : frame.deltaSeconds / FADE_SECONDS;
  traced.selectionTick = selection.tick;
  emitted.traced = grow(emitted.traced, selection.bySlot.length);
  findBrightest(brightest, view, maxLights, canTrace);

  let count = 0;
  for (let i = 0; i < lights.length; i++) {
    const viewLight = lights[i];
    const { slot, isFresh } = viewLight;
    const flare = flareOf(viewLight);
    const weight = emitted.traced[slot];
    const shows =
      viewLight.selectedAt === selection.tick && isFlaring(view, viewLight) && flare?.lens && canTrace(flare);
    if (brightest.includes(viewLight)) setTraced(view, viewLight, isFresh ? 1 : Math.min(weight + step, 1));
    else setTraced(view, viewLight, shows && !isFresh ? Math.max(weight - step, 0) : 0);
    if (emitted.traced[slot]) lights[count++] = viewLight;
  }
  lights.length = count;
  for (let i = 0; i < brightest.length && lights.length < maxLights; i++) {
    const viewLight = brightest[i];
    if (emitted.traced[viewLight.slot]) continue;
    // A light that has just come has no sprites to fade from, and while time stands still no fade would end.
    setTraced(view, viewLight, viewLight.isFresh || !step ? 1 : Math.min(step, 1));
    lights.push(viewLight);
  }
}
