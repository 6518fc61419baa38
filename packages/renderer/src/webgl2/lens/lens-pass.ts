import type { ViewFrame } from 'ecs-flare/internal';
import { lensJobs, planLenses, raysOf } from '../../planning/lens/lens-jobs.js';
import { gridIndices, LENS_JOB } from '../../planning/lens/records.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { canDrawInto, isEncoded } from '../gpu/target.js';
import { viewResults } from '../resolve/view-results.js';
import { clampOverflow, enlarge, setBlend } from '../sprites/blending.js';
import { createLensPrograms } from './lens-programs.js';

const CLEAR = [0, 0, 0, 0];

/** Index buffers by the size of their grid. */
const createGrids = (): WebGLBuffer[] => [];

function bindGrid({ gl, scope }: Gpu, grid: number): void {
  const grids = scope.once(createGrids);
  const isNew = !grids[grid];
  grids[grid] ??= scope.own(gl.createBuffer(), gl.deleteBuffer);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, grids[grid]);
  if (isNew) gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, gridIndices(grid), gl.STATIC_DRAW);
}

/** Draws one view's traced ghosts, in two steps, as its sprites are: two draws for each light, and two for all. */
export class LensPass {
  readonly #data: DataTexture;
  readonly #rays: Surface;
  readonly #ghosts: Surface;
  /** For a linear target, and for an encoded one. */
  readonly #smoothed: Surface[];

  constructor(scope: Scope) {
    this.#data = new DataTexture(scope);
    this.#rays = new Surface(scope);
    this.#ghosts = new Surface(scope);
    this.#smoothed = [new Surface(scope), new Surface(scope)];
  }

  /** Traces the rays, and sums the ghosts in linear light, and smooths them. */
  stage(gpu: Gpu, frame: ViewFrame): void {
    const { gl } = gpu;
    const list = lensJobs(frame);
    list.list(gpu, frame, this.#data);
    if (!planLenses(gpu, frame)) return;
    const programs = gpu.scope.once(createLensPrograms);
    const { jobs, count, width, height, rayColumns, rayRows, smoothing } = list;
    if (!count) return;
    this.#ghosts.reserve(gl.RGBA16F, width, height, gl.LINEAR);
    gpu.into(this.#rays.reserve(gl.RGBA32UI, rayColumns, rayRows).framebuffer, rayColumns, rayRows);
    let uniforms = gpu.use(programs.trace);
    uniforms.data(this.#data.texture);
    for (let i = 0; i < count; i++) {
      gl.viewport(0, jobs[i][LENS_JOB.firstRow], ...raysOf(jobs[i]));
      uniforms.job(jobs[i]);
      gpu.draw();
    }

    gpu.into(this.#ghosts.framebuffer, width, height);
    gl.clearBufferfv(gl.COLOR, 0, CLEAR);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    const { states, current } = viewResults(gpu, frame);
    const quads: WebGLBuffer | null = gl.getParameter(gl.ELEMENT_ARRAY_BUFFER_BINDING);
    uniforms = gpu.use(programs.ghosts);
    uniforms.data(this.#data.texture);
    uniforms.rays(this.#rays.texture);
    uniforms.states(states[current]);
    for (let i = 0; i < count; i++) {
      const grid = jobs[i][LENS_JOB.grid];
      bindGrid(gpu, grid);
      gpu.reserveVertices((grid + 1) ** 2);
      uniforms.job(jobs[i]);
      gl.drawElementsInstanced(gl.TRIANGLES, grid * grid * 6, gl.UNSIGNED_SHORT, 0, jobs[i][LENS_JOB.meshCount]);
      gpu.draws++;
    }
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, quads);
    gl.disable(gl.BLEND);

    const encodes = isEncoded(gpu, frame);
    const smoothed = this.#smoothed[+encodes].reserve(encodes ? gl.RGB10_A2 : gl.RGBA16F, width, height, gl.LINEAR);
    gpu.into(smoothed.framebuffer, width, height);
    uniforms = gpu.use(programs.smooth);
    uniforms.ghosts(this.#ghosts.texture);
    uniforms.used([width, height]);
    uniforms.reach(smoothing);
    uniforms.encodes(+encodes);
    gpu.draw();
  }

  /** Blends that picture into the game's target. */
  draw(gpu: Gpu, frame: ViewFrame): void {
    const { gl } = gpu;
    const { count, width, height, blend } = lensJobs(frame);
    if (!count) return;
    gpu.intoTarget(frame);
    if (canDrawInto(gpu)) {
      const encodes = isEncoded(gpu, frame);
      setBlend(gpu, blend, encodes);
      enlarge(gpu, frame, this.#smoothed[+encodes], width, height, encodes);
      if (!encodes) clampOverflow(gpu, frame, true);
    }
    gl.disable(gl.BLEND);
    gl.disable(gl.SCISSOR_TEST);
  }
}

const createLensPass = (scope: Scope): LensPass => new LensPass(scope);

/** A view's pass, made on first use. */
export const lensPass = (gpu: Gpu, frame: ViewFrame): LensPass => gpu.scope.of(frame).once(createLensPass);
