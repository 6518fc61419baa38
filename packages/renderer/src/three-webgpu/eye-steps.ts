import type { ViewOutput } from 'ecs-flare';
import { type RenderTarget, type Scene, Vector2, type WebGLRenderer } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { intersect, toParts, toPixels } from '../planning/rects.js';
import type { Eye, Place, ThreeAdapter } from '../three/eyes.js';
import type { EyeSteps } from '../three/payments.js';
import { isScreen, readOutput } from '../three/view-state.js';
import { TileRenders } from './draw-tiles.js';
import {
  attachmentOf,
  depthTextureOf,
  isLayered,
  isOnWebGPU,
  makeMipmaps,
  pictureOf,
  type RenderContext,
} from './internals.js';
import { SideRender } from './side-render.js';
import { type Area, areaOf, boundAreaOf, fromBottom, readDepth } from './targets.js';

/** The steps of an eye's frame under `WebGPURenderer`. */
export class WebGPUEyeSteps implements EyeSteps {
  readonly side: SideRender;
  readonly #tiles: TileRenders;
  /** The last render of the scene by a chosen camera, for the methods that read it. */
  #sceneRender: RenderContext | null = null;
  /** The scissor that each pass was aimed with. */
  readonly #scissors = new WeakMap<Eye['pass'], number[] | null>();

  /** `colorSpace` gives that of the screen. */
  constructor(
    readonly adapter: ThreeAdapter,
    readonly webgpu: WebGPURenderer,
    scene: Scene,
    readonly colorSpace: () => string,
  ) {
    this.side = new SideRender(webgpu);
    this.#tiles = new TileRenders(webgpu, this.side, scene, adapter.sync.reporter);
  }

  get renderer(): WebGLRenderer {
    return this.webgpu as never;
  }

  get #bound(): RenderTarget | null {
    return this.webgpu.getRenderTarget() ?? this.webgpu.getOutputRenderTarget();
  }

  #sizeOf(bound: RenderTarget | null): { width: number; height: number } {
    return bound ?? this.webgpu.getDrawingBufferSize(new Vector2());
  }

  noteSceneRender(context: RenderContext): void {
    this.#sceneRender = context;
  }

  place(): Place {
    const bound = this.#bound;
    const rect = toParts(boundAreaOf(this.webgpu, bound).viewport, this.#sizeOf(bound));
    return { target: isScreen(bound) || bound === this.webgpu.getOutputRenderTarget() ? null : bound, rect };
  }

  #setArea({ camera, pass, index }: Eye, area: Area): void {
    const own = index >= 0 && camera.viewport;
    const viewport = own ? fromBottom(own, area.height, area.eyeScale) : area.viewport;
    pass.area = toParts(viewport, area);
    pass.configure({ viewport, scissor: area.scissor });
  }

  /** Tells an eye's pass that it draws into an area of `target`, or with null of the screen. */
  aimAt(eye: Eye, area: Area, target: RenderTarget | null, output?: ViewOutput): void {
    const { webgpu } = this;
    const { camera, pass } = eye;
    const depthTexture = this.#sceneRender && depthTextureOf(webgpu, this.#sceneRender);
    pass.configure(readDepth(webgpu, camera));
    pass.configure(readOutput(webgpu, camera, this.adapter.placement, target, this.colorSpace(), output));
    pass.configure({ depthTexture, isLogFromNear: true, isUiTopDown: isOnWebGPU(webgpu) });
    this.#setArea(eye, area);
    this.#scissors.set(pass, area.scissor);
  }

  aim(eye: Eye, { target, rect }: Place, output?: ViewOutput): void {
    const bound = this.#bound;
    this.aimAt(
      eye,
      { ...boundAreaOf(this.webgpu, bound), viewport: toPixels(rect, this.#sizeOf(bound)) },
      target,
      output,
    );
  }

  /** `isInRender` says that the scene's render has yet to finish. */
  measure(eye: Eye, stages: boolean, isInRender = false): void {
    const { webgpu } = this;
    const { camera, pass, index } = eye;
    const render = this.#sceneRender;
    if (pass.progress !== 'queued') return;
    if (render && pass.readsScene) {
      const layer = isLayered(render) ? index : 0;
      const resolved = isInRender ? null : pictureOf(webgpu, render.textures && render.renderTarget, layer);
      this.#setArea(eye, areaOf(webgpu, render));
      pass.configure({ target: attachmentOf(webgpu, render, layer) ?? resolved });
    }
    pass.finish(
      (tiles) => ({ texture: this.#tiles.draw(tiles, camera, render?.sampleCount ?? 1), isComplete: true }),
      false,
      stages,
    );
  }

  draw({ pass, index }: Eye, isAgain: boolean): void {
    const { webgpu } = this;
    const bound = this.#bound;
    if (!pass.hasWork(true)) return;
    if (isAgain) {
      const { viewport, scissor } = boundAreaOf(webgpu, bound);
      const area = intersect(intersect(viewport, scissor), this.#scissors.get(pass) ?? null);
      if (!area[2] || !area[3]) return;
      pass.configure({ scissor: area });
    }
    const layer = bound && bound.depth > 1 ? Math.max(index, webgpu.getActiveCubeFace()) : 0;
    pass.configure({ target: pictureOf(webgpu, bound, layer) });
    pass.draw();
  }

  makeMipmaps({ texture }: RenderTarget): void {
    makeMipmaps(this.webgpu, texture);
  }

  dispose(): void {
    this.#tiles.dispose();
  }
}
