import { loadImages } from '@ecs-flare/renderer';
import { createWorld } from 'bitecs';
import {
  addFlareEmitter,
  createFlare,
  createFlares,
  createView,
  drawFlares,
  setCamera,
  setLightSource,
} from 'ecs-flare';
import { populate } from '../scene/populate.js';
import { copyCanvas, methodsOf, withRig } from '../scene/rigs.js';
import type { DeviceName, MethodName, Scene, SceneFlares } from '../scene/scene.js';
import { settle } from '../scene/settle.js';

export { ghostCells } from '../lens/ghost-cells.js';

/** What one scene gave. */
export interface SceneResult {
  visibility: (number | null)[];
  /** A PNG as a data URL, if a picture was asked for. */
  png: string | null;
  warnings: string[];
}

/** Measures a scene on a canvas of its own. With `picture`, it also draws it, and with it any given flares. */
export function runScene(
  scene: Scene,
  methodName: MethodName,
  picture: { flares: SceneFlares | null } | null,
  deviceName: DeviceName = 'webgl2',
): Promise<SceneResult> {
  const warnings: string[] = [];
  const warn = ({ message }: { message: string }): void => void warnings.push(message);
  const method = methodsOf(deviceName)[methodName]();
  return withRig(deviceName, scene.viewport, { onError: warn }, async ({ canvas, device, stage: createStage }) => {
    const flares = createFlares(createWorld(), { device, method, onProblem: warn });
    const stage = createStage(scene);
    const view = createView(flares, { viewport: [0, 0, ...scene.viewport], depthTexture: stage.depthTexture });
    setCamera(view, stage.view, stage.projection, scene.camera.position);
    const { lights } = populate(flares, scene);
    const ready = new Map(Object.entries(picture?.flares ?? {}).map(([name, flare]) => [name, createFlare(flare)]));
    for (const [i, light] of lights.entries()) {
      const flare = ready.get(scene.lights[i].flare ?? 'classic');
      setLightSource(flares, light, { alwaysMeasure: true });
      if (!flare) continue;
      addFlareEmitter(flares, light, { flare });
      await loadImages(device, flare);
    }
    if (method.screenSpace) stage.drawToMeasure();
    const visibility = await settle(flares, view, lights);
    if (picture) {
      stage.drawToShow();
      drawFlares(flares, view);
    }
    return { visibility, png: picture && copyCanvas(canvas).canvas.toDataURL('image/png'), warnings };
  });
}
