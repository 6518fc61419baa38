import { addAfterEffect, type RootState } from '@react-three/fiber';
import { configureFlares, type FlaresSettings } from 'ecs-flare';
import type { Camera, Object3D, Scene } from 'three';
import type { CameraChoice } from '../adapter/attached-flares.js';
import type { Renders } from '../three/renders.js';
import type { CanvasFlares } from './canvas-flares.js';

/** The props of `Flares` that can change without attaching anew. */
export interface LiveProps {
  enabled: boolean;
  camera: CameraChoice<Camera> | undefined;
  settings: FlaresSettings;
}

/** The flares of one scene, and how many components use them. */
interface Attachment {
  flares: CanvasFlares;
  users: number;
  stop(): void;
}

/** Suspense and StrictMode run a child's effects again with the flares of its last render, which may have gone since. */
const disposed = /* @__PURE__ */ new WeakSet<CanvasFlares>();

/** Whether some flares can still be told things. */
export const isLive = (flares: CanvasFlares | null): flares is CanvasFlares => !!flares && !disposed.has(flares);

/** Under `frameloop="demand"`, asks for frames until the flares have settled. Returns the function that stops that. */
function keepRendering(flares: CanvasFlares, getState: () => RootState): () => void {
  return addAfterEffect(() => {
    const { frameloop, invalidate } = getState();
    // Inside its loop, Fiber drops a request that comes after the frame.
    if (frameloop === 'demand' && flares.needsFrame()) queueMicrotask(() => invalidate());
  });
}

/** The flares under one `Flares`: those of its own scene, and those of each portal's scene that has a use for them. */
export class Attachments {
  /** Those of its own scene. */
  readonly own: CanvasFlares;
  readonly #byScene = new Map<Object3D, Attachment>();
  #props: LiveProps | undefined;

  constructor(
    readonly attach: (scene: Scene) => CanvasFlares,
    readonly scene: Scene,
    readonly getState: () => RootState,
  ) {
    this.own = this.use(scene).flares;
  }

  /** The scene that is rendered to show what a portal puts into `container`. */
  sceneOf(container: Object3D): Scene {
    let outermost = this.scene;
    for (let at: Object3D | null = container; at; at = at.parent) if ((at as Scene).isScene) outermost = at as Scene;
    return outermost;
  }

  #apply(scene: Object3D, { flares }: Attachment): void {
    if (!this.#props) return;
    const { enabled, camera, settings } = this.#props;
    flares.enabled = enabled;
    flares.setCamera(scene === this.scene ? camera : undefined);
    configureFlares(flares.core, settings);
  }

  /** A scene's flares. They are attached until each such use is released. */
  use(scene: Scene): { flares: CanvasFlares; release(): void } {
    let attachment = this.#byScene.get(scene);
    if (!attachment) {
      const flares = this.attach(scene);
      // A portal's scene is often only rendered into a texture, by code that knows nothing of flares.
      if (scene !== this.scene || this.isInPortal) (flares as { renders?: Renders }).renders?.payTargets();
      flares.requestFrame = () => this.getState().invalidate();
      attachment = { flares, users: 0, stop: keepRendering(flares, this.getState) };
      this.#byScene.set(scene, attachment);
      this.#apply(scene, attachment);
    }
    const used = attachment;
    const release = (): void => {
      if (--used.users === 0 && isLive(used.flares)) this.#detach(scene);
    };
    used.users++;
    return { flares: used.flares, release };
  }

  /** Whether the `Flares` itself is inside a portal. */
  get isInPortal(): boolean {
    return !!this.getState().previousRoot;
  }

  configure(props: LiveProps): void {
    this.#props = props;
    for (const [scene, attachment] of this.#byScene) this.#apply(scene, attachment);
  }

  #detach(scene: Object3D): void {
    const { flares, stop } = this.#byScene.get(scene) as Attachment;
    this.#byScene.delete(scene);
    stop();
    disposed.add(flares);
    flares.dispose();
  }

  dispose(): void {
    for (const scene of this.#byScene.keys()) this.#detach(scene);
  }
}
