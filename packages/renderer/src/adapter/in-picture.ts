import { DISC, type ViewFrame } from 'ecs-flare/internal';

/** Whether the square around each light of a view lies wholly inside the picture. */
export function areLightsInPicture({ lights, lightCount, discs, projection: p }: ViewFrame): boolean {
  const { u, v, centre, radius } = DISC;
  for (let i = 0; i < lightCount; i++) {
    const disc = discs[lights[i].slot];
    const point = disc[radius] > 0 ? 1 : 0;
    const leastW =
      p[11] * disc[centre + 2] + p[15] * point - Math.abs(p[11] * disc[u + 2]) - Math.abs(p[11] * disc[v + 2]);
    for (let axis = 0; axis < 2; axis++) {
      const x = p[axis];
      const y = p[4 + axis];
      const z = p[8 + axis];
      const farthest =
        Math.abs(x * disc[centre] + y * disc[centre + 1] + z * disc[centre + 2] + p[12 + axis] * point) +
        Math.abs(x * disc[u] + y * disc[u + 1] + z * disc[u + 2]) +
        Math.abs(x * disc[v] + y * disc[v + 1] + z * disc[v + 2]);
      if (!(farthest < leastW)) return false;
    }
  }
  return true;
}
