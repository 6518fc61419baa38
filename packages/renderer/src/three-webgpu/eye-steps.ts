import type { ViewOutput } from 'ecs-flare';
import type { RenderTarget } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import type { Eye, RenderPlanner } from '../three/render-planner.js';
import { readOutput } from '../three/view-state.js';
import { TileRenders } from './draw-tiles.js';
import { attachmentOf, isLayered, type RenderContext } from './internals.js';
import { SideRender } from './side-render.js';
import { type Area, areaOf, fromBottom, readDepth } from './targets.js';

/** The steps of an eye's frame that need the `WebGPURenderer`. A scene's render and a manual draw share them. */
export class EyeSteps {
  readonly side: SideRender;
  readonly #tiles: TileRenders;

  constructor(
    readonly renderer: WebGPURenderer,
    readonly planner: RenderPlanner,
  ) {
    this.side = new SideRender(renderer);
    this.#tiles = new TileRenders(renderer, this.side, planner.scene, planner.adapter.sync.reporter);
  }

  #place({ camera, pass, index }: Eye, { viewport, scissor, height, eyeScale }: Area): void {
    const own = index >= 0 && camera.viewport;
    pass.configure({ viewport: own ? fromBottom(own, height, eyeScale) : viewport, scissor });
  }

  /** Tells an eye's pass that it draws into an area of `target`, or with null of a screen with some colour space. */
  describe(eye: Eye, area: Area, target: RenderTarget | null, colorSpace: string, output?: ViewOutput): void {
    const { renderer } = this;
    const { camera, pass } = eye;
    pass.configure(readDepth(renderer, camera));
    pass.configure(readOutput(renderer, camera, this.planner.adapter.placement, target, colorSpace, output));
    this.#place(eye, area);
    pass.view.frame.isLogFromNear = true;
    pass.view.frame.sceneExposure = renderer.toneMappingExposure;
  }

  /** Measures an eye if that is still to do. The methods that read the scene get that of `render`. */
  measure(eye: Eye, render: RenderContext | null, sceneTarget: object | null = null): void {
    const { renderer } = this;
    const { camera, pass, index } = eye;
    if (pass.progress !== 'queued') return;
    const { frame } = pass.view;
    const drawn = { viewport: Array.from(frame.viewport), scissor: frame.scissor };
    const reads = render && pass.readsScene;
    if (reads) {
      this.#place(eye, areaOf(renderer, render));
      frame.viewport.set(pass.view.viewport as number[]);
      frame.target = attachmentOf(renderer, render, isLayered(render) ? index : 0) ?? sceneTarget;
    }
    pass.finish(
      (tiles) => ({ texture: this.#tiles.draw(tiles, camera, render?.sampleCount ?? 1), isComplete: true }),
      false,
    );
    if (reads) pass.configure(drawn);
  }

  dispose(): void {
    this.#tiles.dispose();
  }
}
