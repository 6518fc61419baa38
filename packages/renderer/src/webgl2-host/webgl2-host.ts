import type { AttachedFlares, CameraChoice } from '../hosts/attached-flares.js';
import type { Drawable, EngineCover } from '../hosts/engine-draws.js';
import { Host } from '../hosts/host.js';
import { checkHostOptions, type HostOptions } from '../hosts/host-options.js';
import type { HostView } from '../hosts/host-views.js';
import { WebGL2Guest } from '../webgl2/hosting/guest-device.js';
import type { FlareRenderer } from '../webgl2/renderer.js';

/** Flares that are attached to an engine's scene on WebGL2. */
export interface HostFlares<Node, Camera> extends AttachedFlares<Node, Camera, FlareRenderer> {}

/** What a host on WebGL2 needs of an engine while that renders. */
export interface WebGL2Engine<Drawn> {
  /** Draws each cover's items into a framebuffer, and binds the game's target and viewport again. */
  drawCovers(covers: readonly EngineCover<Drawn>[], framebuffer: WebGLFramebuffer): void;
  /** Makes the engine's cache true again for the state that `borrow` does not put back. */
  resendState(scissor: ArrayLike<number> | null): void;
}

/** A host that draws on an engine's WebGL2 context. */
export class WebGL2Host<Node extends object, Camera extends object, Drawn extends Drawable> extends Host<
  Node,
  Camera,
  Drawn,
  FlareRenderer
> {
  readonly #guest: WebGL2Guest;

  constructor(guest: WebGL2Guest, camera: CameraChoice<Camera>, options: HostOptions) {
    super(guest, camera, options);
    this.#guest = guest;
  }

  #borrow(engine: WebGL2Engine<Drawn>, work: () => void): void {
    try {
      this.#guest.borrow(work);
    } finally {
      engine.resendState(this.#guest.scissor);
    }
  }

  /** After the engine has drawn the scene: measures a selected view with its `covers` unless those are null, and draws. */
  finish(
    engine: WebGL2Engine<Drawn>,
    entry: HostView,
    covers: readonly EngineCover<Drawn>[] | null,
    draws: boolean,
  ): void {
    const { frames } = this;
    if (!frames.hasWork(entry) || !this.device.gpu) return;
    frames.attempt(() => {
      let framebuffer = null as WebGLFramebuffer | null;
      if (covers?.length) {
        const height = Math.max(...covers.map(({ area }) => area[1] + area[3]));
        this.#borrow(engine, () => {
          framebuffer = this.#guest.clearCovers(height, entry.view.frame.depthEncoding === 'reversed');
        });
        if (framebuffer) engine.drawCovers(covers, framebuffer);
      }
      this.#guest.useCovers(covers ?? []);
      this.#borrow(engine, () => {
        frames.views.configure(entry, { scissor: this.#guest.scissor });
        if (covers) frames.measure(entry);
        if (draws) frames.draw(entry);
      });
    });
  }
}

/** Makes a host on a context. If the options are wrong it throws, and leaves nothing there. */
export function createWebGL2Host<Node extends object, Camera extends object, Drawn extends Drawable>(
  gl: WebGL2RenderingContext,
  camera: CameraChoice<Camera>,
  options: HostOptions,
): WebGL2Host<Node, Camera, Drawn> {
  checkHostOptions(options);
  const guest = new WebGL2Guest(gl, { reducedResolution: options.reducedResolution, onError: options.onError });
  try {
    return new WebGL2Host(guest, camera, options);
  } catch (error) {
    guest.device.dispose();
    throw error;
  }
}
