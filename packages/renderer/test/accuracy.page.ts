import { createFlareRenderer, pointReduction, readback, visibilityReads } from '@ecs-flare/renderer';
import { createWorld } from 'bitecs';
import { createFlares, createView, setCamera, setLightSource, textureMask } from 'ecs-flare';
import { populate } from '../../../tools/src/scene/populate.js';
import type { Scene } from '../../../tools/src/scene/scene.js';
import { settle } from '../../../tools/src/scene/settle.js';
import { Stage } from '../../../tools/src/scene/stage.js';
import { createCanvas } from './games/game.js';
import { play } from './games/probe.js';

export { runScene } from '../../../tools/src/cli/flare.page.js';

/** Measures a scene with settings, or on a context, that the command does not offer. */
export function measure(scene: Scene, { points, context, byColor, ...settings }: any) {
  const gl = createCanvas(...scene.viewport).getContext('webgl2')!;
  if (context === 'bare') Object.assign(gl, { getExtension: () => null, getSupportedExtensions: () => [] });
  if (context === 'clipped') {
    const control = gl.getExtension('EXT_clip_control') as any;
    control.clipControlEXT(control.LOWER_LEFT_EXT, control.ZERO_TO_ONE_EXT);
    gl.enable((gl.getExtension('EXT_depth_clamp') as any).DEPTH_CLAMP_EXT);
  }
  return play({ gl }, () => {
    const reduction = points && pointReduction({ bilinear: points === 'bilinear' });
    const method = byColor ? readback({ source: 'color' }) : textureMask({ ...settings, reduction });
    const flares = createFlares(createWorld(), {
      device: createFlareRenderer(gl, { plugins: [visibilityReads()] }),
      method,
    });
    const stage = new Stage(gl, scene);
    const view = createView(flares);
    setCamera(view, stage.view, stage.projection, scene.camera.position);
    const { lights } = populate(flares, scene);
    for (const light of lights) setLightSource(flares, light, { alwaysMeasure: true });
    if (byColor) stage.draw(true);
    return settle(flares, view, lights);
  });
}
