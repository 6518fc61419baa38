import { setCamera } from 'ecs-flare';
import type { Camera, Layers, Material } from 'three';
import type { WebGLEyeSteps } from './eye-steps.js';
import { type Eye, NO_EYES } from './eyes.js';
import { appendCallback, objectsOf, onRenderList, type RenderList, usersOf, whenSorted } from './render-list.js';
import { takeItemsAbove } from './render-order.js';
import type { Renders } from './renders.js';
import { uploadProxyOf } from './upload-proxy.js';

/** Our steps inside one render of the scene by a `WebGLRenderer`. Call it from the scene's `onBeforeRender`. */
export function joinSceneRender(renders: Renders, steps: WebGLEyeSteps, camera: Camera): void {
  const { adapter, renderer, scene } = steps;
  const { reporter } = adapter.sync;
  const bound = steps.place();
  // With `outputBufferType`, three has bound a buffer of its own by now, and the flares wait for its output step.
  const hasOutputStep = renders.call?.rendered === scene && renders.call.place.target !== bound.target;
  const waits = hasOutputStep && !renders.drawsInScene;
  const place = hasOutputStep ? { ...bound, target: null } : bound;
  const isStopover = !!place.target && !renders.drawsInScene;
  const aim = (eye: Eye): void => steps.aim(eye, waits ? place : bound, undefined, isStopover);
  const plan = renders.beginScene(camera, place);
  if (!plan) return;
  steps.noteSceneRender();
  const { debt, measures, isLast } = plan;
  const draws = isLast && !waits;
  const { eyes, canUseList } = measures ? renders.payments.selectInRender(debt, aim) : NO_EYES;

  /** After three's last draw for an eye. */
  function finish(eye: Eye, list: RenderList): void {
    const { camera, pass } = eye;
    if (!pass.hasWork(draws)) return;
    aim(eye);
    // three gives a camera its reversed projection at the first draw.
    if (pass.progress === 'queued')
      setCamera(pass.view, camera.matrixWorldInverse.elements, camera.projectionMatrix.elements);
    if (!draws && bound.target?.samples && eyes.every((each) => each.pass.canAwaitResolve)) {
      if (eye === eyes.at(-1)) renders.payments.awaitResolve(eyes, !isStopover);
      return;
    }
    steps.giveColors(eye, false);
    const isShared = (material: Material): boolean => usersOf(list, material) > 1;
    pass.finish((tiles) => steps.drawTiles(eye, tiles, isShared), draws, !isStopover);
  }

  /** When the render has its list, and has yet to fill it. */
  function join(list: RenderList): void {
    renders.payments.noteList(debt, objectsOf(list));
    if (!eyes.length && !draws) return;
    // For a light at the picture's edge, three must be made to upload the occluders that it is about to cull.
    if (!canUseList) for (const { pass } of eyes) pass.queue(null);
    const queued = eyes.flatMap(({ pass }) => (pass.progress === 'queued' ? pass.engineTiles : []));
    const drawn = new Set(queued.flatMap(({ items }) => items.map(({ object }) => object)));
    const ownCount = scene.children.length;
    for (const object of drawn) scene.children.push(uploadProxyOf(object));

    whenSorted(renderer, list, () => {
      scene.children.splice(ownCount, drawn.size);
      reporter.attempt(() => {
        for (const { pass } of eyes) {
          pass.queue(objectsOf(list));
          pass.measureAhead();
        }
      });
      const above = takeItemsAbove(list, renders.renderOrder);
      let active = eyes;
      appendCallback(list, (layers: Layers) => {
        if (draws && !debt.isPaid) active = renders.payments.settle(debt);
        const eye = active.find(({ camera, index }) => index < 0 || camera.layers === layers);
        if (eye) reporter.attempt(() => finish(eye, list));
      });
      list.transparent.push(...above);
    });
  }

  onRenderList(renderer, scene, (list) => reporter.attempt(() => join(list)));
}
