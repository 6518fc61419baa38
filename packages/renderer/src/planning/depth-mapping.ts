import { reject, type ViewFrame } from 'ecs-flare/internal';

/** Relates a view's stored depth, from 0 to 1, to distance along its axis. */
export interface DepthMapping {
  /** Depth is a + b·distance in an orthographic view, and a + b / distance in a perspective one. */
  a: number;
  b: number;
  /** Above 0, depth is log2(a + b·distance) over this instead. */
  logFar: number;
  /** What the far plane stores: 1, or 0 when reversed. */
  farDepth: number;
}

/** An empty mapping to fill. */
export const createDepthMapping = (): DepthMapping => ({ a: 0.5, b: 0.5, logFar: 0.5, farDepth: 1 });

/** Reads the mapping from a view's projection. */
export function readDepthMapping(out: DepthMapping, frame: ViewFrame): DepthMapping {
  const { projection: p, depthEncoding, depthZeroToOne } = frame;
  const reversed = depthEncoding === 'reversed';
  const scale = depthZeroToOne ? 1 : 0.5;
  out.farDepth = reversed ? 0 : 1;
  out.a = (p[11] ? p[10] / p[11] : p[14]) * scale + 1 - scale;
  out.b = (p[11] ? p[14] / Math.abs(p[11]) : p[10] * frame.forward) * scale;
  // Engines keep plain depth for an orthographic camera.
  out.logFar = 0;
  if (depthEncoding !== 'logarithmic' || !p[11]) return out;
  const near = -out.b / out.a;
  const far = out.b / (1 - out.a);
  out.a = frame.isLogFromNear ? 0 : 1;
  out.b = frame.isLogFromNear ? 1 / near : 1;
  out.logFar = Math.log2(out.a + out.b * far);
  if (!Number.isFinite(out.logFar)) reject('View.depthEncoding', depthEncoding, 'used with a finite far plane');
  return out;
}
