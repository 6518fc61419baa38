import type { Mat4 } from 'ecs-flare';

/**
 * The clipping planes of a perspective projection that also holds the eye's position, as a web map's does, or null for any
 * other. The engine's camera only carries such a matrix, and its own near and far say nothing of the picture.
 */
export function readMapPlanes(p: Mat4, depthZeroToOne: boolean): { near: number; far: number } | null {
  if (!(p[3] || p[7] || p[11]) || !(p[12] || p[13] || p[15])) return null;
  const wPerDepth = Math.hypot(p[3], p[7], p[11]);
  // In clip space, z = slope·w + offset.
  const slope = (p[2] * p[3] + p[6] * p[7] + p[10] * p[11]) / wPerDepth ** 2;
  const offset = p[14] - slope * p[15];
  const depths = [depthZeroToOne ? 0 : -1, 1].map((z) => {
    const depth = offset / (z - slope) / wPerDepth;
    return depth > 0 ? depth : Infinity;
  });
  const near = Math.min(...depths);
  return near < 1e30 ? { near, far: Math.max(...depths) } : null;
}
