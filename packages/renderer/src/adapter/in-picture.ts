import { DISC, type ViewFrame } from 'ecs-flare/internal';

/** Whether the square around each light of a view lies wholly inside the picture. */
export function areLightsInPicture({ lights, lightCount, projection: p }: ViewFrame): boolean {
  for (let i = 0; i < lightCount; i++) {
    const { disc, sight } = lights[i];
    const point = sight.radius ? 1 : 0;
    for (let corner = 0; corner < 4; corner++) {
      const u = corner & 1 ? 1 : -1;
      const v = corner & 2 ? 1 : -1;
      const x = disc[DISC.centre] + u * disc[DISC.u] + v * disc[DISC.v];
      const y = disc[DISC.centre + 1] + u * disc[DISC.u + 1] + v * disc[DISC.v + 1];
      const z = disc[DISC.centre + 2] + u * disc[DISC.u + 2] + v * disc[DISC.v + 2];
      const w = p[11] * z + p[15] * point;
      if (!(Math.abs(p[0] * x + p[4] * y + p[8] * z + p[12] * point) < w)) return false;
      if (!(Math.abs(p[1] * x + p[5] * y + p[9] * z + p[13] * point) < w)) return false;
    }
  }
  return true;
}
