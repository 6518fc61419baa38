import { endTick } from '../data/change-tick.js';
import { CPU_RESULT } from '../device/cpu-result.js';
import { PROJECTED } from '../device/light.js';
import { flareOf } from '../systems/choose-traced.js';
import { askedForFade } from '../views/settling.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from './flares.js';
import { checkView } from './views.js';

/** The longest that the budget and the flash limit can hold a flare back, beyond its own fade, in seconds. */
const LONGEST_DELAY_SECONDS = 0.65;

/** Whether a light's visibility can change with no change tick: it is read from the frame, or the game draws an occluder. */
const canChangeUnseen = ({ renderList }: FlareView, { methods, firstEntry, endEntry }: ViewLight): boolean =>
  methods.some((method) => method.screenSpace) ||
  renderList.occluders.slice(firstEntry, endEntry).some(({ draw }) => draw);

/** Whether a light is on its way into or out of the flare budget, or between its traced ghosts and their stand-ins. */
const isCrossFading = ({ frame, selection, emitted }: FlareView, { slot, flaredAt }: ViewLight): boolean =>
  flaredAt === selection.tick &&
  (frame.projected[slot * PROJECTED.stride + PROJECTED.budgetWeight] % 1 > 0 || emitted.traced[slot] % 1 > 0);

/** Whether a light's flare shimmers, and may show. Of what the GPU hides, the CPU knows nothing. */
const showsShimmer = ({ frame }: FlareView, viewLight: ViewLight): boolean =>
  !!flareOf(viewLight)?.shimmer &&
  frame.projected[viewLight.slot * PROJECTED.stride + PROJECTED.gain] > 0 &&
  frame.cpuResults[viewLight.slot * CPU_RESULT.stride + CPU_RESULT.visible] > 0;

/** Whether a fade is under way among a view's selected lights or its highlights, or a result has yet to come. */
function checkFades(view: FlareView, lights: ViewLight[], isWaiting: boolean): boolean {
  const { settling, selection, frame } = view;
  // A frame that we did not ask for had a reason of the game's, which may be one that we cannot see.
  const wasAskedFor = askedForFade(settling, selection.previousTick);
  const settleIn = (seconds: number): void => {
    const delay = frame.flashLimit ? LONGEST_DELAY_SECONDS : 0;
    settling.endSeconds = Math.max(settling.endSeconds, frame.seconds - frame.deltaSeconds + seconds + delay);
  };
  const mayHaveNewPicture = isWaiting || !wasAskedFor || view.camera.changedAt > settling.askedAt;
  if (frame.highlights && mayHaveNewPicture && (frame.flashLimit || !frame.isCut))
    settleIn(frame.highlights.settleSeconds);
  for (const viewLight of lights) {
    const { slot, isFresh, methods, occlusionChangedAt } = viewLight;
    if (!(isWaiting || occlusionChangedAt > settling.askedAt || (!wasAskedFor && canChangeUnseen(view, viewLight))))
      continue;
    settling.changedFrame = frame.number;
    // A late method's first answer is dark, so even a new light has a fade to come.
    if (isFresh && !frame.flashLimit && !methods.some((method) => method.screenSpace && !method.onGpu)) continue;
    const at = slot * PROJECTED.stride;
    settleIn(Math.max(frame.projected[at + PROJECTED.fadeInSeconds], frame.projected[at + PROJECTED.fadeOutSeconds]));
  }
  // A late method may still owe an answer that knows of the last change, and a budget may have yet to hear it.
  const isOwed =
    selection.oldestAnswerFrame < settling.changedFrame ||
    lights.some(({ isHeld, resultFrame }) => !isHeld && resultFrame < settling.changedFrame);
  return (
    isOwed ||
    selection.bySlot.some((viewLight) => viewLight && isCrossFading(view, viewLight)) ||
    frame.seconds < settling.endSeconds
  );
}

/** `needsFrame` for an adapter. With `isWaiting` each light counts as changed, since its fade has yet to begin. */
export function isSettling(view: FlareView, isWaiting: boolean): boolean {
  const { settling, selection, frame } = view;
  if (settling.selectionTick !== selection.tick) {
    const lights = selection.lights.slice(0, frame.lightCount);
    const hasShimmer = !!frame.highlights?.flare.shimmer || lights.some((viewLight) => showsShimmer(view, viewLight));
    settling.isFading = checkFades(view, lights, isWaiting);
    // While the clock stands still, so does a shimmer.
    settling.isShimmering = hasShimmer && frame.seconds !== settling.shimmerSeconds;
    settling.shimmerSeconds = hasShimmer ? frame.seconds : -1;
    settling.selectionTick = selection.tick;
    settling.askedAt = endTick();
  }
  return settling.isFading || settling.isShimmering;
}

/**
 * For a game that renders on demand: whether the view's flares would still change in another frame, because a fade is
 * under way, a result has yet to come or a flare shimmers. Ask after each frame. Once it is false, the picture is the settled one.
 */
export function needsFrame(flares: Flares, view: FlareView): boolean {
  checkView(flares, view);
  return isSettling(view, false);
}
