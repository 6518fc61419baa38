import type { Object3D, RenderTarget } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { objectsOf } from '../three/render-list.js';
import type { Eye, Plan, ThreeAdapter } from '../three/render-planner.js';
import { resolvedOf } from '../webgpu/gpu/target.js';
import type { EyeSteps } from './eye-steps.js';
import { deferDrawsAbove } from './in-scene/render-order.js';
import {
  attachmentOf,
  depthTextureOf,
  isInDirectPipeline,
  isLayered,
  isOnWebGPU,
  type RenderContext,
  renderIdOf,
  renderListOf,
} from './internals.js';
import { type BarePipeline, readBarePipeline, replacesOutput } from './node-graph.js';
import { intersect, type Overlay, type Overlays } from './overlays.js';
import { areaOf, destinationOf, isOutputBuffer } from './targets.js';

/** What is kept of a render from its beginning to its end. */
interface Joined {
  plan: Plan | null;
  /**
   * When the flares are drawn: `inScene` as the render's last draw, `resolved` after it on the picture with one sample a
   * pixel, `afterOutput` after three's output step, and `afterPipeline` after that of a bare pipeline.
   */
  when: 'inScene' | 'resolved' | 'afterOutput' | 'afterPipeline';
  drawDeferred?: () => void;
}

/** Takes part in each render by a `WebGPURenderer`: those of one scene, and those that write its picture again. */
export class Renders {
  readonly renderer: WebGPURenderer;
  readonly adapter: ThreeAdapter;
  /** The last render of the scene by a chosen camera, for the methods that read it. */
  lastRender: RenderContext | null = null;
  /** The ids of the scene's renders that have yet to begin on the back end. */
  readonly #sceneRenderIds = new Set<number>();
  readonly #joined = new Map<RenderContext, Joined>();
  /** The bare pipeline that is rendering, and its own render once that has begun. */
  #pipeline: (BarePipeline & { context?: RenderContext }) | null = null;
  /** By a bare pipeline's target. They outlast the task, since a pass renders only once in an animation frame. */
  readonly #pipelineOverlays = new WeakMap<RenderTarget, Overlay[]>();
  /** The game's own, which a pipeline hides while it renders. */
  #outputColorSpace: string;

  constructor(
    readonly steps: EyeSteps,
    readonly overlays: Overlays,
    readonly renderOrder: number,
  ) {
    this.renderer = steps.renderer;
    this.adapter = steps.planner.adapter;
    this.#outputColorSpace = steps.renderer.outputColorSpace;
  }

