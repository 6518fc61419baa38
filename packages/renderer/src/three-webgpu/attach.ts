import { reject } from 'ecs-flare/internal';
import { type Camera, type Object3D, type Scene, Vector2 } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import type { AttachedFlares, CameraChoice } from '../hosts/attached-flares.js';
import { hook } from '../hosts/hook.js';
import { Host, withGuest } from '../hosts/host.js';
import type { HostOptions } from '../hosts/host-options.js';
import type { DrawingDevice } from '../planning/device.js';
import type { DrawnObject } from '../three/drawn-object.js';
import { type SceneCalls, splitOptions, type ThreeOptions } from '../three/options.js';
import { ThreeReader } from '../three/scene-reader.js';
import { type Aim, Turns } from '../three/turns.js';
import { rehearse as rehearseOnWebGL2 } from '../webgl2/prepare.js';
import { WebGPUGuest } from '../webgpu/hosting/guest-device.js';
import { rehearse as rehearseOnWebGPU } from '../webgpu/prepare.js';
import { checkRenderer, watchRenders } from './internals.js';
import { LateGuest } from './late-guest.js';
import { Renders } from './renders.js';
import { factsOf, readDepth } from './targets.js';

/** Flares that are attached to a scene of three's `WebGPURenderer`. */
export interface ThreeWebGPUFlares extends AttachedFlares<Object3D, Camera, DrawingDevice>, SceneCalls {}

/** A host on either back end of a `WebGPURenderer`. */
export class NodeHost extends Host<Object3D, Camera, DrawnObject, DrawingDevice> implements ThreeWebGPUFlares {
  readonly #turns: Turns;
  readonly #renders: Renders;

  constructor(
    readonly guest: LateGuest,
    readonly renderer: WebGPURenderer,
    scene: Scene,
    camera: CameraChoice<Camera>,
    options: HostOptions,
    renderOrder: number,
  ) {
    super(guest, camera, options);
    this.#turns = new Turns(this, new ThreeReader(factsOf(renderer), this.device, [scene]), scene);
    this.#renders = new Renders(this, this.#turns, renderer, renderOrder);
    this.frames.depthAdvice = 'Render into a target that has a depth buffer, or use the default method.';
    if (renderer.hasInitialized()) this.#bind();
    const noteScene = (caller: unknown): void => {
      if (caller !== renderer) return;
      if (!guest.inner) this.frames.attempt(() => this.#bind());
      this.#renders.noteScene();
    };
    this.undo.push(hook(scene, 'onBeforeRender', noteScene), () => this.#renders.covers.dispose());
  }

  /** Joins the back end that `init` has picked. */
  #bind(): void {
    const { renderer, frames } = this;
    checkRenderer(renderer);
    this.guest.bind(renderer);
    this.undo.push(
      ...watchRenders(renderer, {
        begin: (context) => frames.attempt(() => this.#renders.begin(context)),
        finish: (context) => frames.attempt(() => this.#renders.finish(context)),
        clearColor: (target) => this.#turns.pictures.noteClear(target),
      }),
    );
  }

  protected async prepareFor(camera: Camera): Promise<void> {
    const { renderer, guest, frames } = this;
    await renderer.init();
    if (!guest.inner) this.#bind();
    const aim: Aim = (entry, eye) => {
      const viewport = [0, 0, ...renderer.getDrawingBufferSize(new Vector2())];
      frames.views.configure(entry, { ...readDepth(renderer, eye), output: 'linear', viewport });
    };
    const rehearsal = this.rehearsalOf(() => this.#turns.planAhead(camera, aim));
    const { inner } = guest;
    if (inner instanceof WebGPUGuest)
      await rehearseOnWebGPU(this.core, inner.device, rehearsal, {
        format: 'rgba16float',
        sampleCount: renderer.samples ? 4 : 1,
      });
    else if (inner) await rehearseOnWebGL2(this.core, inner.device, rehearsal);
  }

  addScene(scene: Object3D): void {
    this.#turns.reader.addScene(scene);
  }

  removeScene(scene: Object3D): void {
    this.#turns.reader.removeScene(scene);
  }
}

/**
 * Adds flares to a scene of three's `WebGPURenderer`, on WebGPU or on its WebGL2 fallback, before or after `init`. Each
 * render of the scene, also that of a `pass()`, then draws them as linear light, before bloom and tone mapping.
 */
export function attachFlares(
  renderer: WebGPURenderer,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: ThreeOptions = {},
): ThreeWebGPUFlares {
  if (!renderer?.isWebGPURenderer)
    reject(
      'renderer',
      renderer,
      'a WebGPURenderer of three.js. For a WebGLRenderer, import from @ecs-flare/renderer/three',
    );
  checkRenderer(renderer);
  const { renderOrder, hostOptions } = splitOptions(scene, options);
  return withGuest(
    hostOptions,
    (drawing) => new LateGuest(drawing),
    (guest) => new NodeHost(guest, renderer, scene, camera, hostOptions, renderOrder),
  );
}
