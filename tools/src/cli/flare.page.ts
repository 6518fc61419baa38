import { createFlareRenderer, loadImages, visibilityReads } from '@ecs-flare/renderer';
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
import { METHODS, populate } from '../scene/populate.js';
import type { MethodName, Scene, SceneFlares } from '../scene/scene.js';
import { settle } from '../scene/settle.js';
import { Stage } from '../scene/stage.js';

/** What one scene gave. */
export interface SceneResult {
  visibility: (number | null)[];
  /** A PNG as a data URL, if a picture was asked for. */
  png: string | null;
  warnings: string[];
}

/** Measures a scene on a context of its own. With `picture`, it also draws it, and with it any given flares. */
export async function runScene(
  scene: Scene,
  methodName: MethodName,
  picture: { flares: SceneFlares | null } | null,
): Promise<SceneResult> {
  const [width, height] = scene.viewport;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const gl = canvas.getContext('webgl2', { antialias: false, alpha: false });
  if (!gl) throw new Error('this browser gives no WebGL2 context.');
  try {
    const warnings: string[] = [];
    const warn = ({ message }: { message: string }): void => void warnings.push(message);
    const method = METHODS[methodName]();
    const device = createFlareRenderer(gl, { onError: warn, plugins: [visibilityReads()] });
    const flares = createFlares(createWorld(), { device, method, onProblem: warn });
    const stage = new Stage(gl, scene);
    const view = createView(flares, { viewport: [0, 0, width, height], depthTexture: stage.depthTexture });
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
    if (method.screenSpace) stage.draw(false);
    const visibility = await settle(flares, view, lights);
    if (picture) {
      stage.draw(false, null);
      drawFlares(flares, view);
    }
    const png = picture && canvas.toDataURL('image/png');
    const error = gl.getError();
    if (error) throw new Error(`WebGL reported error 0x${error.toString(16)}.`);
    return { visibility, png, warnings };
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
