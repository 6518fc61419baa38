import {
  COATING_INDEX,
  CURVE_STEP,
  CURVE_STEPS,
  EDGE_REACH,
  layOutForShaders,
  type ViewFrame,
} from 'ecs-flare/internal';
import { lensJobs, raysOf } from '../../planning/lens/lens-jobs.js';
import {
  GRID_MARGIN,
  gridIndices,
  LENS_GHOST,
  LENS_JOB,
  LENS_SURFACE,
  MESHES_ACROSS,
} from '../../planning/lens/records.js';
import { DataTexture } from '../gpu/data-texture.js';
import fillWgsl from '../gpu/fill.wgsl';
import { BLACK, type Gpu } from '../gpu/gpu.js';
import { blendOf, type Pipeline } from '../gpu/pipeline.js';
import { declareConstants, declareRecord, declareSettings } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { type Attachment, canBlendInto, intoTarget } from '../gpu/target.js';
import stateWgsl from '../resolve/light-state.wgsl';
import { viewResults } from '../resolve/view-results.js';
import cantWgsl from '../sprites/cant.wgsl';
import { canvasOf, clampOverflow, enlarge } from '../sprites/sprite-pass.js';
import ghostWgsl from './ghost.wgsl';
import rayWgsl from './ray.wgsl';
import smoothWgsl from './smooth.wgsl';
import traceWgsl from './trace.wgsl';

/** The texels in use, and how far the taps reach in them. */
const SMOOTH_SETTINGS = /* @__PURE__ */ layOutForShaders({ used: 2, reach: 1 });

const declareShared = (): string =>
  declareConstants({ COATING_INDEX, CURVE_STEPS, EDGE_REACH, GRID_MARGIN, MESHES_ACROSS }) +
  declareSettings(LENS_JOB) +
  declareRecord('LensGhost', LENS_GHOST) +
  rayWgsl;

const formatFor = (isEncoded: boolean): GPUTextureFormat => (isEncoded ? 'rgb10a2unorm' : 'rgba16float');

const smoothPipeline = (gpu: Gpu, isEncoded: boolean): Pipeline =>
  gpu.pipeline(isEncoded ? 'smooth and encode ghosts' : 'smooth ghosts', () => ({
    code: declareConstants({ ENCODES: isEncoded }) + declareSettings(SMOOTH_SETTINGS) + fillWgsl + smoothWgsl,
    bindings: ['color', 'sampler'],
    targets: [{ format: formatFor(isEncoded) }],
  }));

/** The pipelines that trace the rays and that sum the ghosts. */
export const lensPipelines = (gpu: Gpu): Pipeline[] => [
  gpu.pipeline('trace rays', () => ({
    code: declareShared() + declareRecord('LensSurface', LENS_SURFACE) + fillWgsl + traceWgsl,
    bindings: ['data'],
    targets: [{ format: 'rgba32uint' }],
  })),
  gpu.pipeline('ghosts', () => ({
    code: declareShared() + declareRecord('CurveStep', CURVE_STEP) + stateWgsl + cantWgsl + ghostWgsl,
    bindings: ['data', 'uint', 'uint'],
    targets: [{ format: 'rgba16float', blend: blendOf('one', 'one') }],
  })),
];

/** Index buffers by the size of their grid. */
const createGrids = (): GPUBuffer[] => [];

function indicesOf({ scope, device }: Gpu, grid: number): GPUBuffer {
  const grids = scope.once(createGrids);
  if (grids[grid]) return grids[grid];
  const indices = gridIndices(grid);
  grids[grid] = scope.buffer(GPUBufferUsage.INDEX, indices.byteLength);
  device.queue.writeBuffer(grids[grid], 0, indices);
  return grids[grid];
}

/** Draws one view's traced ghosts: two draws for each light, and two for all. */
export class LensPass {
  readonly #data: DataTexture;
  readonly #rays: Surface;
  readonly #ghosts: Surface;
  /** For a linear target, and for an encoded one. */
  readonly #smoothed: Surface[];

  constructor(scope: Scope) {
    this.#data = new DataTexture(scope);
    this.#rays = new Surface(scope, 'rgba32uint');
    this.#ghosts = new Surface(scope, 'rgba16float');
    this.#smoothed = [false, true].map((isEncoded) => new Surface(scope, formatFor(isEncoded)));
  }

  /** Traces the rays, sums the ghosts in a picture of linear light, and blends that into the target. */
  draw(gpu: Gpu, frame: ViewFrame, targetOf: (frame: ViewFrame) => Attachment): void {
    const list = lensJobs(frame);
    list.list(gpu, frame, this.#data);
    const { count, width, height, rayColumns, rayRows, blend, smoothing } = list;
    if (!count) return;
    const jobs = list.jobs.slice(0, count);
    const [trace, ghosts] = lensPipelines(gpu);
    const data = this.#data.texture.view;
    let pass = gpu.into([this.#rays.reserve(rayColumns, rayRows).view], rayColumns, rayRows, BLACK);
    for (const job of jobs) {
      pass.setViewport(0, job[LENS_JOB.firstRow], ...raysOf(job), 0, 1);
      gpu.setAll(job);
      gpu.use(pass, trace, data);
      gpu.draw(pass);
    }
    pass.end();

    const { states, current } = viewResults(gpu, frame);
    pass = gpu.into([this.#ghosts.reserve(width, height).view], width, height, BLACK);
    for (const job of jobs) {
      const grid = job[LENS_JOB.grid];
      gpu.setAll(job);
      gpu.use(pass, ghosts, data, this.#rays.view, states[current].view);
      pass.setIndexBuffer(indicesOf(gpu, grid), 'uint16');
      pass.drawIndexed(grid * grid * 6, job[LENS_JOB.meshCount]);
      gpu.draws++;
    }
    pass.end();

    const target = targetOf(frame);
    if (!canBlendInto(gpu, target)) return;
    const canvas = canvasOf(frame, target);
    const smoothed = this.#smoothed[+canvas.isEncoded].reserve(width, height);
    pass = gpu.into([smoothed.view], width, height, BLACK);
    gpu.set(SMOOTH_SETTINGS, { used: [width, height], reach: smoothing });
    gpu.use(pass, smoothPipeline(gpu, canvas.isEncoded), this.#ghosts.view, gpu.smooth);
    gpu.draw(pass);
    pass.end();

    pass = intoTarget(gpu, frame, target);
    enlarge(gpu, pass, frame, canvas, blend, smoothed, [width, height]);
    clampOverflow(gpu, pass, frame, canvas, true);
    pass.end();
  }
}

const createLensPass = (scope: Scope): LensPass => new LensPass(scope);

/** A view's pass, made on first use. */
export const lensPass = (gpu: Gpu, frame: ViewFrame): LensPass => gpu.scope.of(frame).once(createLensPass);
