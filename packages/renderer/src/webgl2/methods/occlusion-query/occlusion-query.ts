import {
  type Batch,
  checkOptions,
  createScreenQueue,
  type FrameLight,
  integerIn,
  internMethod,
  isBoolean,
  type OcclusionMethod,
  reject,
  type ViewFrame,
} from 'ecs-flare/internal';
import { createDepthMapping, readDepthMapping } from '../../../planning/depth-mapping.js';
import { LateResults } from '../../../planning/late-results.js';
import { PROBE, placeProbes } from '../../../planning/probes.js';
import fetchGlsl from '../../gpu/data-texture.glsl';
import { DataTexture } from '../../gpu/data-texture.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program } from '../../gpu/program.js';
import { declareRecord } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import { canDrawInto } from '../../gpu/target.js';
import type { ScreenMethod } from '../../renderer.js';
import probeFragment from './probe.frag.glsl';
import probeVertex from './probe.vert.glsl';

/** Options of `occlusionQuery`. */
export interface OcclusionQueryOptions {
  /** Probes for each light, each with its own query and draw; 1 to 256. Default 24. */
  probes?: number;
  /** The most queries that a view holds. When they run out, lights take turns. Default 2,048. */
  maxQueries?: number;
  /** Draws the probes that pass, in magenta. Default false. */
  showProbes?: boolean;
}

const DEFAULTS = { probes: 24, maxQueries: 2048, showProbes: false };

/** The queries of one light in one frame. */
interface Round {
  light: FrameLight;
  frame: number;
  queries: WebGLQuery[];
}

/** A GPU that is further behind than this gets no new queries, so that a stall does not leave a long backlog. */
const MAX_FRAMES_UNDER_WAY = 4;

const createProgram = (scope: Scope): Program =>
  scope.program(fetchGlsl + declareRecord('Probe', PROBE) + probeVertex, probeFragment);

/** One view's pool of queries for one method. */
class QueryPool {
  readonly #scope: Scope;
  readonly #list: DataTexture;
  readonly #results = new LateResults();
  readonly #mapping = createDepthMapping();
  readonly #idle: WebGLQuery[] = [];
  readonly #rounds: Round[] = [];
  #busy = 0;
  #nextLight = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#list = new DataTexture(scope);
  }

  /** Takes the answers that have come, oldest first, and never waits for one. */
  collect(batch: Batch): void {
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
    this.#results.apply(batch);
  }

  /** Draws the probes of as many lights as the pool allows, against the depth buffer of the game's target. */
  ask(gpu: Gpu, frame: ViewFrame, batch: Batch, settings: Required<OcclusionQueryOptions>): void {
    const { gl } = gpu;
    const { probes, maxQueries, showProbes } = settings;
    const mapping = readDepthMapping(this.#mapping, frame);
    const room = Math.min(maxQueries, batch.count * probes * MAX_FRAMES_UNDER_WAY) - this.#busy;
    const asked = Math.max(0, Math.min(batch.count, Math.floor(room / probes)));
    const firstRound = this.#rounds.length;
    let placed = 0;
    const floats = this.#list.stage(batch.count * probes);
    for (let i = 0; i < (showProbes ? batch.count : asked); i++) {
      const light = batch.lights[(this.#nextLight + i) % batch.count];
      const length = placeProbes(floats, placed, probes, light, frame, mapping);
      placed += length;
      if (i >= asked) continue;
      const queries = Array.from(
        { length },
        () => this.#idle.pop() ?? this.#scope.own(gl.createQuery(), gl.deleteQuery),
      );
      this.#rounds.push({ light, frame: frame.number, queries });
      this.#busy += length;
    }
    this.#nextLight = (this.#nextLight + asked) % batch.count;

    const list = this.#list.upload(placed);
    const uniforms = gpu.use(gpu.scope.once(createProgram));
    uniforms.probes(list);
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
    if (showProbes) {
      uniforms.pointSize(2);
      uniforms.shown([1, 0, 1, 1]);
      gpu.draw(gl.POINTS, 0, placed);
    }
    gl.depthMask(true);
    gl.depthFunc(gl.LESS);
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
  const {
    probes = DEFAULTS.probes,
    maxQueries = DEFAULTS.maxQueries,
    showProbes = DEFAULTS.showProbes,
  } = options ?? {};
  checkOptions('occlusionQuery', options, {
    probes: integerIn(1, 256),
    maxQueries: integerIn(probes, 65536),
    showProbes: isBoolean,
  });
  const settings = { probes, maxQueries, showProbes };
  const method: ScreenMethod = {
    name: 'occlusion-query',
    screenSpace: true,
    createQueue: () => createScreenQueue(method),
    onGpu: false,
    measure(gpu, frame, batch): void {
      checkDepthBuffer(gpu);
      if (!canDrawInto(gpu)) return;
      const pool = gpu.scope.of(frame).of(method).once(createPool);
      pool.collect(batch);
      pool.ask(gpu, frame, batch, settings);
    },
  };
  return internMethod(method, settings, DEFAULTS);
}
