import type { ViewFrame, ViewLight } from 'ecs-flare/internal';
import type { DepthReader } from '../planning/device.js';
import type { SceneSync } from './scene-sync.js';

/** Takes out the passes that would read a depth texture which a frame lacks, and reports that with some `advice`. */
export function dropBlindPasses(
  frame: ViewFrame,
  sync: Pick<SceneSync<object, unknown>, 'nameOf' | 'reporter'>,
  advice: string,
): void {
  for (let i = frame.passCount - 1; i >= 0 && !frame.depthTexture; i--) {
    const pass = frame.passes[i];
    if (pass.kind !== 'screen' || !(pass.batch.method as DepthReader).needsDepthTexture) continue;
    const { method, lights, lanes, count } = pass.batch;
    const name = sync.nameOf((lights[0] as ViewLight).entity);
    sync.reporter.tell(`the method ${method.name} of "${name ?? 'a light'}" has no depth texture to read. ${advice}`);
    for (let k = 0; k < count; k++) {
      const { result, sight } = lights[k] as ViewLight;
      result.gpuLanes &= ~(1 << lanes[k]);
      // With a second method the light goes by that one. Without, it must not shine through walls.
      if (sight.methods.length < 2) result.merge(0, frame.number);
    }
    frame.passes.splice(i, 1);
    frame.passCount--;
  }
}
