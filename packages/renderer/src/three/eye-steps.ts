import type { ViewOutput } from 'ecs-flare';
import { type Camera, type Object3D, type RenderTarget, Vector4, type WebGLRenderer } from 'three';
import type { TileJobs } from '../adapter/engine-draws.js';
import type { DrawnTiles } from '../adapter/eye-pass.js';
import type { WebGL2Adapter } from '../webgl2-adapter/webgl2-adapter.js';
import { drawTiles, type Render } from './draw-tiles.js';
import type { DrawnObject } from './drawn-object.js';
import type { Eye, RenderPlanner } from './render-planner.js';
import { isScreen, readOutput } from './view-state.js';
import { readDepth, readViewport } from './webgl-state.js';

/** The steps of an eye's frame that need the `WebGLRenderer`. A scene's render and a manual draw share them. */
export class EyeSteps {
  readonly #viewport = new Vector4();

  constructor(
    readonly adapter: WebGL2Adapter<Object3D, Camera, DrawnObject>,
    readonly renderer: WebGLRenderer,
    readonly planner: RenderPlanner,
  ) {}

  /**
   * Tells an eye's pass that it draws into what is bound, which is `target` or with null the screen, and that the scene's
   * depth is in `depthTarget`.
   */
  describe(
    { camera, pass, index }: Eye,
    target: RenderTarget | null,
    depthTarget: RenderTarget | null,
    output?: ViewOutput,
  ): void {
    const { adapter, renderer } = this;
    const viewport = (index >= 0 && camera.viewport) || readViewport(renderer, this.#viewport);
    const bound = renderer.getRenderTarget();
    const colorSpace = bound && isScreen(bound) ? bound.texture.colorSpace : renderer.outputColorSpace;
    pass.configure(readDepth(renderer, camera, depthTarget));
    pass.configure(readOutput(renderer, camera, adapter.placement, target, colorSpace, output));
    pass.configure({ viewport: viewport.toArray() });
    pass.view.frame.sceneExposure = renderer.toneMappingExposure;
    pass.view.frame.target = adapter.passes.context.overrides.target ?? null;
  }

  /** Inside a render: has three draw an eye's engine tiles. */
  drawTiles(
    { camera, pass }: Eye,
    tiles: TileJobs<DrawnObject>,
    facts: Pick<Render, 'isShared' | 'isMultisampled'>,
  ): DrawnTiles {
    const { adapter, renderer, planner } = this;
    const { shared, sync } = adapter;
    return adapter.intoTiles(pass, tiles, (framebuffer) => {
      const render = { renderer, scene: planner.scene, eye: camera, scissor: shared.scissor, reporter: sync.reporter };
      drawTiles({ ...render, ...facts }, tiles, framebuffer);
      return true;
    });
  }
}
