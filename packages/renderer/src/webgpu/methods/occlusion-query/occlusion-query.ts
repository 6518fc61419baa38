import { type Batch, layOutForShaders, type OcclusionMethod, reject, type ViewFrame } from 'ecs-flare/internal';
import { LateResults } from '../../../planning/late-results.js';
import {
  defineOcclusionQuery,
  type OcclusionQueryOptions,
  ProbeRoundRobin,
  type Round,
} from '../../../planning/methods/occlusion-query.js';
import { PROBE } from '../../../planning/probes.js';
import { AsyncReads } from '../../gpu/async-read.js';
import { DataTexture } from '../../gpu/data-texture.js';
import type { Gpu } from '../../gpu/gpu.js';
import { declareRecord, declareSettings } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import { type Attachment, intoTarget, toClip, viewOf } from '../../gpu/target.js';
import type { Encode } from '../../renderer.js';
import probeWgsl from './probe.wgsl';

const SETTINGS = /* @__PURE__ */ layOutForShaders({ toClip: 4 });
/** The most queries in a set, and so in a frame. */
const SET_SIZE = 4096;

const countProbes = (rounds: Round[]): number => rounds.reduce((sum, { probes }) => sum + probes, 0);

/** The depth buffer that probes are tested against, and which way up it is. */
function depthOf({ depthTexture }: ViewFrame, target: Attachment): { texture: GPUTexture; flipY: boolean } {
  if (target.depth) return { texture: target.depth, flipY: target.flipY };
  if (!(depthTexture instanceof GPUTexture && depthTexture.format.startsWith('depth'))) {
    reject(
      'View.depthTexture',
      depthTexture,
      "the scene's depth buffer for occlusion-query: configureView(view, { depthTexture })",
    );
  }
  return { texture: depthTexture, flipY: target.isDepthFlipped };
}

const readOnly = (texture: GPUTexture): GPURenderPassDepthStencilAttachment => ({
  view: viewOf(texture),
  depthReadOnly: true,
  stencilReadOnly: true,
});

/** One view's queries for one method. */
class Queries {
  readonly #list: DataTexture;
  readonly #reads: AsyncReads<Round[]>;
  readonly #set: GPUQuerySet;
  readonly #counts: GPUBuffer;
  readonly #results = new LateResults();
  readonly #roundRobin = new ProbeRoundRobin();
  #busy = 0;

  constructor(scope: Scope) {
    this.#list = new DataTexture(scope);
    this.#reads = new AsyncReads(scope);
    this.#set = scope.keep(scope.device.createQuerySet({ label: 'ecs-flare', type: 'occlusion', count: SET_SIZE }));
    this.#counts = scope.buffer(GPUBufferUsage.QUERY_RESOLVE | GPUBufferUsage.COPY_SRC, SET_SIZE * 8);
  }

  /** Takes the answers that have come, oldest first, and never waits for one. */
  collect(current: ViewFrame, batch: Batch): void {
    for (let rounds = this.#reads.finished(); rounds; rounds = this.#reads.finished()) {
      const samples = new BigUint64Array(countProbes(rounds));
      this.#reads.take(samples);
      let first = 0;
      for (const { light, frame, probes } of rounds) {
        this.#results.put(light, samples.subarray(first, first + probes).filter(Boolean).length / (probes || 1), frame);
        first += probes;
      }
      this.#busy -= first;
    }
    this.#results.apply(current, batch);
  }

  /** Sets the pipeline that draws probes against a depth buffer, and if a `format` is given into that. */
  #use(
    gpu: Gpu,
    pass: GPURenderPassEncoder,
    { format: depthFormat, sampleCount }: GPUTexture,
    clip: number[],
    format?: GPUTextureFormat,
  ): void {
    const depthCompare = this.#roundRobin.mapping.farDepth ? 'less-equal' : 'greater-equal';
    const pipeline = gpu.pipeline(`probes, ${depthFormat} x${sampleCount} ${depthCompare} ${format}`, () => ({
      code: declareSettings(SETTINGS) + declareRecord('Probe', PROBE) + probeWgsl,
      bindings: ['data'],
      targets: format ? [{ format }] : [],
      topology: 'point-list',
      depthStencil: { format: depthFormat, depthWriteEnabled: false, depthCompare },
      multisample: { count: sampleCount },
    }));
    gpu.set(SETTINGS, { toClip: clip });
    gpu.use(pass, pipeline, this.#list.texture.view);
  }

  /** Draws the probes of as many lights as there is room for. */
  ask(gpu: Gpu, frame: ViewFrame, batch: Batch, target: Attachment, settings: Required<OcclusionQueryOptions>): void {
    const { texture, flipY } = depthOf(frame, target);
    const maxQueries = Math.min(settings.maxQueries, this.#busy + SET_SIZE);
    const rounds = this.#roundRobin.next(
      this.#list,
      frame,
      batch,
      { ...settings, maxQueries },
      this.#reads.isFull ? Infinity : this.#busy,
    );
    const count = countProbes(rounds);
    const clip = toClip(frame.viewport, { width: texture.width, height: texture.height, flipY });
    if (count) {
      const pass = gpu.beginPass({
        colorAttachments: [],
        depthStencilAttachment: readOnly(texture),
        occlusionQuerySet: this.#set,
      });
      this.#use(gpu, pass, texture, clip);
      for (let probe = 0; probe < count; probe++) {
        pass.beginOcclusionQuery(probe);
        gpu.draw(pass, 1, probe);
        pass.endOcclusionQuery();
      }
      pass.end();
      gpu.encoder.resolveQuerySet(this.#set, 0, count, this.#counts, 0);
      this.#reads.startBuffer(gpu, this.#counts, count * 8, rounds);
      this.#busy += count;
    } else for (const { light } of rounds) this.#results.put(light, 0, frame.number);
    if (!settings.showProbes) return;
    const pass = intoTarget(gpu, frame, target, readOnly(texture));
    this.#use(gpu, pass, texture, clip, target.format);
    gpu.draw(pass, this.#roundRobin.placed);
    pass.end();
  }
}

const createQueries = (scope: Scope): Queries => new Queries(scope);

/**
 * Asks the GPU, with hardware queries, which of a pattern of probes pass the depth test. Answers come a frame or more late
 * and are never waited for. Give the view the scene's depth buffer as `depthTexture`, and measure after it is submitted.
 */
export function occlusionQuery(options: OcclusionQueryOptions = {}): OcclusionMethod {
  const method = defineOcclusionQuery(options);
  const encode: Encode = (gpu, frame, batch, target) => {
    const queries = gpu.scope.of(frame).of(method).once(createQueries);
    queries.collect(frame, batch);
    queries.ask(gpu, frame, batch, target, method.settings);
  };
  return Object.assign(method, { encode });
}
