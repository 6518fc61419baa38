import { type Batch, type OcclusionMethod, reject, type ViewFrame } from 'ecs-flare/internal';
import { LateResults } from '../../../planning/late-results.js';
import {
  defineOcclusionQuery,
  type OcclusionQueryOptions,
  ProbeRoundRobin,
  type Round,
} from '../../../planning/methods/occlusion-query.js';
import { PROBE } from '../../../planning/probes.js';
import fetchGlsl from '../../gpu/data-texture.glsl';
import { DataTexture } from '../../gpu/data-texture.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program } from '../../gpu/program.js';
import { declareRecord } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import { canDrawInto } from '../../gpu/target.js';
import type { Measure } from '../../renderer.js';
import probeFragment from './probe.frag.glsl';
import probeVertex from './probe.vert.glsl';

const createProgram = (scope: Scope): Program =>
  scope.program(fetchGlsl + declareRecord('Probe', PROBE) + probeVertex, probeFragment);

/** One view's pool of queries for one method. */
class QueryPool {
  readonly #scope: Scope;
  readonly #list: DataTexture;
  readonly #results = new LateResults();
  readonly #roundRobin = new ProbeRoundRobin();
  readonly #idle: WebGLQuery[] = [];
  readonly #rounds: (Round & { queries: WebGLQuery[] })[] = [];
  #busy = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#list = new DataTexture(scope);
  }

  /** Takes the answers that have come, oldest first, and never waits for one. */
  collect(current: ViewFrame, batch: Batch): void {
    const { gl } = this.#scope;
    const isAnswered = (query: WebGLQuery): boolean => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE);
    let done = 0;
    for (const { light, frame, queries } of this.#rounds) {
      if (!queries.every(isAnswered)) break;
      let passed = 0;
      for (const query of queries) if (gl.getQueryParameter(query, gl.QUERY_RESULT)) passed++;
      this.#results.put(light, passed / (queries.length || 1), frame);
      this.#idle.push(...queries);
      this.#busy -= queries.length;
      done++;
    }
    this.#rounds.splice(0, done);
    this.#results.apply(current, batch);
  }

  /** Draws the probes of as many lights as the pool allows, against the depth buffer of the game's target. */
  ask(gpu: Gpu, frame: ViewFrame, batch: Batch, settings: Required<OcclusionQueryOptions>): void {
    const { gl } = gpu;
    const firstRound = this.#rounds.length;
    for (const round of this.#roundRobin.next(this.#list, frame, batch, settings, this.#busy)) {
      const queries = Array.from(
        { length: round.probes },
        () => this.#idle.pop() ?? this.#scope.own(gl.createQuery(), gl.deleteQuery),
      );
      this.#rounds.push({ ...round, queries });
      this.#busy += round.probes;
    }
    const { mapping, placed } = this.#roundRobin;
    const uniforms = gpu.use(gpu.scope.once(createProgram));
    uniforms.probes(this.#list.texture);
    uniforms.pointSize(1);
    gpu.intoTarget(frame);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(mapping.farDepth ? gl.LEQUAL : gl.GEQUAL);
    gl.depthMask(false);
    gl.colorMask(false, false, false, false);
    let probe = 0;
    for (let round = firstRound; round < this.#rounds.length; round++) {
      for (const query of this.#rounds[round].queries) {
        gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
        gpu.draw(gl.POINTS, probe++, 1);
        gl.endQuery(gl.ANY_SAMPLES_PASSED);
      }
    }
    gl.colorMask(true, true, true, true);
    if (settings.showProbes) {
      uniforms.pointSize(2);
      uniforms.shown([1, 0, 1, 1]);
      gpu.draw(gl.POINTS, 0, placed);
    }
    gpu.reset();
  }
}

const createPool = (scope: Scope): QueryPool => new QueryPool(scope);

/** The targets that are known to have a depth buffer; the context stands for its canvas. */
const withDepth = /* @__PURE__ */ new WeakSet<object>();

/** Without a depth buffer every probe passes, which would look like a light that nothing can hide. */
function checkDepthBuffer({ gl, target }: Gpu): void {
  if (withDepth.has(target ?? gl)) return;
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  // A headset's own framebuffer answers this, and refuses to have its attachments inspected.
  if (!(target ? gl.getParameter(gl.DEPTH_BITS) : gl.getContextAttributes()?.depth)) {
    reject("the bound target's depth buffer", null, "the scene's for occlusion-query: bind the scene's target");
  }
  withDepth.add(target ?? gl);
}

/**
 * Asks the GPU, with hardware queries, which of a pattern of probes pass the depth test. Answers come a frame or more
 * late and are never waited for. Measure while the scene's target, with its depth buffer, is bound.
 */
export function occlusionQuery(options: OcclusionQueryOptions = {}): OcclusionMethod {
  const method = defineOcclusionQuery(options);
  const measure: Measure = (gpu, frame, batch) => {
    checkDepthBuffer(gpu);
    if (!canDrawInto(gpu)) return;
    const pool = gpu.scope.of(frame).of(method).once(createPool);
    pool.collect(frame, batch);
    pool.ask(gpu, frame, batch, method.settings);
  };
  return Object.assign(method, { measure });
}
