import type { FlareView } from 'ecs-flare';
import {
  type CompiledFlare,
  CURVE_STEP,
  CURVE_STEPS,
  chooseTraced,
  curveAt,
  discRadiusPixels,
  flareOf,
  type LensData,
  PROJECTED,
  parallaxOf,
  type SpriteList,
  sourceOf,
  type TracedLights,
  type ViewFrame,
  type ViewLight,
  writeCant,
} from 'ecs-flare/internal';
import type { DataList } from '../data-list.js';
import type { GpuLimits } from '../device.js';
import { LENS_GHOST, LENS_JOB, LENS_SURFACE, MESHES_ACROSS } from './records.js';
import { type TracedLens, tracedLensOf } from './traced-lens.js';

/** Ghosts are soft, so they are drawn this many texels along the picture's shorter side. That bounds their fill. */
const GHOST_TEXELS = 360;

/** The blur of an edge at a `softness` of 1, and the most that a light's size adds, in parts of that side. */
const SOFTEST = 0.016;
const LARGEST_LIGHT = 0.06;

/** Four taps that are further apart than this many texels would show as four copies. */
const MOST_SMOOTHING = 1.25;

/** What multiplies the brightness of a slot's traced ghosts, beyond the lens's own exposure. */
function gainOf({ shimmer }: CompiledFlare, lens: LensData, frame: ViewFrame, slot: number): number {
  const { projected } = frame;
  const at = slot * PROJECTED.stride;
  const onScreen = Math.max(
    Math.abs(projected[at + PROJECTED.fullNdc]),
    Math.abs(projected[at + PROJECTED.fullNdc + 1]),
  );
  const gain = lens.intensity * curveAt(lens.brightnessByScreen, onScreen) * projected[at + PROJECTED.gain];
  return shimmer ? gain * shimmer.factor(shimmer, 'intensityVariation', frame, slot) : gain;
}

/** What one view's traced lights ask of a device in this frame. */
export class LensJobs {
  /** Each is a `LENS_JOB`, and the first `count` are this frame's. */
  readonly jobs: Float32Array[] = [];
  count = 0;
  /** The size of the ghosts' picture and that of the texture of rays, in texels. */
  width = 0;
  height = 0;
  rayColumns = 0;
  rayRows = 0;
  blend: SpriteList['blend'] = 'screen';
  /** How far the ghosts' picture is smoothed, in texels. */
  smoothing = 0;
  readonly #traced: TracedLights = { lights: [], brightest: [], selectionTick: -1 };
  /** How far each slot's lens is traced, 0 to 1. */
  #weights: Float64Array = new Float64Array();
  #floats = 0;

