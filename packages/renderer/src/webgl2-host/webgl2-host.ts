import type { AttachedFlares, CameraChoice } from '../hosts/attached-flares.js';
import type { Drawable, EngineCover } from '../hosts/engine-draws.js';
import { Host } from '../hosts/host.js';
import { checkHostOptions, type HostOptions } from '../hosts/host-options.js';
import type { HostView } from '../hosts/host-views.js';
import { WebGL2Guest } from '../webgl2/hosting/guest-device.js';
import { rehearse } from '../webgl2/prepare.js';
import type { FlareRenderer } from '../webgl2/renderer.js';

/** Flares that are attached to an engine's scene on WebGL2. */
export interface HostFlares<Node, Camera> extends AttachedFlares<Node, Camera, FlareRenderer> {}

/** What a host on WebGL2 needs of an engine. */
export interface WebGL2Engine<Camera> {
  /** Makes the engine's cache true again for the state that `borrow` does not put back. */
  resendState(scissor: ArrayLike<number> | null): void;
  /** Outside a render: brings the scene up to date, and selects a camera's view. */
  planAhead(camera: Camera): HostView;
}

/** Has the engine draw each cover's items into a framebuffer, and binds the game's target and viewport again. */
export type DrawCovers<Drawn> = (covers: Covers<Drawn>, framebuffer: WebGLFramebuffer) => void;

type Covers<Drawn> = readonly EngineCover<Drawn>[];

/** A host that draws on an engine's WebGL2 context. */
export class WebGL2Host<Node extends object, Camera extends object, Drawn extends Drawable> extends Host<
  Node,
  Camera,
  Drawn,
  FlareRenderer
> {
  engine!: WebGL2Engine<Camera>;

  constructor(
    readonly guest: WebGL2Guest,
    camera: CameraChoice<Camera>,
    options: HostOptions,
  ) {
    super(guest, camera, options);
  }

  #borrow(work: () => void): void {
    try {
      this.guest.borrow(work);
    } finally {
      this.engine.resendState(this.guest.scissor);
    }
  }

  protected async prepareFor(camera: Camera): Promise<void> {
    await rehearse(this.core, this.device, {
      plan: () => this.engine.planAhead(camera).view,
      borrow: (work) =>
        this.#borrow(() => {
          this.guest.useCovers([]);
          this.guest.link();
          work();
        }),
    });
  }

  /**
   * Before the engine draws the scene: does all that a selected view allows, because a tile GPU stores and reloads a
   * target that is left half drawn. Returns the covers for `finish`, or null if the view is measured.
   */
  start(entry: HostView, covers: Covers<Drawn>): Covers<Drawn> | null {
    const { frames } = this;
    if (!frames.canMeasureAhead(entry, covers)) return covers;
    if (!frames.hasWork(entry) || !this.device.gpu) return null;
    this.guest.useCovers(covers);
    this.#borrow(() => {
      frames.measure(entry);
      frames.stage(entry);
    });
    return null;
  }

  /** After the engine has drawn the scene: measures a view with its `covers` unless those are null, and draws. */
  finish(entry: HostView, covers: Covers<Drawn> | null, drawCovers: DrawCovers<Drawn>, draws: boolean): void {
    const { frames, guest } = this;
    if (!(covers || (draws && entry.view.frame.lightCount)) || !this.device.gpu) return;
    frames.attempt(() => {
      let framebuffer = null as WebGLFramebuffer | null;
      if (covers?.length) {
        const height = Math.max(...covers.map(({ area }) => area[1] + area[3]));
        this.#borrow(() => {
          framebuffer = guest.clearCovers(height, entry.view.frame.depthEncoding === 'reversed');
        });
        if (framebuffer) drawCovers(covers, framebuffer);
      }
      if (covers) guest.useCovers(covers);
      this.#borrow(() => {
        frames.views.configure(entry, { scissor: guest.scissor });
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
