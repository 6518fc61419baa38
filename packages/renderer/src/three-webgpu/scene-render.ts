import { output } from 'three/tsl';
import type { WebGPURenderer } from 'three/webgpu';
import { type Eye, NO_EYES } from '../three/eyes.js';
import { objectsOf } from '../three/render-list.js';
import type { RenderCall, Renders } from '../three/renders.js';
import { resolvedOf } from '../webgpu/gpu/target.js';
import type { WebGPUEyeSteps } from './eye-steps.js';
import { attachmentOf, isLayered, isOnWebGPU, type RenderContext, renderListOf } from './internals.js';
import { deferDrawsAbove } from './render-order.js';
import { areaOf, isOutputBuffer } from './targets.js';

/** Whether a render into a target makes depth, normals or a mask, and no picture. */
function isAuxiliary(renderer: WebGPURenderer, { textures }: RenderContext): boolean {
  if (!textures?.length) return true;
  // A prepass leaves out what is transparent, and writes something else than the scene's colour.
  const first = renderer.getMRT()?.outputNodes[textures[0].name] ?? output;
  if (!renderer.transparent && first !== output) return true;
  // An effect that draws the objects its own way has a target of its own, where `pass()` has one named "output".
  return !!renderer.getRenderObjectFunction() && textures[0].name !== 'output';
}

/**
 * Our steps inside one render of the scene by a `WebGPURenderer`. Call it before the back end begins that. Returns the
 * function to call when three has sent its draws.
 */
export function joinSceneRender(renders: Renders, steps: WebGPUEyeSteps, context: RenderContext): (() => void) | null {
  const { webgpu: renderer } = steps;
  const { camera, renderTarget } = context;
  const { place } = renders.call as RenderCall;
  if (place.target && isAuxiliary(renderer, context)) return null;
  const { drawsInScene } = renders;
  // In the scene, the flares of a render to the screen go through three's output step.
  const target = drawsInScene && isOutputBuffer(context) ? renderTarget : place.target;
  const aim = (eye: Eye): void => steps.aimAt(eye, areaOf(renderer, context), target);
  const plan = renders.beginScene(camera, place);
  if (!plan) return null;
  steps.noteSceneRender(context);
  const { debt, measures, isLast } = plan;
  const { eyes, canUseList } = measures ? renders.payments.selectInRender(debt, aim) : NO_EYES;
  const list = renderListOf(renderer, renders.eyes.scene, camera);
  const listed = list && objectsOf(list);
  renders.payments.noteList(debt, listed);
  // On WebGPU three has ended its pass before we draw, so measuring with the draw interrupts nothing, and saves a submit.
  const awaitsDraw = isLast && isOnWebGPU(renderer) && !renders.isReadInScene;
  for (const { pass } of eyes) {
    pass.queue(canUseList ? listed : null);
    if (!awaitsDraw) pass.measureAhead();
  }
  const draws = isLast && drawsInScene;
  const drawAbove =
    draws && renders.renderOrder < Infinity && deferDrawsAbove(renderer, steps.side, camera, renders.renderOrder);
  return () => {
    for (const eye of eyes) if (!eye.pass.canMeasureAlone) steps.measure(eye, draws || !place.target, true);
    for (const eye of draws ? renders.payments.settle(debt) : []) {
      const attachment = attachmentOf(renderer, context, isLayered(context) ? eye.index : 0);
      // Samples that three has discarded cannot be drawn on.
      const isDiscarded = attachment && renderTarget?.storeMultisampledColorBuffer === false;
      aim(eye);
      eye.pass.configure({ target: isDiscarded ? resolvedOf(attachment) : attachment });
      eye.pass.draw();
    }
    if (drawAbove) drawAbove();
  };
}
