import type { FlareView } from 'ecs-flare';
import { DISC, SUN_CAMERA } from 'ecs-flare/internal';

/** Whether the square around each light of a view lies wholly inside the picture. */
export function areLightsInPicture({ frame, sunCameras }: FlareView): boolean {
  const { lights, lightCount, projection: p } = frame;
  const { records } = sunCameras;
  for (let i = 0; i < lightCount; i++) {
    const disc = lights[i].slot * SUN_CAMERA.stride + SUN_CAMERA.disc;
    const u = disc + DISC.u;
    const v = disc + DISC.v;
    const centre = disc + DISC.centre;
    const point = records[disc + DISC.radius] > 0 ? 1 : 0;
    const leastW =
      p[11] * records[centre + 2] + p[15] * point - Math.abs(p[11] * records[u + 2]) - Math.abs(p[11] * records[v + 2]);
    for (let axis = 0; axis < 2; axis++) {
      const x = p[axis];
      const y = p[4 + axis];
      const z = p[8 + axis];
      const farthest =
        Math.abs(x * records[centre] + y * records[centre + 1] + z * records[centre + 2] + p[12 + axis] * point) +
        Math.abs(x * records[u] + y * records[u + 1] + z * records[u + 2]) +
        Math.abs(x * records[v] + y * records[v + 1] + z * records[v + 2]);
      if (!(farthest < leastW)) return false;
    }
  }
  return true;
}
