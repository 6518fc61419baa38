// What a budget knows of which lights are hidden. The GPU's answers come some frames late, which does no harm there.
import { CPU_RESULT } from '../device/cpu-result.js';
import { rawVisibilityIn, type ViewFrame } from '../device/frame.js';
import type { Selection, ViewLight } from '../views/view-light.js';

/** A light that shows at least this part of itself has its whole claim. */
const PLAINLY_VISIBLE = 0.25;

/** What is left of the claim of a hidden light, and of one that waits for its first answer. Each keeps its order among its like. */
const HIDDEN = 1e-30;
const UNANSWERED = 1e-15;

/**
 * What multiplies a light's claim on a budget, by how much of it showed in the measurement of the selection at `tick`. A light
 * with no answer yet does not take the place of one that is known to show, but keeps the place that it has.
 */
export function weighByVisibility(
  frame: ViewFrame,
  selection: Selection,
  viewLight: ViewLight,
  tick: number,
  hasPlace: boolean,
): number {
  const { slot, resultFrame, measuredSinceFrame, unansweredFrame } = viewLight;
  const isMeasured = viewLight.selectedAt === tick && resultFrame >= 0;
  let visible = NaN;
  let answerFrame = -1;
  if (viewLight.selectedAt === tick && viewLight.isHeld) return 1;
  if (isMeasured && !viewLight.gpuMethods) {
    visible = frame.cpuResults[slot * CPU_RESULT.stride + CPU_RESULT.visible];
    answerFrame = resultFrame;
  } else if (isMeasured) {
    frame.visibility ??= { frame: -1, bytes: new Uint8Array(), isForBudget: true };
    if (frame.visibility.frame >= Math.max(measuredSinceFrame, unansweredFrame + 1)) {
      visible = rawVisibilityIn(frame.visibility, slot);
      answerFrame = frame.visibility.frame;
    }
  }
  if (viewLight.selectedAt === tick) selection.oldestAnswerFrame = Math.min(selection.oldestAnswerFrame, answerFrame);
  if (answerFrame < 0) return hasPlace || frame.isCut ? 1 : UNANSWERED;
  return Math.max(Math.min(visible / PLAINLY_VISIBLE, 1), HIDDEN);
}