  get #drawsInScene(): boolean {
    return this.adapter.placement === 'scene' || this.renderOrder < Infinity;
  }

  /** Call it when the game or a pipeline calls `render`. */
  noteRenderCall(rendered: Object3D): void {
    if (this.renderer.isOutputTarget) this.#pipeline = readBarePipeline(rendered, this.steps.planner.scene);
  }

  /** Call it from the scene's `onBeforeRender`. */
  noteScene(): void {
    const id = renderIdOf(this.renderer);
    // `compileAsync` calls that too, and no render follows.
    if (id === this.renderer.info.calls) this.#sceneRenderIds.add(id);
  }

  #whenFor(context: RenderContext): Joined['when'] {
    if (this.#drawsInScene) return 'inScene';
    if (isOutputBuffer(context)) return 'afterOutput';
    if (this.#pipeline?.context && this.#pipeline.target === context.renderTarget) return 'afterPipeline';
    // On WebGL2 our draws come before three resolves the samples, in the same pass.
    return isOnWebGPU(this.renderer) ? 'resolved' : 'inScene';
  }

  /** Call it before the back end begins a render. */
  begin(context: RenderContext): void {
    const { steps, overlays, renderer } = this;
    const { planner } = steps;
    const { scene } = planner;
    const { camera, textures, renderTarget, viewportValue: viewport } = context;
    if (this.#pipeline) this.#pipeline.context ??= context;
    if (context.clearColor) overlays.drop(destinationOf(context));
    // A depth prepass may have no colour at all.
    if (!this.#sceneRenderIds.delete(renderIdOf(renderer)) || textures?.length === 0) return;

    const when = this.#whenFor(context);
    const pipeline = when === 'afterPipeline' ? this.#pipeline : null;
    const target = pipeline ? null : destinationOf(context);
    if (!target && !isInDirectPipeline(renderer))
      this.#outputColorSpace = pipeline?.colorSpace ?? renderer.outputColorSpace;
    // With `renderOrder` or in the scene, the flares of a render to the screen go through the output step.
    const drawnInto = when === 'inScene' && isOutputBuffer(context) ? renderTarget : target;
    const joined: Joined = { plan: null, when };
    this.#joined.set(context, joined);
    if (pipeline) this.#pipelineOverlays.delete(pipeline.target);
    const plan = planner.begin(
      {
        camera,
        target,
        viewport,
        clears: context.clearColor || !!(scene.background ?? scene.backgroundNode),
        isHeadset: renderer.xr.isPresenting && camera === renderer.xr.getCamera(),
        replacesOutput: !!textures && replacesOutput(renderer, renderTarget as RenderTarget),
      },
      (eye) => {
        steps.describe(eye, areaOf(renderer, pipeline?.context ?? context), drawnInto, this.#outputColorSpace);
        eye.pass.configure({ depthTexture: depthTextureOf(renderer, context) });
      },
    );
    joined.plan = plan;
    if (planner.isInChosenRender) {
      this.lastRender = context;
      if ((plan?.group?.renders ?? 0) < 2) overlays.drop(target, camera);
    }
    if (!plan?.eyes.length) return;
    const list = plan.canUseList ? renderListOf(renderer, scene, camera) : null;
    for (const { pass } of plan.eyes) {
      pass.queue(list && objectsOf(list));
      pass.measureAhead();
    }
    if (plan.draws && this.renderOrder < Infinity)
      joined.drawDeferred = deferDrawsAbove(renderer, steps.side, camera, this.renderOrder);
  }

  #finishEye(eye: Eye, context: RenderContext, when: Joined['when'], draws: boolean): Overlay | null {
    const { renderer } = this;
    const { pass, index } = eye;
    const layer = isLayered(context) ? index : null;
    const scissor = pass.view.frame.scissor;
    this.steps.measure(eye, context);
    if (!pass.hasWork(draws)) return null;
    const overlay = { ...eye, target: destinationOf(context), layer, scissor };
    if (when === 'afterOutput' || when === 'afterPipeline') return overlay;
    // Samples that three has discarded cannot be drawn on.
    const isResolved = when === 'resolved' || context.renderTarget?.storeMultisampledColorBuffer === false;
    const attachment = attachmentOf(renderer, context, layer ?? 0);
    if (isResolved && attachment?.resolveTarget) return overlay;
    pass.view.frame.target = attachment;
    pass.draw();
    return null;
  }

  /** Call it when three has submitted a render's draws, and has yet to read the picture. */
  finish(context: RenderContext): void {
    const { adapter, renderer } = this;
    const joined = this.#joined.get(context);
    if (joined) {
      const { plan, when } = joined;
      this.#joined.delete(context);
      this.steps.planner.end(context.camera);
      const added = plan?.eyes.flatMap((eye) => this.#finishEye(eye, context, when, plan.draws) ?? []) ?? [];
      if (when === 'afterPipeline') this.#pipelineOverlays.set(context.renderTarget as RenderTarget, added);
      else for (const overlay of added) this.overlays.add(overlay);
      joined.drawDeferred?.();
    }
    if (isOutputBuffer(context)) return;
    const target = destinationOf(context);
    const pipeline = this.#pipeline;
    if (pipeline?.context === context) {
      this.#pipeline = null;
      if (adapter.placement === 'auto') this.#drawOverlays(this.#pipelineOverlays.get(pipeline.target) ?? [], context);
      return;
    }
    const overlays = this.overlays.on(target);
    if (!overlays.length) return;
    const isOutputStep = !target && renderer.needsFrameBufferTarget;
    if (isOutputStep || attachmentOf(renderer, context, 0)?.resolveTarget) this.#drawOverlays(overlays, context);
  }

  /** Draws overlays on the part of their picture that a render has just written. */
  #drawOverlays(overlays: Overlay[], context: RenderContext): void {
    const { renderer } = this;
    const { viewport, scissor } = areaOf(renderer, context);
    const written = intersect(viewport, scissor);
    const hasAllLayers = isLayered(context);
    for (const overlay of this.adapter.enabled ? overlays : []) {
      const { pass, layer } = overlay;
      // The output step writes one layer at a time.
      if (layer !== null && !hasAllLayers && layer !== context.activeCubeFace) continue;
      const area = intersect(intersect(pass.view.frame.viewport, overlay.scissor), written);
      if (!area[2] || !area[3]) continue;
      const attachment = attachmentOf(renderer, context, hasAllLayers ? (layer ?? 0) : 0);
      pass.configure({ scissor: area });
      pass.view.frame.target = attachment && resolvedOf(attachment);
      pass.draw();
    }
  }
}
