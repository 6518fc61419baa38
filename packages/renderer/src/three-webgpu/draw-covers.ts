import { powerOfTwo } from 'ecs-flare/internal';
import {
  type BatchedMesh,
  type Camera,
  Color,
  type Material,
  type Mesh,
  type Object3D,
  RenderTarget,
  type Scene,
} from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import type { Covers, EngineCover } from '../hosts/engine-draws.js';
import type { Reporter } from '../hosts/reporter.js';
import { type DrawnCovers, heightOf, SHORT_OF_FAR } from '../planning/cover-list.js';
import { COVERS_WIDTH } from '../planning/covers.js';
import { darken } from '../planning/darken.js';
import type { Part } from '../three/batch-parts.js';
import {
  type DrawnObject,
  idle,
  isHooked,
  sortParts,
  statedFor,
  sunCamera,
  withFields,
  withoutRendering,
} from '../three/drawn-object.js';
import { readPaint, toMaterialFields } from '../three/paint.js';
import { type Draw, isOnWebGPU, setBlendConstant, textureOf } from './internals.js';
import type { SideRender } from './side-render.js';
import { clippingGroupsOf } from './targets.js';

function isShared(scene: Scene, material: Material): boolean {
  let users = 0;
  scene.traverseVisible((object: Object3D) => {
    if ((object as Mesh).material === material) users++;
  });
  return users > 1;
}

/** Has three draw objects into covers with their own materials, on either back end. */
export class CoverRenders {
  readonly #target = new RenderTarget(COVERS_WIDTH, 1, { stencilBuffer: true });
  /** One for each eye, since a mirror keeps a target for each camera that it meets. */
  readonly #cameras = new WeakMap<Camera, Camera>();
  #isMultisampled = false;

  constructor(
    readonly renderer: WebGPURenderer,
    readonly side: SideRender,
    readonly scene: Scene,
    readonly reporter: Reporter,
  ) {}

  #drawPart(
    item: DrawnObject,
    { material, range, id }: Part,
    eye: Camera,
    [, empty, camera, , , , lights, unclipped]: Draw,
  ): void {
    const { renderer, scene } = this;
    const { object } = item;
    const group = id ? range : null;
    const stated = statedFor(item, material);
    const blendColor = stated.passes ? new Color().fromArray(stated.passes) : material.blendColor;
    const fields = { ...toMaterialFields(darken(readPaint(material, this.#isMultisampled), stated)), blendColor };
    setBlendConstant(renderer, [...blendColor, material.blendAlpha]);

    // A callback may count or advance something, so it runs again only where a shared material needs its uniforms.
    const isBatched = (object as unknown as BatchedMesh).isBatchedMesh;
    const calls = isBatched || (isHooked(object, material) && isShared(scene, material));
    const call = (callback: Object3D['onBeforeRender']): void => {
      if (calls)
        withoutRendering(renderer, () =>
          callback.call(
            object,
            renderer as never,
            scene,
            isBatched ? camera : eye,
            object.geometry,
            material,
            group as never,
          ),
        );
    };
    const clipping = clippingGroupsOf(object).reduce((outer, inner) => outer.getGroupContext(inner), unclipped);
    call(object.onBeforeRender);
    withFields(object, { onBeforeRender: idle, onAfterRender: idle }, () =>
      withFields(material, fields, () =>
        this.side.draw(object, empty, camera, object.geometry, material, group, lights, clipping),
      ),
    );
    call(object.onAfterRender);
  }

  #drawCover({ viewport, area, projection, items }: EngineCover<DrawnObject>, eye: Camera, isFirst: boolean): void {
    const target = this.#target;
    target.viewport.set(viewport[0], target.height - viewport[1] - viewport[3], viewport[2], viewport[3]);
    target.scissor.set(area[0], target.height - area[1] - area[3], area[2], area[3]);
    target.scissorTest = true;
    const camera = sunCamera(eye, projection, this.#cameras.get(eye));
    this.#cameras.set(eye, camera);
    // WebGPU clears the whole target whatever the scissor, and WebGL2 only what is inside it.
    this.side.run(camera, isFirst || !isOnWebGPU(this.renderer), (...turn) => {
      for (const [item, part] of sortParts(items, eye)) {
        try {
          this.#drawPart(item, part, eye, turn);
        } catch (error) {
          this.reporter.caught(`three.js could not draw "${item.object.name}" as an occluder`, error);
        }
      }
    });
  }

  /** Call it inside a render of the game's. */
  draw(covers: Covers<DrawnObject>, eye: Camera): DrawnCovers<object> {
    const { renderer } = this;
    const target = this.#target;
    const bound = [renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()] as const;
    const [mrt, color, alpha] = [
      renderer.getMRT(),
      renderer.getClearColor(new Color() as never),
      renderer.getClearAlpha(),
    ];
    const depth = eye.reversedDepth ? 1 - renderer.getClearDepth() : renderer.getClearDepth();
    this.#isMultisampled = (bound[0]?.samples ?? renderer.samples) > 0;
    target.setSize(COVERS_WIDTH, Math.max(target.height, powerOfTwo(heightOf(covers))));
    try {
      renderer.setMRT(null).setRenderTarget(target);
      renderer.setClearColor(0xffffff, 1);
      renderer.setClearDepth(1 - SHORT_OF_FAR);
      for (const cover of covers) this.#drawCover(cover, eye, cover === covers[0]);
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