  /** Decides which lights are traced. Without a GPU that can, none is. */
  choose(view: FlareView, maxLights: number, gpu: GpuLimits | null): void {
    chooseTraced(this.#traced, view, maxLights, (flare) => !!gpu && !!tracedLensOf(flare, gpu));
    this.#weights = view.emitted.traced;
  }

  /** Makes a job for each traced light, and uploads their records. */
  list(gpu: GpuLimits, frame: ViewFrame, data: DataList): void {
    const { viewport, fullViewport } = frame;
    const { lights } = this.#traced;
    this.count = this.rayColumns = this.rayRows = this.smoothing = this.#floats = 0;
    if (!lights.length || !(viewport[2] > 0 && viewport[3] > 0)) return;
    const isFull = lights.some((viewLight) => flareOf(viewLight)?.lens?.resolution === 'full');
    const scale = isFull ? 1 : Math.min(GHOST_TEXELS / Math.min(fullViewport[2], fullViewport[3]), 1);
    this.width = Math.min(Math.ceil(viewport[2] * scale), gpu.maxSize);
    this.height = Math.min(Math.ceil(viewport[3] * scale), gpu.maxSize);
    this.blend = lights.some((viewLight) => flareOf(viewLight)?.lens?.blend === 'screen') ? 'screen' : 'add';
    for (const viewLight of lights) {
      const flare = flareOf(viewLight);
      const lens = flare && tracedLensOf(flare, gpu);
      if (!lens) continue;
      if (this.rayRows + lens.rows > gpu.maxSize)
        gpu.report('the lenses in view have too many rays. Lower their grid.');
      else this.#add(frame, viewLight, flare, lens, data);
    }
    if (this.count) data.upload(this.#floats / 4);
  }

  /** Makes room for some records, and returns the index of the first. */
  #place(stride: number, count: number): number {
    const first = Math.ceil(this.#floats / stride);
    this.#floats = (first + count) * stride;
    return first;
  }

  #add(frame: ViewFrame, viewLight: ViewLight, flare: CompiledFlare, lens: TracedLens, data: DataList): void {
    const { viewport, fullViewport, centreX, centreY } = frame;
    const { slot } = viewLight;
    const { projected } = frame;
    const at = slot * PROJECTED.stride;
    const { plan } = lens;
    const { aperture, tint, lightColor, softness } = lens.data;
    this.jobs[this.count] ??= new Float32Array(LENS_JOB.stride);
    const job = this.jobs[this.count];
    // The picture's corner is the corner of the lens's own frame, whatever the game's field of view.
    const mmPerPixel = plan.optics.sensorMm / Math.hypot(fullViewport[2], fullViewport[3]);
    job[LENS_JOB.toNdc] = 2 / (viewport[2] * mmPerPixel);
    job[LENS_JOB.toNdc + 1] = 2 / (viewport[3] * mmPerPixel);
    job[LENS_JOB.axis] = centreX;
    job[LENS_JOB.axis + 1] = centreY;
    job[LENS_JOB.parallax] = parallaxOf(frame, at);
    writeCant(frame, job, LENS_JOB.cant);
    const source = sourceOf(frame, at);
    const x = source[0] / job[LENS_JOB.toNdc];
    const y = source[1] / job[LENS_JOB.toNdc + 1];
    const away = Math.sqrt(x * x + y * y);
    job[LENS_JOB.rotation] = away ? x / away : 1;
    job[LENS_JOB.rotation + 1] = away ? y / away : 0;
    job[LENS_JOB.slant] = away / Math.hypot(away, plan.imageScaleMm);
    job[LENS_JOB.slant + 1] = plan.imageScaleMm / Math.hypot(away, plan.imageScaleMm);

    job[LENS_JOB.surfaceCount] = plan.tracer.surfaces.length;
    job[LENS_JOB.firstSurface] = this.#place(LENS_SURFACE.stride, job[LENS_JOB.surfaceCount]);
    job[LENS_JOB.firstCurveStep] = this.#place(CURVE_STEP.stride, CURVE_STEPS);
    job[LENS_JOB.firstGhost] = this.#place(LENS_GHOST.stride, plan.ghosts.length);
    const floats = data.stage(this.#floats / 4);
    floats.set(lens.surfaces, job[LENS_JOB.firstSurface] * LENS_SURFACE.stride);
    floats.set(flare.visibilityCurves, job[LENS_JOB.firstCurveStep] * CURVE_STEP.stride);
    job[LENS_JOB.meshCount] =
      lens.listGhosts((2 * away) / plan.optics.sensorMm, floats, job[LENS_JOB.firstGhost]) * lens.colorCount;
    if (!job[LENS_JOB.meshCount]) return;

    const gain = plan.exposure * gainOf(flare, lens.data, frame, slot) * this.#weights[slot];
    for (let i = 0; i < 3; i++)
      job[LENS_JOB.color + i] =
        gain * frame.tint[i] * tint[i] * (1 + (projected[at + PROJECTED.color + i] - 1) * lightColor);
    const texelsPerPixel = this.height / viewport[3];
    const side = Math.min(fullViewport[2], fullViewport[3]);
    const blur = Math.hypot(Math.min(discRadiusPixels(frame, at), side * LARGEST_LIGHT), side * softness * SOFTEST);
    job[LENS_JOB.blurTexels] = Math.hypot(blur * texelsPerPixel, 0.7);
    job[LENS_JOB.texelsPerMm] = texelsPerPixel / mmPerPixel;
    job[LENS_JOB.lightSlot] = slot;
    job[LENS_JOB.firstRow] = this.rayRows;
    job[LENS_JOB.stopAt] = plan.tracer.stop;
    job[LENS_JOB.sensorZ] = plan.tracer.sensorZ;
    job[LENS_JOB.grid] = lens.grid;
    job[LENS_JOB.colorCount] = lens.colorCount;
    job[LENS_JOB.dispersion] = lens.data.dispersion;
    job[LENS_JOB.softness] = softness;
    job[LENS_JOB.ripples] = lens.data.ripples;
    job[LENS_JOB.blades] = aperture.blades;
    job[LENS_JOB.roundness] = aperture.roundness;
    job[LENS_JOB.irisRotation] = (aperture.rotationDeg * Math.PI) / 180;
    this.rayColumns = Math.max(this.rayColumns, (lens.grid + 1) * MESHES_ACROSS);
    this.smoothing = Math.max(this.smoothing, Math.min(softness * 8, MOST_SMOOTHING));
    this.rayRows += lens.rows;
    this.count++;
  }
}

/** The columns and the rows of a job's part of the texture of rays. */
export function raysOf(job: Float32Array): [number, number] {
  const side = job[LENS_JOB.grid] + 1;
  const meshes = job[LENS_JOB.meshCount];
  return [Math.min(meshes, MESHES_ACROSS) * side, Math.ceil(meshes / MESHES_ACROSS) * side];
}

const byFrame = /* @__PURE__ */ new WeakMap<ViewFrame, LensJobs>();

/** A view's jobs, made on first use. They outlive a lost GPU, as its fades on the CPU do. */
export function lensJobs(frame: ViewFrame): LensJobs {
  if (!byFrame.has(frame)) byFrame.set(frame, new LensJobs());
  return byFrame.get(frame) as LensJobs;
}

/** Plans each lens of a world's flares now, and not when a light first comes into view. Returns whether there is one. */
export function planLenses(gpu: GpuLimits, { sprites }: ViewFrame): boolean {
  let hasLens = false;
  for (let i = 0; i < sprites.flares.length; i++)
    if (tracedLensOf(sprites.flares[i] as CompiledFlare, gpu)) hasLens = true;
  return hasLens;
}
