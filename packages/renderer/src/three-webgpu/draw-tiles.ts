import { powerOfTwo } from 'ecs-flare/internal';
import { type BatchedMesh, type Camera, Color, type Object3D, RenderTarget, type Scene } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import type { TileJob, TileJobs } from '../adapter/engine-draws.js';
import type { Reporter } from '../adapter/reporter.js';
import { darken } from '../planning/darken.js';
import { heightOf, SHORT_OF_FAR, type TileTexture } from '../planning/engine-tile-list.js';
import { cullingProjectionOf, type EngineTile, TILES_WIDTH } from '../planning/engine-tiles.js';
import { withFields } from '../planning/with-fields.js';
import type { Part } from '../three/batch-parts.js';
import { bindingOf } from '../three/bound-target.js';
import {
  type DrawnObject,
  idle,
  isHooked,
  isShared,
  overrideFor,
  sortParts,
  sunCamera,
  withoutRendering,
} from '../three/drawn-object.js';
import { culledFor } from '../three/internals.js';
import { readPaint, toMaterialFields } from '../three/paint.js';
import { batchSubmits } from '../webgpu/sharing/batch-submits.js';
import { type Draw, deviceOf, isOnWebGPU, setBlendConstant, textureOf } from './internals.js';
import type { SideRender } from './side-render.js';
import { clippingGroupsOf } from './targets.js';

/** Has three draw objects into engine tiles with their own materials, on either back end. */
export class TileRenders {
  readonly #target = new RenderTarget(TILES_WIDTH, 1, { stencilBuffer: true });
  /** One for each eye, since a reflector keeps a target for each camera that it meets. */
  readonly #cameras = new WeakMap<Camera, Camera>();
  #isMultisampled = false;

  constructor(
    readonly renderer: WebGPURenderer,
    readonly side: SideRender,
    readonly scene: Scene,
    readonly reporter: Reporter,
  ) {}

  #drawPart(
    engineTile: EngineTile,
    item: DrawnObject,
    { material, range, id }: Part,
    eye: Camera,
    [, empty, camera, , , , lights, unclipped]: Draw,
  ): void {
    const { renderer, scene } = this;
    const { object } = item;
    const group = id ? range : null;
    const override = overrideFor(item, material);
    const blendColor = override.passes ? new Color().fromArray(override.passes) : material.blendColor;
    const fields = { ...toMaterialFields(darken(readPaint(material, this.#isMultisampled), override)), blendColor };
    setBlendConstant(renderer, [...blendColor, material.blendAlpha]);

    // A callback may count or advance something, so it runs again only where a shared material needs its uniforms.
    const isBatched = (object as unknown as BatchedMesh).isBatchedMesh;
    const calls = isBatched || (isHooked(object, material) && isShared(scene, material));
    const viewer = isBatched ? sunCamera(eye, cullingProjectionOf(engineTile)) : eye;
    const call = (callback: Object3D['onBeforeRender']): void => {
      if (calls)
        withoutRendering(renderer, () =>
          callback.call(object, renderer as never, scene, viewer, object.geometry, material, group as never),
        );
    };
    const clipping = clippingGroupsOf(object).reduce((outer, inner) => outer.getGroupContext(inner), unclipped);
    call(object.onBeforeRender);
    withFields(object, { onBeforeRender: idle, onAfterRender: idle, ...(isBatched && culledFor(object, viewer)) }, () =>
      withFields(material, fields, () =>
        this.side.draw(object, empty, camera, object.geometry, material, group, lights, clipping),
      ),
    );
    call(object.onAfterRender);
  }

  #drawTile(engineTile: TileJob<DrawnObject>, eye: Camera, isFirst: boolean): void {
    const { viewport, area, projection, items } = engineTile;
    const target = this.#target;
    target.viewport.set(viewport[0], target.height - viewport[1] - viewport[3], viewport[2], viewport[3]);
    target.scissor.set(area[0], target.height - area[1] - area[3], area[2], area[3]);
    target.scissorTest = true;
    const camera = sunCamera(eye, projection, this.#cameras.get(eye));
    this.#cameras.set(eye, camera);
    // WebGPU clears the whole target whatever the scissor, and WebGL2 only what is inside it.
    this.side.run(camera, isFirst || !isOnWebGPU(this.renderer), (...sideDraw) => {
      for (const [item, part] of sortParts(items, eye)) {
        try {
          this.#drawPart(engineTile, item, part, eye, sideDraw);
        } catch (error) {
          this.reporter.caught(`three.js could not draw "${item.object.name}" as an occluder`, error);
        }
      }
    });
  }

  /** `sampleCount` is that of the scene's picture. */
  draw(engineTiles: TileJobs<DrawnObject>, eye: Camera, sampleCount: number): TileTexture<object> {
    const { renderer } = this;
    const target = this.#target;
    const bound = bindingOf(renderer);
    const [mrt, color, alpha] = [
      renderer.getMRT(),
      renderer.getClearColor(new Color() as never),
      renderer.getClearAlpha(),
    ];
    const depth = eye.reversedDepth ? 1 - renderer.getClearDepth() : renderer.getClearDepth();
    this.#isMultisampled = sampleCount > 1;
    target.setSize(TILES_WIDTH, Math.max(target.height, powerOfTwo(heightOf(engineTiles))));
    try {
      renderer.setMRT(null).setRenderTarget(target);
      renderer.setClearColor(0xffffff, 1);
      renderer.setClearDepth(1 - SHORT_OF_FAR);
      const drawAll = (): void => {
        for (const engineTile of engineTiles) this.#drawTile(engineTile, eye, engineTile === engineTiles[0]);
      };
      if (isOnWebGPU(renderer) && engineTiles.length > 1) batchSubmits(deviceOf(renderer), drawAll);
      else drawAll();
    } finally {
      renderer.setMRT(mrt).setRenderTarget(...bound);
      renderer.setClearColor(color, alpha);
      renderer.setClearDepth(depth);
    }
    return {
      texture: textureOf(renderer, target.texture) as object,
      width: target.width,
      height: target.height,
      isTopDown: isOnWebGPU(renderer),
    };
  }

  dispose(): void {
    this.#target.dispose();
  }
}
