import type { ViewOutput } from 'ecs-flare';
import {
  type Camera,
  type Light,
  type Object3D,
  type RenderTarget,
  Scene,
  Vector4,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import type { TileJobs } from '../adapter/engine-draws.js';
import { toRect } from '../adapter/engine-vectors.js';
import type { DrawnTiles } from '../adapter/eye-pass.js';
import { toParts, toPixels } from '../planning/rects.js';
import { withFields } from '../planning/with-fields.js';
import type { WebGL2Adapter } from '../webgl2-adapter/webgl2-adapter.js';
import { whileBound } from './bound-target.js';
import { drawTiles, type Render } from './draw-tiles.js';
import { type DrawnObject, isShared } from './drawn-object.js';
import type { Eye, Place } from './eyes.js';
import { resolvedFramebufferOf, uploadOf } from './internals.js';
import type { EyeSteps } from './payments.js';
import { uploadProxyOf } from './upload-proxy.js';
import { isScreen, readOutput } from './view-state.js';
import { isMultisampled, readDepth, readViewport } from './webgl-state.js';

const viewport = /* @__PURE__ */ new Vector4();

/** The steps of an eye's frame under `WebGLRenderer`. */
export class WebGLEyeSteps implements EyeSteps {
  /** What the scene was last rendered into, and where, for the methods that read it. */
  #sceneTarget: RenderTarget | null = null;
  #sceneViewport: number[] | null = null;
  /** three only draws inside a render. This one draws nothing, into a pixel of our own. */
  #side: { scene: Scene; target: WebGLRenderTarget } | undefined;

  constructor(
    readonly adapter: WebGL2Adapter<Object3D, Camera, DrawnObject>,
    readonly renderer: WebGLRenderer,
    readonly scene: Scene,
  ) {}

  /** Call it in each render of the scene by a chosen camera. */
  noteSceneRender(): void {
    this.#sceneTarget = this.renderer.getRenderTarget();
    this.#sceneViewport = toRect(readViewport(this.renderer, viewport));
  }

  place(): Place {
    const { renderer } = this;
    const bound = renderer.getRenderTarget();
    const rect = toParts(toRect(readViewport(renderer, viewport)), bound ?? renderer.domElement);
    return { target: isScreen(bound) ? null : bound, rect };
  }

  /** With `isStopover`, the flares go into a later picture, and the view keeps the encoding that it had for that. */
  aim({ camera, pass, index }: Eye, { target, rect }: Place, output?: ViewOutput, isStopover = false): void {
    const { adapter, renderer } = this;
    const bound = renderer.getRenderTarget();
    const colorSpace = bound && isScreen(bound) ? bound.texture.colorSpace : renderer.outputColorSpace;
    pass.configure(readDepth(renderer, camera, this.#sceneTarget));
    const state = readOutput(renderer, camera, adapter.placement, target, colorSpace, output);
    pass.configure(isStopover ? { pixelRatio: state.pixelRatio, sceneExposure: state.sceneExposure } : state);
    const size = bound ?? renderer.domElement;
    const own = index >= 0 && camera.viewport && toRect(camera.viewport);
    pass.area = own ? toParts(own, size) : rect;
    pass.configure({ viewport: own || toPixels(rect, size), target: adapter.passes.context.overrides.target ?? null });
  }

  /** Inside a render: has three draw an eye's engine tiles. */
  drawTiles({ camera, pass }: Eye, tiles: TileJobs<DrawnObject>, isShared: Render['isShared']): DrawnTiles {
    const { adapter, renderer, scene } = this;
    const { shared, sync } = adapter;
    return adapter.intoTiles(pass, tiles, (framebuffer) => {
      const render = { renderer, scene, eye: camera, scissor: shared.scissor, reporter: sync.reporter, isShared };
      drawTiles({ ...render, isMultisampled: isMultisampled(renderer, this.#sceneTarget) }, tiles, framebuffer);
      return true;
    });
  }

  /** Draws engine tiles inside a render that has uploaded their objects, and has the scene's lights for their shaders. */
  #drawTilesAside(eye: Eye, tiles: TileJobs<DrawnObject>): DrawnTiles {
    const { renderer } = this;
    this.#side ??= { scene: new Scene(), target: new WebGLRenderTarget(1, 1, { depthBuffer: false }) };
    const { scene, target } = this.#side;
    const objects = new Set<Object3D>(tiles.flatMap(({ items }) => items.map(({ object }) => object)));
    this.scene.traverseVisible((object) => {
      if ((object as Light).isLight && object.layers.test(eye.camera.layers)) objects.add(object);
    });
    const onAfterRender = (): unknown => this.drawTiles(eye, tiles, (material) => isShared(this.scene, material));
    whileBound(renderer, target, () =>
      withFields(
        scene,
        { children: [...objects].map(uploadProxyOf), matrixWorldAutoUpdate: false, onAfterRender },
        () =>
          withFields(renderer.shadowMap, { autoUpdate: false, needsUpdate: false }, () =>
            withFields(renderer.xr, { enabled: false }, () =>
              withFields(renderer.info, { autoReset: false }, () => renderer.render(scene, eye.camera)),
            ),
          ),
      ),
    );
    return { isComplete: true };
  }

  /** A view's `target` for one of three's. With several samples a pixel, it is the resolved picture. */
  #framebufferOf(target: RenderTarget | null): object {
    return { framebuffer: target && (resolvedFramebufferOf(this.renderer, target) ?? null) };
  }

  /** Lets the search for highlights read the scene's texture where it can, and so spares it a copy. */
  giveColors({ pass }: Eye, isResolved: boolean): void {
    if (!this.adapter.device.highlights) return;
    const target = this.#sceneTarget;
    const isReadable = target && !isScreen(target) && target.depth === 1 && (isResolved || !target.samples);
    pass.configure({ colorTexture: (isReadable && uploadOf(this.renderer, target.texture).texture) || null });
  }

  measure(eye: Eye, stages: boolean): void {
    const { pass, index } = eye;
    if (pass.readsScene && this.#sceneViewport) {
      if (index < 0) pass.configure({ viewport: this.#sceneViewport });
      pass.configure({ target: this.#framebufferOf(this.#sceneTarget) });
      this.giveColors(eye, true);
    }
    pass.finish((tiles) => this.#drawTilesAside(eye, tiles), false, stages);
  }

  draw({ pass }: Eye): void {
    const bound = this.renderer.getRenderTarget();
    if (bound?.samples) pass.configure({ target: this.#framebufferOf(bound) });
    pass.draw();
  }

  makeMipmaps({ texture }: RenderTarget): void {
    const { renderer } = this;
    const gl = renderer.getContext();
    renderer.state.bindTexture(gl.TEXTURE_2D, uploadOf(renderer, texture).texture as WebGLTexture);
    gl.generateMipmap(gl.TEXTURE_2D);
  }

  dispose(): void {
    this.#side?.target.dispose();
  }
}
