import { stamps } from '../data/stamps.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from './flares.js';
import { checkView } from './views.js';

/** The longest that the budget and the flash limit can hold a flare back, beyond its own fade, in seconds. */
const LONGEST_DELAY_SECONDS = 0.65;

/** Whether a light's visibility may differ from that at the last call. `unseen` stands for what has no stamp. */
function mayHaveChanged({ renderList }: FlareView, seen: ViewLight, stamp: number, unseen: boolean): boolean {
  const { camera, culled, sight } = seen;
  if (camera.changedAt > stamp || (unseen && sight.methods.some((method) => method.screenSpace))) return true;
  const occluders = renderList.occluders.slice(culled.first, culled.end);
  return occluders.some(({ changedAt, draw }) => changedAt > stamp || (unseen && draw));
}

/**
 * For a game that renders on demand: whether the view's flares would still change in another frame, because a fade is
 * under way or a result has yet to come. Ask after each frame. Once it is false, the picture is the settled one.
 */
export function needsFrame(flares: Flares, view: FlareView): boolean {
  checkView(flares, view);
  const { settling, selection, frame } = view;
  if (settling.run === selection.run) return settling.answer;
  settling.last ??= { stamp: 0, signature: 0, changedFrame: 0 };
  const { last } = settling;
  const lights = selection.lights.slice(0, frame.lightCount);
  // A frame that we did not ask for had a reason of the game's, which may be one that we cannot see.
  const wasAskedFor = settling.answer && settling.run === selection.run - 1;
  const signature = lights.reduce(
    (sum, { slot, culled, sight }) => (sum * 31 + slot * 7 + culled.end + sight.occluderLayers + view.layers) | 0,
    view.horizon ? view.horizon.plane.reduce((sum, part) => sum * 31 + part * 1e6) | 0 : 0,
  );
  for (const seen of lights) {
    if (signature === last.signature && !mayHaveChanged(view, seen, last.stamp, !wasAskedFor)) continue;
    const { fresh, fadeInSeconds, fadeOutSeconds, methods } = seen.sight;
    last.changedFrame = frame.number;
    // A late method's first answer is dark, so even a new light has a fade to come.
    if (fresh && !frame.flashLimit && !methods.some((method) => method.screenSpace && !method.onGpu)) continue;
    const fade = Math.max(fadeInSeconds, fadeOutSeconds) + (frame.flashLimit ? LONGEST_DELAY_SECONDS : 0);
    settling.endSeconds = Math.max(settling.endSeconds, selection.seconds - frame.deltaSeconds + fade);
  }
  // A late method may still owe an answer that knows of the last change.
  const isOwed = lights.some(({ result }) => !result.hold && result.knownFrame < last.changedFrame);
  const isBudgeting = selection.bySlot.some(
    (seen) => seen?.sight.flaringRun === selection.run && (seen.sight.share % 1 || seen.sight.traced % 1),
  );
  settling.run = selection.run;
  last.stamp = stamps.last;
  last.signature = signature;
  settling.answer = isOwed || isBudgeting || selection.seconds < settling.endSeconds;
  return settling.answer;
}
