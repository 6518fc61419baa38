import { type CompiledFlare, cauchyOf, describe, type LensData, LensPlan, pack } from 'ecs-flare/internal';
import type { GpuLimits } from '../device.js';
import { GRID_MARGIN, LENS_GHOST, LENS_SURFACE, MESHES_ACROSS } from './records.js';

/** The most rows of rays for one light. Every GPU has textures this tall. */
const MAX_ROWS = 2048;

/** A flare's lens as the shaders get it. */
export class TracedLens {
  readonly plan: LensPlan;
  /** One `LENS_SURFACE` after another. */
  readonly surfaces: Float32Array;
  readonly colorCount: number;
  /** The element's grid, or the finest whose rays fit. */
  readonly grid: number;
  /** The rows that it takes in the texture of rays. */
  readonly rows: number;

  constructor(readonly data: LensData) {
    const { optics, dispersion } = data;
    this.plan = new LensPlan(optics);
    const { surfaces } = this.plan.tracer;
    const spreadOf = (index: number): number => (index < 0 ? 0 : cauchyOf(optics.surfaces[index])[1] / 1e6);
    this.surfaces = new Float32Array(
      surfaces.flatMap(({ before, behind, ...rest }, i) =>
        pack(LENS_SURFACE, { ...rest, before: [before, spreadOf(i - 1)], behind: [behind, spreadOf(i)] }),
      ),
    );
    this.colorCount = dispersion || surfaces.some(({ coatingNm }) => coatingNm) ? 3 : 1;
    const squares = Math.ceil((this.plan.ghosts.length * this.colorCount) / MESHES_ACROSS);
    this.grid = Math.min(optics.grid, Math.floor(MAX_ROWS / squares) - 1);
    this.rows = squares * (this.grid + 1);
  }

  /** Writes a `LENS_GHOST` for each ghost that rays pass, and returns how many. `reach` is 1 in the frame's corner. */
  listGhosts(reach: number, out: Float32Array, first: number): number {
    const { ghosts, steps } = this.plan;
    const step = Math.floor(reach * steps);
    const t = reach * steps - step;
    const near = this.plan.entrancesAt(step);
    const far = this.plan.entrancesAt(step + 1);
    let count = 0;
    for (let i = 0; i < ghosts.length; i++) {
      const a = near[i];
      const b = far[i];
      if (!a.halfWidth && !b.halfWidth) continue;
      const at = (first + count++) * LENS_GHOST.stride;
      out[at + LENS_GHOST.centre] = a.centre + (b.centre - a.centre) * t;
      out[at + LENS_GHOST.halfSize] = (a.halfWidth + (b.halfWidth - a.halfWidth) * t) * GRID_MARGIN;
      out[at + LENS_GHOST.halfSize + 1] = (a.halfHeight + (b.halfHeight - a.halfHeight) * t) * GRID_MARGIN;
      out[at + LENS_GHOST.gain] = ghosts[i].gain;
      out[at + LENS_GHOST.front] = ghosts[i].front;
      out[at + LENS_GHOST.back] = ghosts[i].back;
      out[at + LENS_GHOST.crossing] = ghosts[i].crossing;
    }
    return count;
  }
}

const lenses = /* @__PURE__ */ new WeakMap<LensData, TracedLens | string>();

/** A flare's lens, made on first use. One that forms no picture is reported, and gives null as a flare without does. */
export function tracedLensOf({ lens, name }: CompiledFlare, gpu: GpuLimits): TracedLens | null {
  if (!lens) return null;
  let known = lenses.get(lens);
  if (!known) {
    try {
      known = new TracedLens(lens);
    } catch (error) {
      known = `the lens of the flare ${describe(name)} is not traced: ${(error as Error).message}.`;
    }
    lenses.set(lens, known);
  }
  if (typeof known !== 'string') return known;
  gpu.report(known);
  return null;
}
